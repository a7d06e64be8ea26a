package org.arcbound.solver.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.engine.valuation.ValuationStructure;
import org.arcbound.solver.Solver;
import org.junit.jupiter.api.Test;

/** Models whose costs do not simply add up. */
class StructuresTest {
  private record Case(ValuationStructure structure, String low, String high) {}

  private static final List<Case> CASES =
      List.of(
          new Case(Structures.boundedSum(7), "1", "3"),
          new Case(Structures.crisp(), "allowed", "forbidden"),
          new Case(Structures.fuzzy(), "0.2", "0.7"),
          new Case(Structures.probabilistic(), "0.1", "0.5"),
          new Case(
              Structures.leximin(List.of(new BigDecimal("0.2"), new BigDecimal("0.7")), 99),
              "0.2",
              "0.7"),
          new Case(Structures.drivingLicence(), "5 points", "2 years"),
          new Case(Structures.prisonSentences(30), "20 years", "life"),
          new Case(Structures.moneyAgainstLives(10), "(6, 0)", "(0, 1)"));

  @Property(tries = 200, seed = "1")
  void theBestSolutionsAreThoseOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Case chosen = CASES.get(random.nextInt(CASES.size()));
    ValuationStructure structure = chosen.structure;
    Model model = Model.over(structure);
    List<Variable<Integer>> xs =
        IntStream.range(0, 4).mapToObj(i -> model.range("x" + i, 0, 2)).toList();
    String[] weights = new String[3];
    Arrays.setAll(weights, i -> random.nextBoolean() ? chosen.low : chosen.high);
    int total = random.nextInt(9);
    model.prefer("apart", model.valuation(weights[0]), Condition.allDifferent(xs));
    model.prefer("total", model.valuation(weights[1]), Condition.sum(xs, total, total));
    model.cost("order", xs.get(0), xs.get(3), (a, b) -> a < b ? 0 : model.valuation(weights[2]));
    Problem problem = model.build();

    List<Long> feasible = new ArrayList<>();
    for (List<Integer> t : Lists.cartesianProduct(xs.stream().map(Variable::values).toList())) {
      int[] values = t.stream().mapToInt(v -> v).toArray();
      int[] violations = {
        4 - new HashSet<>(t).size(),
        Math.abs(IntStream.of(values).sum() - total),
        values[0] < values[3] ? 0 : 1
      };
      long valuation = 0;
      for (int rule = 0; rule < 3; rule++) {
        for (int i = 0; i < violations[rule]; i++) {
          valuation = structure.combine(valuation, structure.parse(weights[rule]));
        }
      }
      assertEquals(valuation, Solution.of(problem, values).valuation());
      if (valuation < structure.top()) {
        feasible.add(valuation);
      }
    }
    List<Solution> best = Solver.create().withSolutions(4).solve(problem).solutions();
    assertEquals(
        feasible.stream().sorted().limit(4).toList(),
        best.stream().map(Solution::valuation).toList());
    assertEquals(feasible.isEmpty(), Solver.create().conflict(problem).isPresent());
  }

  @Test
  void probabilitiesReadAsProbabilities() {
    Model model = Model.over(Structures.probabilistic());
    Variable<Boolean> ferry = model.bool("ferry");
    model.cost("storm", ferry, f -> f ? 0.5 : 0.1 * 3);
    model.cost("strike", ferry, f -> 0.1);
    Solution best = Solver.create().solve(model.build()).best().orElseThrow();
    assertEquals("cost 0.37: ferry=false", best.toString());
    assertEquals("[storm: 0.3, strike: 0.1]", best.explain().toString());
    Solver demanding = Solver.create().withUpperBound(new BigDecimal("0.36"));
    assertTrue(demanding.solve(model.build()).best().isEmpty());
    String message =
        assertThrows(IllegalArgumentException.class, () -> model.cost("r", ferry, f -> 2))
            .getMessage();
    assertTrue(message.startsWith("Rule \"r\" at ferry=false: "), message);
  }

  @Test
  void softRulesClashWhenTheyAddUpToTheTop() {
    Model model = Model.over(Structures.boundedSum(10));
    Variable<Boolean> b = model.bool("b");
    model.cost("small", b, v -> 1);
    model.cost("rent", b, v -> 5);
    model.cost("food", b, v -> v ? 5 : 6);
    assertEquals(
        List.of("rent", "food"), Solver.create().conflict(model.build()).orElseThrow().rules());
  }
}
