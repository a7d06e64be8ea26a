package org.arcbound.instances.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.Objective;
import org.arcbound.engine.model.Rule;

/**
 * Prices assignments and rules on a file's own numbers, which the valuations may only approach.
 * Every cost was rounded toward the better side, so the cost of a valuation is a true dual bound.
 */
public final class RoundedObjective implements Objective {
  /** Logarithms are shown to so many decimals, past which their sum is noise. */
  private static final int ENERGY_DECIMALS = 10;

  private final Objective rounded;
  private final List<RealFunction> functions;
  private final long top;
  private final int neededDecimals;

  /** The index in the problem of the first of the functions. */
  private final int first;

  RoundedObjective(
      Objective rounded, List<RealFunction> functions, int first, long top, int neededDecimals) {
    this.first = first;
    this.rounded = rounded;
    this.functions = List.copyOf(functions);
    this.top = top;
    this.neededDecimals = neededDecimals;
  }

  /** Whether the valuations hold every cost without loss. */
  public boolean isExact() {
    return neededDecimals <= cost(0).scale();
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
    return valuation >= top || isExact() ? cost(valuation) : sum(functions, assignment);
  }

  @Override
  public BigDecimal ruleCost(Rule rule, int[] assignment, long valuation) {
    List<RealFunction> own = new ArrayList<>();
    for (int index : rule.functions()) {
      if (index >= first && index - first < functions.size()) {
        own.add(functions.get(index - first));
      }
    }
    return sum(own, assignment);
  }

  @Override
  public BigDecimal constant() {
    return BigDecimal.ZERO;
  }

  private BigDecimal sum(List<RealFunction> terms, int[] assignment) {
    BigDecimal sum = BigDecimal.ZERO;
    for (RealFunction function : terms) {
      sum = sum.add(function.cost(assignment));
    }
    if (neededDecimals == RealTable.ENDLESS) {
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
