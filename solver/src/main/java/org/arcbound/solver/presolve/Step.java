package org.arcbound.solver.presolve;

/** The rewritings of presolve. Each holds for sums only. */
public enum Step {
  /** See {@link Merging}. */
  MERGING(true),
  /** See {@link PairwiseProjection}. */
  PAIRWISE_PROJECTION(true),
  /** See {@link Substitution}. */
  SUBSTITUTION(true),
  /** See {@link Dominance}. */
  DOMINANCE(false),
  /** See {@link Elimination}. */
  ELIMINATION(false);

  private final boolean keepsEverySolution;

  Step(boolean keepsEverySolution) {
    this.keepsEverySolution = keepsEverySolution;
  }

  /**
   * Whether all solutions survive it, and not only an optimal one, as enumeration needs. Pins are
   * safe with every step, because they are part of the problem before presolve sees it.
   */
  public boolean keepsEverySolution() {
    return keepsEverySolution;
  }
}
