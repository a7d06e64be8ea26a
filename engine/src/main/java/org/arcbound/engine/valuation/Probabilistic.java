package org.arcbound.engine.valuation;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.HALF_EVEN;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Probabilities of independent failures: p ⊕ q = 1 − (1 − p)(1 − q). In floating point that is not
 * associative, so p is held as −ln(1 − p) in fixed point, where ⊕ is an exact sum.
 */
record Probabilistic() implements EmbeddedInSums {
  private static final int DECIMALS = 12;
  private static final BigDecimal SMALLEST = ONE.movePointLeft(DECIMALS);
  private static final BigDecimal LN_10 = new BigDecimal("2.302585092994045684017991454684");
  private static final BigDecimal NEARLY_NO_CHANCE = new BigDecimal("1e-9");
  private static final String COMPLEMENT = "1 - ";
  private static final String EXPECTED =
      "0, 1, or a probability from 1e-12 to 1 - 1e-4000000, as in 0.25 or 1 - 3e-20";

  /** Printing ignores this fraction of a valuation, so that rounded terms sum to a round number. */
  private static final long PRINTED_PARTS = 1_000_000_000;

  private static final int MOST_DIGITS = 17;

  @Override
  public String name() {
    return "probabilistic";
  }

  @Override
  public String format(long valuation) {
    if (valuation == 0 || valuation == top()) {
      return valuation == 0 ? "0" : "1";
    }
    BigDecimal success = success(valuation);
    boolean nearlyCertain = success.compareTo(NEARLY_NO_CHANCE) < 0;
    BigDecimal exact = nearlyCertain ? success : ONE.subtract(success);
    BigDecimal tolerance = BigDecimal.valueOf(valuation / PRINTED_PARTS);
    BigDecimal shown = exact;
    for (int digits = 1; digits <= MOST_DIGITS; digits++) {
      shown = exact.round(new MathContext(digits, HALF_EVEN)).stripTrailingZeros();
      BigDecimal back = nearlyCertain ? shown : ONE.subtract(shown);
      if (back.signum() > 0 && isNear(encode(back), valuation, tolerance)) {
        break;
      }
    }
    return nearlyCertain ? COMPLEMENT + shown.toString().replace('E', 'e') : shown.toPlainString();
  }

  private boolean isNear(BigDecimal encoded, long valuation, BigDecimal tolerance) {
    return encoded.compareTo(BigDecimal.valueOf(top())) < 0
        && encoded.subtract(BigDecimal.valueOf(valuation)).abs().compareTo(tolerance) <= 0;
  }

  @Override
  public long parse(String text) {
    BigDecimal success = parseSuccess(text);
    if (success.signum() == 0) {
      return top();
    }
    BigDecimal encoded = encode(success);
    boolean vanishes = encoded.signum() == 0 && success.compareTo(ONE) < 0;
    if (vanishes || encoded.compareTo(BigDecimal.valueOf(top())) >= 0) {
      throw Notation.refusal(this, text, EXPECTED);
    }
    return encoded.longValueExact();
  }

  private BigDecimal parseSuccess(String text) {
    String[] sides = text.split("-", 2);
    if (sides.length == 2 && sides[0].strip().equals("1")) {
      return Notation.fraction(this, text, sides[1], EXPECTED);
    }
    BigDecimal failure = Notation.fraction(this, text, text, EXPECTED);
    if (failure.signum() > 0 && failure.compareTo(SMALLEST) < 0) {
      throw Notation.refusal(this, text, EXPECTED);
    }
    return ONE.subtract(failure);
  }

  /** −ln of a chance of success. Its decimal exponent is kept apart, as a double cannot hold it. */
  private static BigDecimal encode(BigDecimal success) {
    int exponent = success.scale() - success.precision() + 1;
    double mantissa = success.scaleByPowerOfTen(exponent).doubleValue();
    return LN_10
        .multiply(BigDecimal.valueOf(exponent))
        .subtract(BigDecimal.valueOf(StrictMath.log(mantissa)))
        .movePointRight(DECIMALS)
        .setScale(0, HALF_EVEN);
  }

  private static BigDecimal success(long valuation) {
    BigDecimal logarithm = BigDecimal.valueOf(valuation, DECIMALS);
    BigDecimal exponent = logarithm.divide(LN_10, 0, CEILING);
    double mantissa = StrictMath.exp(exponent.multiply(LN_10).subtract(logarithm).doubleValue());
    return BigDecimal.valueOf(mantissa).scaleByPowerOfTen(-exponent.intValueExact());
  }
}
