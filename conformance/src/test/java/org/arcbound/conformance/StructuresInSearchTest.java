package org.arcbound.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.arcbound.conformance.Specimen.Function;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.NetworkPlan;
import org.arcbound.engine.network.WorkingNetwork;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.engine.valuation.ValuationStructure;
import org.arcbound.solver.Solver;
import org.junit.jupiter.api.Test;

class StructuresInSearchTest {
  /** Sums within each ten, where a higher ten outweighs a lower: fair, with four slices. */
  private record Tiers(String name, long top) implements ValuationStructure {
    @Override
    public long combine(long a, long b) {
      long tier = Math.max(a, b) / 10 * 10;
      return Math.min(a, b) < tier
          ? Math.max(a, b)
          : Math.min(a + b - tier, Math.min(tier + 10, top));
    }
  }

  /** (1 + a)(1 + b) − 1, which has no 2 ⊖ 1 but does not say so. */
  private record Products(String name, long top) implements ValuationStructure {
    @Override
    public long combine(long a, long b) {
      return Math.min(top, a + b + a * b);
    }
  }

  private static Problem pair(ValuationStructure structure) {
    Function function = new Function(List.of(0, 1), List.of(1L, 2L, 2L, 2L));
    return new Specimen(structure, List.of(2, 2), List.of(function)).problem();
  }

  private static String refusal(Solver solver, ValuationStructure structure) {
    return assertThrows(IllegalArgumentException.class, () -> solver.solve(pair(structure)))
        .getMessage();
  }

  @Test
  void aUsersOwnStructureNeedsOnlyATopAndAnOperator() {
    Conformance.of(BuiltInBoundsTest.named("fdac"))
        .withStructure(new Tiers("tiers", 40), 1, 6, 12, 17, 25)
        .withProblems(60)
        .check();
  }

  @Test
  void aFalseClaimOfFairnessIsRefusedBeforeTheSolve() {
    String message = refusal(Solver.create(), new Products("products", 50));
    assertTrue(message.contains("2 ⊖ 1 does not exist"), message);
  }

  @Test
  void aMoveWithoutADifferenceThrowsEvenIfNoSampleFoundThePair() {
    LowerBound ac = BuiltInBoundsTest.named("ac");
    WorkingNetwork network =
        NetworkPlan.of(ac, new int[] {0, 1}).build(pair(new Products("products", 50)));
    String message =
        assertThrows(IllegalArgumentException.class, ac.attach(network)::propagate).getMessage();
    assertTrue(message.contains("it has no 2 ⊖ 1"), message);
  }

  @Test
  void aBoundIsRefusedWithItsReason() {
    assertEquals(
        "Bound \"sweep\" needs costs that add up, but this problem is fuzzy."
            + " Use one of: fmin, ac, dac, fdac.",
        refusal(Solver.create().withBound("sweep"), Structures.fuzzy()));
    assertEquals(
        "Bound \"ac\" needs differences to move cost, but \"money against lives\" is not fair:"
            + " (0, 1) ⊖ (9, 0) does not exist. Use fmin.",
        refusal(Solver.create().withBound("ac"), Structures.moneyAgainstLives(9)));
  }
}
