package org.arcbound.engine.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

class SolutionTest {
  private final ProblemBuilder builder = Problem.builder(Structures.boundedSum(100));
  private final Variable<String> colour = builder.variable("colour", List.of("red", "blue"));
  private final Variable<Integer> size = builder.variable("size", 7, 2);

  SolutionTest() {
    builder.add("taste", new int[] {0}, CostTable.dense(new int[] {2}, new long[] {15, 0}));
    builder.add("taste", new int[] {1}, CostTable.dense(new int[] {2}, new long[] {10, 0}));
    builder.add(new int[] {0, 1}, CostTable.dense(new int[] {2, 2}, new long[] {5, 100, 0, 0}));
  }

  @Test
  void rulesAreExplainedByNameOrScopeInTheUsersTerms() {
    Problem problem = builder.objective(Objective.linear(true, 1, BigDecimal.TEN)).build();
    Solution solution = Solution.of(problem, Map.of(colour, "red", size, 7));
    assertEquals(
        "[taste: -2.5, function 2 on (colour, size): -0.5, constant: 10.0]",
        solution.explain().toString());
    assertEquals(Map.of(0, new BigDecimal("7.0")), solution.costByPriority());
    assertEquals("cost 7.0: colour=red, size=7", solution.toString());
  }

  @Test
  void anInfeasibleAssignmentShowsWhatItBreaksAndWhatTheRestCosts() {
    Solution solution = Solution.of(builder.build(), new int[] {0, 1});
    assertEquals(
        "[taste: 15, function 2 on (colour, size): broken]", solution.explain().toString());
    assertEquals(Map.of(0, BigDecimal.valueOf(15)), solution.costByPriority());
    assertEquals("infeasible: colour=red, size=8", solution.toString());
  }

  @Test
  void anOffsetCountsOnceWhetherOrNotTheAssignmentIsFeasible() {
    Problem problem = builder.objective(Objective.linear(false, 0, BigDecimal.TEN)).build();
    assertEquals(BigDecimal.valueOf(40), Solution.of(problem, new int[] {0, 0}).cost());
    assertEquals(
        Map.of(0, BigDecimal.valueOf(25)), Solution.of(problem, new int[] {0, 1}).costByPriority());
  }

  @Test
  void aCostBecomesTheLeastValuationThatIsNoBetter() {
    BigDecimal cost = new BigDecimal("12.55");
    assertEquals(26, Objective.linear(false, 1, BigDecimal.TEN).valuation(cost));
    assertEquals(0, Objective.linear(true, 1, BigDecimal.TEN).valuation(cost));
    assertEquals(75, Objective.linear(true, 1, BigDecimal.valueOf(20)).valuation(cost));
  }

  @Test
  void costsThatDoNotAddUpAreCombinedByTheirStructure() {
    ProblemBuilder licence = Problem.builder(Structures.drivingLicence());
    licence.variable(2);
    CostTable offence = CostTable.dense(new int[] {2}, new long[] {7, 7});
    licence.add(new int[] {0}, offence).add(new int[] {0}, offence);
    licence.add(new int[] {0}, CostTable.dense(new int[] {2}, new long[] {0, CostTable.FORBIDDEN}));
    for (int value = 0; value < 2; value++) {
      assertEquals(
          Map.of(0, BigDecimal.valueOf(12)),
          Solution.of(licence.build(), new int[] {value}).costByPriority());
    }
  }

  @Test
  void equalityIgnoresHiddenVariables() {
    builder.hiddenVariable(2);
    Problem problem = builder.build();
    Solution solution = new Solution(problem, new int[] {1, 0, 0});
    Solution twin = new Solution(problem, new int[] {1, 0, 1});
    assertEquals(solution, twin);
    assertEquals(solution.hashCode(), twin.hashCode());
    assertEquals(solution, Solution.of(problem, solution.toMap()));
    assertNotEquals(solution, new Solution(problem, new int[] {1, 1, 0}));
    assertNotEquals(solution, new Solution(builder.build(), new int[] {1, 0, 0}));
  }

  @Test
  void aFaultyAssignmentIsRefusedByName() {
    Problem problem = builder.build();
    Variable<Integer> stranger = Problem.builder(Structures.weighted()).variable("other", 0, 2);
    assertEquals("Variable \"size\" was given no value", refusal(problem, Map.of(colour, "red")));
    assertEquals(
        "Variable \"size\" has no value 9", refusal(problem, Map.of(colour, "red", size, 9)));
    assertEquals(
        "Variable \"other\" is not of this problem. Variables match by identity, not by name.",
        refusal(problem, Map.of(stranger, 0)));
    assertEquals(
        "Variable \"size\" has no value 1 of type Long",
        refusal(problem, Map.of(colour, "red", size, 1L)));
    assertThrows(IllegalArgumentException.class, () -> Solution.of(problem, new int[] {0}));
    assertThrows(IllegalArgumentException.class, () -> Solution.of(problem, new int[] {0, 2}));
  }

  private static String refusal(Problem problem, Map<? extends Variable<?>, ?> values) {
    return assertThrows(IllegalArgumentException.class, () -> Solution.of(problem, values))
        .getMessage();
  }

  @Property(tries = 300, seed = "1")
  void hiddenVariablesOfAnyShapeTakeTheirBestValues(@ForAll long seed) {
    Random random = new Random(seed);
    ProblemBuilder shape = Problem.builder(Structures.boundedSum(1000));
    for (int i = 0; i < 5; i++) {
      shape.hiddenVariable(2);
    }
    shape.variable(2);
    for (int i = 0; i < 5; i++) {
      long[] costs = random.longs(8, 0, 6).map(cost -> cost == 5 ? 1000 : cost).toArray();
      shape.add(random.ints(3, 0, 6).toArray(), CostTable.dense(new int[] {2, 2, 2}, costs));
    }
    Problem problem = shape.build();
    long best = Long.MAX_VALUE;
    for (int bits = 0; bits < 32; bits++) {
      int[] all = {bits & 1, (bits >> 1) & 1, (bits >> 2) & 1, (bits >> 3) & 1, bits >> 4, 1};
      best = Math.min(best, problem.functions().stream().mapToLong(f -> f.cost(all)).sum());
    }
    Solution solution = Solution.of(problem, new int[] {1});
    assertEquals(Math.min(best, 1000), solution.valuation());
    assertEquals(best / 1000, solution.explain().stream().filter(RuleCost::broken).count());
  }
}
