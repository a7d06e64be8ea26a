package org.arcbound.engine.model;

import java.util.List;

/**
 * A part of a problem's search space. Best-first search keeps these in a heap, threads take them
 * from a shared one, and a cluster ships them.
 *
 * @param decisions what sets it apart from the whole problem
 * @param bound a valuation that none of its assignments undercuts
 */
public record Subproblem(List<Decision> decisions, long bound) {
  /** Copies the list. */
  public Subproblem {
    decisions = List.copyOf(decisions);
  }

  /** The whole problem. */
  public static Subproblem whole() {
    return new Subproblem(List.of(), 0);
  }
}
