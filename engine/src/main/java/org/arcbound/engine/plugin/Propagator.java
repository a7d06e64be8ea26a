package org.arcbound.engine.plugin;

/** A lower bound at work on one network. */
@FunctionalInterface
public interface Propagator {
  /**
   * Runs at each node. Returns a cost, in the network's units, that no assignment of the live
   * values undercuts. That is {@link Network#constant()} for a bound that works by moves. The
   * result is ignored if the network has failed.
   */
  long propagate();

  /**
   * Runs just before a value of this variable is chosen. A bound that leaves cost spread out can
   * pool it here, so that the unary costs tell good values from bad.
   */
  default void beforeBranching(int variable) {}
}
