package org.arcbound.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.presolve.Presolve;
import org.arcbound.solver.presolve.Reduction;
import org.arcbound.solver.presolve.Step;
import org.junit.jupiter.api.Test;

class PresolveTest {
  private static final long HARD = CostTable.FORBIDDEN;

  private static Reduction reduce(Problem problem, Step... steps) {
    return Presolve.reduce(problem, Set.of(steps), problem.top(), () -> false);
  }

  private static ProblemBuilder variables(int count, int size) {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    IntStream.range(0, count).forEach(variable -> builder.variable(size));
    return builder;
  }

  private static CostTable pair(long... costs) {
    return CostTable.dense(new int[] {2, 2}, costs);
  }

  private static List<Integer> arities(Reduction reduction) {
    return reduction.problem().functions().stream()
        .map(CostFunction::arity)
        .filter(arity -> arity > 1)
        .toList();
  }

  @Property(tries = 600, seed = "1")
  void everyMixOfStepsKeepsTheOptimumAndMapsSolutionsBackAtTheirCost(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    Random choice = new Random(seed);
    Step[] steps =
        Stream.of(Step.values()).filter(step -> choice.nextInt(3) > 0).toArray(Step[]::new);
    Reduction reduction = reduce(random.problem, steps);
    Problem reduced = reduction.problem();
    LongStream.Builder found = LongStream.builder();
    RandomProblem.assignments(reduced.variables().stream().mapToInt(Variable::size).toArray())
        .forEach(
            assignment -> {
              long cost = reduced.valuation(assignment);
              if (cost < reduced.top()) {
                assertEquals(cost, random.price(reduction.restore(assignment)));
                assertArrayEquals(assignment, reduction.reduce(reduction.restore(assignment)));
                found.add(cost);
              }
            });
    long[] costs = found.build().sorted().toArray();
    assertEquals(random.optimum(), costs.length == 0 ? RandomProblem.NO_SOLUTION : costs[0]);
    if (Stream.of(steps).allMatch(Step::keepsEverySolution)) {
      assertArrayEquals(random.costs(), costs);
    }
  }

  @Property(tries = 200, seed = "2")
  void eliminatingAlongAnOrderFindsTheOptimum(@ForAll long seed) {
    RandomProblem random = RandomProblem.narrow(seed);
    Problem problem = random.problem;
    Reduction reduction =
        Presolve.eliminate(
            problem, new OrderSearch(problem, () -> false).best(), problem.top(), () -> false);
    assertEquals(0, reduction.problem().variableCount());
    assertEquals(random.optimum(), random.price(reduction.restore(new int[0])));
  }

  @Test
  void functionsOnOneScopeMergeWhateverTheirOrder() {
    Problem problem =
        variables(2, 2)
            .add(new int[] {0, 1}, pair(0, 1, 2, 3))
            .add(new int[] {1, 0}, pair(4, 0, 1, 0))
            .build();
    assertEquals(List.of(2), arities(reduce(problem, Step.MERGING)));
  }

  @Test
  void aDeterminedVariableIsSubstituted() {
    Problem problem = variables(2, 2).add(new int[] {0, 1}, pair(HARD, 1, 2, HARD)).build();
    assertEquals(1, reduce(problem, Step.SUBSTITUTION).problem().variableCount());
  }

  @Test
  void aValueThatIsNeverBetterGoes() {
    Problem problem = variables(2, 2).add(new int[] {0, 1}, pair(2, 1, 3, 1)).build();
    assertArrayEquals(new int[] {0, 1}, reduce(problem, Step.DOMINANCE).restore(new int[0]));
  }

  @Test
  void aSumOfPairsIsTakenApart() {
    CostTable table =
        CostTable.computed(
            new int[] {3, 3, 3}, 2, t -> (t[0] == t[1] ? 1 : 0) + (t[1] == t[2] ? 1 : 0));
    Problem problem = variables(3, 3).add(new int[] {0, 1, 2}, table).build();
    assertEquals(List.of(2, 2), arities(reduce(problem, Step.PAIRWISE_PROJECTION)));
  }

  @Test
  void aContradictionFoundInPresolveIsInfeasible() {
    Problem problem =
        variables(3, 2)
            .add(new int[] {0, 1}, pair(HARD, 0, HARD, 0))
            .add(new int[] {1, 2}, pair(0, 0, HARD, HARD))
            .build();
    Result result = Solver.create().solve(problem);
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(3, result.statistics().removedVariables());
  }
}
