package org.arcbound.solver.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Conflict;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.Status;
import org.arcbound.solver.Technique;
import org.junit.jupiter.api.Test;

/** Every way to solve a model agrees with enumeration, with all techniques on and with some. */
class SolvingTest {
  private static Solver solver(RandomModel model) {
    Set<Technique> techniques = EnumSet.allOf(Technique.class);
    if (model.random.nextInt(3) == 0) {
      techniques.removeIf(technique -> model.random.nextBoolean());
    }
    return Solver.create().withTechniques(techniques).withThreads(1 + model.random.nextInt(2));
  }

  private static Map<Variable<?>, Object> pins(RandomModel model) {
    return model.someValues(new double[] {0, 0, 0.3, 1}[model.random.nextInt(4)]);
  }

  private static void assertBest(
      RandomModel model, List<Map<Variable<?>, Object>> ranking, int wanted, Result result) {
    assertEquals(ranking.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
    List<Solution> found = result.solutions();
    assertEquals(Math.min(wanted, ranking.size()), found.size());
    assertEquals(found.size(), Set.copyOf(found).size(), "each once");
    for (int i = 0; i < found.size(); i++) {
      Map<Variable<?>, Object> values = found.get(i).toMap();
      assertTrue(ranking.contains(values), "feasible and true to the pins");
      assertEquals(0, model.bestFirst().compare(ranking.get(i), values));
      assertEquals(Solution.of(model.problem, values).cost(), found.get(i).cost());
    }
    result.best().ifPresent(best -> assertEquals(0, best.cost().compareTo(result.dualBound())));
  }

  @Property(tries = 400, seed = "9")
  void aGapLeavesOnlyTheLowestLevelUnproven(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.1);
    List<Map<Variable<?>, Object>> ranking = model.ranking(Map.of());
    Result result =
        Solver.create()
            .withTechniques(Set.of())
            .withBound("fmin")
            .withGap(0.9)
            .solve(model.problem);
    assertEquals(ranking.isEmpty(), result.best().isEmpty());
    for (Solution best : result.solutions()) {
      int lowest = best.costByPriority().lastKey();
      for (int level = lowest; level < RandomModel.LEVELS; level++) {
        double cost = model.cost(best.toMap(), level).doubleValue();
        double slack = level == lowest ? 0.9 * Math.abs(cost) + 1e-9 : 0;
        assertEquals(model.cost(ranking.get(0), level).doubleValue(), cost, slack);
      }
    }
  }

  @Test
  void aResultPrintsOnlyCostsThatTheUserWrote() {
    Model model = Model.weighted();
    Variable<Integer> x = model.range("x", 1, 3);
    model.cost("small", x, value -> value);
    model.priority(1).cost("large", x, value -> 10 - value);
    assertEquals("OPTIMAL, cost 7 / 3", Solver.create().solve(model.build()).toString());
    model.require("never", x, value -> false);
    assertEquals("INFEASIBLE", Solver.create().solve(model.build()).toString());
  }

  @Property(tries = 400, seed = "1")
  void theOptimumHoldsUnderAnyPinsAndHint(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.2);
    Map<Variable<?>, Object> pins = pins(model);
    Solver solver = solver(model).withPins(pins).withHint(pins(model));
    assertBest(model, model.ranking(pins), 1, solver.solve(model.problem));
  }

  @Property(tries = 300, seed = "2")
  void theKBestComeInOrderEachOnce(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.2);
    Map<Variable<?>, Object> pins = pins(model);
    int k = 2 + model.random.nextInt(20);
    Solver solver = solver(model).withPins(pins).withHint(pins(model)).withSolutions(k);
    assertBest(model, model.ranking(pins), k, solver.solve(model.problem));
  }

  @Property(tries = 300, seed = "3")
  void theStreamHoldsEachOptimalSolutionOnce(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.2);
    Map<Variable<?>, Object> pins = pins(model);
    List<Map<Variable<?>, Object>> ranking = model.ranking(pins);
    List<Map<Variable<?>, Object>> optimal =
        ranking.stream().filter(v -> model.bestFirst().compare(v, ranking.get(0)) == 0).toList();
    List<Map<Variable<?>, Object>> streamed =
        solver(model).withPins(pins).optimalSolutions(model.problem).map(Solution::toMap).toList();
    assertEquals(Set.copyOf(optimal), Set.copyOf(streamed));
    assertEquals(optimal.size(), streamed.size());
  }

  @Property(tries = 300, seed = "4")
  void aCompleteFeasibleHintIsTheFirstSolution(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.1);
    List<Map<Variable<?>, Object>> ranking = model.ranking(Map.of());
    if (!ranking.isEmpty()) {
      Solution hint = Solution.of(model.problem, ranking.get(model.random.nextInt(ranking.size())));
      List<Solution> heard = new ArrayList<>();
      Solver solver = solver(model).withHint(hint.toMap());
      Result result = solver.withListener(r -> r.best().ifPresent(heard::add)).solve(model.problem);
      assertBest(model, ranking, 1, result);
      assertEquals(hint, heard.get(0));
      assertEquals(hint.cost(), heard.get(0).cost());
      Solution unsearched = solver.withNodeLimit(0).solve(model.problem).best().orElseThrow();
      assertTrue(unsearched.valuation() <= hint.valuation());
    }
  }

  @Property(tries = 300, seed = "5")
  void anUpperBoundKeepsOnlyWhatIsStrictlyBetter(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.1);
    List<Map<Variable<?>, Object>> ranking = model.ranking(Map.of());
    if (!ranking.isEmpty()) {
      Map<Variable<?>, Object> limit = ranking.get(model.random.nextInt(ranking.size()));
      Solver solver = solver(model).withUpperBound(Solution.of(model.problem, limit).cost());
      assertBest(
          model,
          ranking.stream().filter(v -> model.bestFirst().compare(v, limit) < 0).toList(),
          3,
          solver.withSolutions(3).solve(model.problem));
    }
  }

  @Property(tries = 300, seed = "6")
  void aConflictClashesAndNeedsEachRuleAndPin(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.6);
    Map<Variable<?>, Object> pins = pins(model);
    Optional<Conflict> found = solver(model).withPins(pins).conflict(model.problem);
    assertEquals(model.ranking(pins).isEmpty(), found.isPresent());
    if (found.isPresent()) {
      Conflict conflict = found.get();
      List<RandomModel.Definition> rules =
          model.definitions.stream().filter(r -> conflict.rules().contains(r.name())).toList();
      Map<Variable<?>, Object> guilty = new HashMap<>(pins);
      guilty.keySet().retainAll(conflict.pins());
      assertTrue(conflict.minimal());
      assertEquals(conflict.rules(), rules.stream().map(RandomModel.Definition::name).toList());
      assertEquals(List.of(), model.allowed(rules, guilty));
      for (RandomModel.Definition rule : rules) {
        assertFalse(
            model.allowed(rules.stream().filter(r -> !r.equals(rule)).toList(), pins).isEmpty());
      }
      for (Variable<?> pin : conflict.pins()) {
        Map<Variable<?>, Object> others = new HashMap<>(guilty);
        others.remove(pin);
        assertFalse(model.allowed(rules, others).isEmpty());
      }
    }
  }
}
