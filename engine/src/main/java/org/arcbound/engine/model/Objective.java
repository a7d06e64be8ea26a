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
}
