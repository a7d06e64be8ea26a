package org.arcbound.solver.presolve;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.CostRange;

/** Runs the steps of presolve until they have little left to do. */
public final class Presolve {
  private static final int MOST_ROUNDS = 8;

  private Presolve() {}

  /**
   * Reduces a problem, keeping a best solution among those under an upper bound. A problem that is
   * not one of sums, or whose sums need all 63 bits, is left as it is.
   *
   * @throws CancellationException once {@code stopped} is true
   */
  public static Reduction reduce(
      Problem problem, Set<Step> steps, long upperBound, BooleanSupplier stopped) {
    CostRange range =
        steps.isEmpty() || !problem.structure().isAdditive() ? null : CostRange.of(problem);
    if (range == null || !range.fits() || upperBound < 1) {
      return Reduction.none(problem);
    }
    Draft draft = new Draft(problem, Math.min(range.top(), upperBound), stopped);
    if (steps.contains(Step.PAIRWISE_PROJECTION)) {
      PairwiseProjection.apply(draft);
    }
    simplify(draft, steps);
    if (steps.contains(Step.ELIMINATION) && Elimination.applyInOrder(draft)) {
      simplify(draft, steps);
    }
    Reduction reduction = draft.finish();
    return CostRange.of(reduction.problem()).fits() ? reduction : Reduction.none(problem);
  }

  private static void simplify(Draft draft, Set<Step> steps) {
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      if (steps.contains(Step.MERGING)) {
        Merging.apply(draft);
      }
      changed = ForbiddenValues.apply(draft);
      changed |= steps.contains(Step.SUBSTITUTION) && Substitution.apply(draft);
      changed |= steps.contains(Step.ELIMINATION) && Elimination.applyWhereFree(draft);
      changed |= steps.contains(Step.DOMINANCE) && Dominance.apply(draft);
    }
  }
}
