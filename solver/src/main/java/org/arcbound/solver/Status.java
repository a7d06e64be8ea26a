package org.arcbound.solver;

/** What a solve has established. */
public enum Status {
  /** The best solution is proven optimal. */
  OPTIMAL,
  /** There is a solution, but the solve stopped before proving it optimal. */
  FEASIBLE,
  /**
   * It is proven that there is no solution, or none better than the given upper bound. {@link
   * Solver#conflict} tells which rules clash.
   */
  INFEASIBLE,
  /** The solve stopped with neither a solution nor a proof. */
  UNKNOWN
}
