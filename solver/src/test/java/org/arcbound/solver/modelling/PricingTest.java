package org.arcbound.solver.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;

/** Every construct prices every assignment as its definition does. */
class PricingTest {
  @Property(tries = 400, seed = "1")
  void eachRuleAndLevelCostsWhatItsDefinitionSays(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.3);
    for (Map<Variable<?>, Object> values : model.assignments()) {
      List<String> expected = new ArrayList<>();
      for (RandomModel.Definition rule : model.definitions) {
        BigDecimal cost = rule.price(values);
        if (cost == null || cost.signum() != 0) {
          expected.add(rule.name() + (cost == null ? " broken" : " " + plain(cost)));
        }
      }
      Solution solution = Solution.of(model.problem, values);
      assertEquals(
          expected,
          solution.explain().stream()
              .map(rule -> rule.rule() + (rule.broken() ? " broken" : " " + plain(rule.cost())))
              .toList());
      assertEquals(expected.stream().noneMatch(s -> s.endsWith("broken")), solution.isFeasible());
      Map<Integer, BigDecimal> levels = solution.costByPriority();
      for (int level = 0; level < RandomModel.LEVELS; level++) {
        assertEquals(
            plain(model.cost(values, level)), plain(levels.getOrDefault(level, BigDecimal.ZERO)));
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void theTotalRanksAssignmentsAsTheLevelsDo(@ForAll long seed) {
    RandomModel model = new RandomModel(seed, 0.1);
    List<Map<Variable<?>, Object>> ranking = model.ranking(Map.of());
    for (int i = 1; i < ranking.size(); i++) {
      int order = Integer.signum(model.bestFirst().compare(ranking.get(i - 1), ranking.get(i)));
      Solution better = Solution.of(model.problem, ranking.get(i - 1));
      Solution worse = Solution.of(model.problem, ranking.get(i));
      assertEquals(order, Long.compare(better.valuation(), worse.valuation()));
      assertEquals(model.maximises ? -order : order, better.cost().compareTo(worse.cost()));
      assertEquals(worse.valuation(), model.problem.objective().valuation(worse.cost()));
    }
  }

  private static String plain(BigDecimal cost) {
    return cost.stripTrailingZeros().toPlainString();
  }
}
