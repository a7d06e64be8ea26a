package org.arcbound.instances.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.arcbound.engine.model.Objective;
import org.arcbound.engine.model.Rule;

/**
 * Prices assignments and rules on a file's own numbers, which the valuations shift and may round.
 * Rounding is toward the better side, so the cost of a valuation is a true dual bound.
 */
public final class RealObjective implements Objective {
  /** Logarithms are shown to so many decimals, past which their sum is noise. */
  private static final int ENERGY_DECIMALS = 10;

  private final Objective linear;
  private final List<RealFunction> functions;
  private final long top;
  private final int neededDecimals;
  private final int decimals;

  RealObjective(Objective linear, List<RealFunction> functions, long top, int neededDecimals) {
    this.linear = linear;
    this.functions = List.copyOf(functions);
    this.top = top;
    this.neededDecimals = neededDecimals;
    this.decimals = linear.cost(0).scale();
  }

  /** Whether the valuations only approach the file's numbers. */
  public boolean isRounded() {
    return neededDecimals > decimals;
  }

  @Override
  public boolean maximises() {
    return linear.maximises();
  }

  @Override
  public BigDecimal cost(long valuation) {
    return linear.cost(valuation);
  }

  @Override
  public BigDecimal cost(int[] assignment, long valuation) {
    if (valuation >= top || !isRounded()) {
      return cost(valuation);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (RealFunction function : functions) {
      sum = sum.add(function.cost(assignment));
    }
    return shown(sum);
  }

  @Override
  public long valuation(BigDecimal cost) {
    return linear.valuation(cost);
  }

  @Override
  public BigDecimal ruleCost(Rule rule, int[] assignment, long valuation) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int index : rule.functions()) {
      // Functions added later, such as evidence, only forbid.
      if (index < functions.size()) {
        sum = sum.add(functions.get(index).cost(assignment));
      }
    }
    return shown(sum);
  }

  @Override
  public BigDecimal constant() {
    return BigDecimal.ZERO;
  }

  private BigDecimal shown(BigDecimal sum) {
    BigDecimal cost = maximises() ? sum.negate() : sum;
    if (neededDecimals == RealTable.ENDLESS) {
      cost = cost.setScale(Math.max(ENERGY_DECIMALS, decimals), RoundingMode.HALF_EVEN);
    }
    int scale = Math.max(cost.stripTrailingZeros().scale(), 0);
    return cost.setScale(scale, RoundingMode.UNNECESSARY);
  }
}
