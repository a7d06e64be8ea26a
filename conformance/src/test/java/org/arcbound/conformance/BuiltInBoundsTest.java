package org.arcbound.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.Status;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInBoundsTest {
  /** For a longer hunt, pass {@code -Dproblems=20000}. */
  static final int PROBLEMS = Integer.getInteger("problems", 195);

  static Stream<Named<LowerBound>> bounds() {
    return ServiceLoader.load(LowerBound.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(bound -> Named.of(bound.name(), bound));
  }

  static LowerBound named(String name) {
    return bounds()
        .filter(bound -> bound.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getPayload();
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void passesTheKit(LowerBound bound) {
    Conformance.of(bound).withProblems(PROBLEMS).check();
  }

  private static Specimen.Function function(List<Integer> scope, long... costs) {
    return new Specimen.Function(scope, Arrays.stream(costs).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void endsWhereCostCanGoRoundAUnitAtATime(LowerBound bound) {
    long m = 1L << 50;
    List<List<Specimen.Function>> pumps =
        List.of(
            List.of(
                function(List.of(2, 1, 0), 2 * m, m, m, 0, m, 0, 0, 0),
                function(List.of(2, 1), 0, 0, 0, m),
                function(List.of(2, 1), 1, 1, 0, 0)),
            List.of(
                function(List.of(2, 1, 0), m, 0, m, m, 1, 0, m, m),
                function(List.of(2), 0, m),
                function(List.of(2, 1), m, 1, 1, 0)));
    for (List<Specimen.Function> pump : pumps) {
      Problem problem = new Specimen(Structures.weighted(), List.of(2, 2, 2), pump).problem();
      for (int seed = 0; seed < 24; seed++) {
        new Walk(problem, bound, seed % 2 == 0, true, 7919L * seed).run(Enumeration.of(problem));
      }
    }
  }

  @Test
  void strongerBoundsTakeFewerNodesOnAMaxCsp() {
    Random random = new Random(1);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    for (int variable = 0; variable < 14; variable++) {
      builder.variable(4);
      for (int other = Math.max(0, variable - 5); other < variable; other++) {
        long[] costs = random.longs(16, 0, 4).map(Long::signum).toArray();
        builder.add(new int[] {other, variable}, CostTable.dense(new int[] {4, 4}, costs));
      }
    }
    Solver plain = Solver.create().withTechniques(Set.of()).withVariableOrder("max-degree");
    List<Long> nodes =
        Stream.of("fmin", "ac", "fdac", "sweep")
            .map(name -> plain.withBound(name).solve(builder.build()).statistics().nodes())
            .toList();
    assertEquals(nodes.stream().distinct().sorted(Comparator.reverseOrder()).toList(), nodes);
  }

  @Test
  void theDefaultsFindTheOptimumInEveryStructure() {
    Random random = new Random(1);
    for (Palette palette : Palette.builtIn()) {
      for (int i = 0; i < PROBLEMS / 8; i++) {
        Specimen specimen = palette.paint(random);
        Problem problem = specimen.problem();
        long optimum = Enumeration.of(problem).optimum();
        Result result = Solver.create().solve(problem);
        Status expected = optimum < problem.top() ? Status.OPTIMAL : Status.INFEASIBLE;
        assertEquals(expected, result.status(), specimen::toString);
        result
            .best()
            .ifPresent(best -> assertEquals(optimum, best.valuation(), specimen::toString));
      }
    }
  }
}
