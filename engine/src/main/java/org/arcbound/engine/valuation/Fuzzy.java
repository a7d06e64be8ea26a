package org.arcbound.engine.valuation;

import java.math.BigDecimal;

/** Degrees of violation from 0 to 1, held in billionths, of which only the worst counts. */
record Fuzzy() implements ValuationStructure {
  private static final int DECIMALS = 9;
  private static final String EXPECTED = "a degree from 0 to 1 with at most 9 decimals";

  @Override
  public String name() {
    return "fuzzy";
  }

  @Override
  public long top() {
    return 1_000_000_000;
  }

  @Override
  public long combine(long a, long b) {
    return Math.max(a, b);
  }

  @Override
  public long difference(long b, long a) {
    return b;
  }

  @Override
  public String format(long valuation) {
    return BigDecimal.valueOf(valuation, DECIMALS).stripTrailingZeros().toPlainString();
  }

  @Override
  public long parse(String text) {
    BigDecimal degree = Notation.fraction(this, text, text, EXPECTED);
    if (degree.scale() > DECIMALS) {
      throw Notation.refusal(this, text, EXPECTED);
    }
    return degree.movePointRight(DECIMALS).longValueExact();
  }
}
