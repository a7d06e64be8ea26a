package org.arcbound.engine.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Valuations as steps of 10^-decimals away from an offset. */
record LinearObjective(boolean maximises, int decimals, BigDecimal offset) implements Objective {
  @Override
  public BigDecimal cost(long valuation) {
    return offset.add(BigDecimal.valueOf(maximises ? -valuation : valuation, decimals));
  }

  @Override
  public long valuation(BigDecimal cost) {
    BigDecimal distance = maximises ? offset.subtract(cost) : cost.subtract(offset);
    return distance
        .movePointRight(decimals)
        .max(BigDecimal.ZERO)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }
}
