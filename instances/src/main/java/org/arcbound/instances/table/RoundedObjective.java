package org.arcbound.instances.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.arcbound.engine.model.Objective;

/**
 * Prices assignments on a file's own numbers, which the valuations only approach. Every cost was
 * rounded toward the better side, so the cost of a valuation is a true dual bound.
 */
public final class RoundedObjective implements Objective {
  /** Logarithms are shown to so many decimals, past which their sum is noise. */
  private static final int ENERGY_DECIMALS = 10;

  private final Objective rounded;
  private final List<RealFunction> functions;
  private final long top;
  private final boolean endless;

  RoundedObjective(Objective rounded, List<RealFunction> functions, long top, boolean endless) {
    this.rounded = rounded;
    this.functions = List.copyOf(functions);
    this.top = top;
    this.endless = endless;
  }

  @Override
  public boolean maximises() {
    return rounded.maximises();
  }

  @Override
  public BigDecimal cost(long valuation) {
    return rounded.cost(valuation);
  }

  @Override
  public BigDecimal cost(int[] assignment, long valuation) {
    if (valuation >= top) {
      return cost(valuation);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (RealFunction function : functions) {
      sum = sum.add(function.cost(assignment));
    }
    if (endless) {
      sum = sum.setScale(Math.max(ENERGY_DECIMALS, cost(0).scale()), RoundingMode.HALF_EVEN);
    }
    BigDecimal cost = (maximises() ? sum.negate() : sum).stripTrailingZeros();
    return cost.setScale(Math.max(cost.scale(), 0), RoundingMode.UNNECESSARY);
  }

  @Override
  public long valuation(BigDecimal cost) {
    return rounded.valuation(cost);
  }
}
