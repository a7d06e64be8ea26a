package org.arcbound.engine.model;

import java.math.BigDecimal;

/**
 * How a problem's valuations, which are never negative and always minimised, read in the user's own
 * terms: their decimals, their offset and their direction. Implementations are immutable.
 */
public interface Objective {
  /** The objective whose costs are the valuations themselves. */
  static Objective plain() {
    return linear(false, 0, BigDecimal.ZERO);
  }

  /** The objective {@code offset ± valuation / 10^decimals}, with minus when maximising. */
  static Objective linear(boolean maximises, int decimals, BigDecimal offset) {
    return new LinearObjective(maximises, decimals, offset);
  }

  /** Whether the user wants the largest cost, which is then the smallest valuation. */
  boolean maximises();

  /** The user's cost for a valuation. */
  BigDecimal cost(long valuation);

  /** The user's cost of an assignment, which may use numbers that the valuations only round. */
  default BigDecimal cost(int[] assignment, long valuation) {
    return cost(valuation);
  }

  /** The smallest valuation that is no better than the user's cost, kept within 0 to 2^63 − 1. */
  long valuation(BigDecimal cost);

  /**
   * What one rule contributes to the user's cost of an assignment, given the combined valuation of
   * its functions, which is under the top. By default that is its distance from {@code cost(0)}. An
   * objective that knows how each function was shifted overrides this and {@link #constant()}.
   */
  default BigDecimal ruleCost(Rule rule, int[] assignment, long valuation) {
    return cost(valuation).subtract(cost(0));
  }

  /** The part of every cost that {@link #ruleCost} gives to no rule. */
  default BigDecimal constant() {
    return cost(0);
  }

  /** A rule's level. No amount of cost at a lower level outweighs any at a higher one. */
  default int priority(Rule rule) {
    return 0;
  }
}
