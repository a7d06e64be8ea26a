package org.arcbound.engine.plugin;

import org.arcbound.engine.model.Problem;

/** Decides which variable to branch on. */
public interface VariableOrder extends Plugin {
  /**
   * The order in which it expects to instantiate the variables: each index once. Directional bounds
   * pool cost toward its start.
   */
  int[] plan(Problem problem);

  /** Sets up for one search. */
  Selector attach(Network network);

  /** A variable order at work on one network. */
  @FunctionalInterface
  interface Selector {
    /**
     * A free variable whose {@linkplain Network#rank rank} is at least {@code from} and less than
     * {@code to}. The one of rank {@code from} is free.
     */
    int select(int from, int to);

    /** Hears that a node failed right after a decision on this variable, before it is undone. */
    default void onFailure(int variable) {}
  }
}
