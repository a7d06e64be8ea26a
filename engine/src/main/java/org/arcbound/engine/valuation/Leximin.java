package org.arcbound.engine.valuation;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Multisets of degrees of violation, compared from the worst down. They have no differences of
 * their own, so each is held as a number with a digit per degree, in a radix that no count reaches
 * (Schiex, Fargier and Verfaillie 1995).
 *
 * @param degrees ascending, each strictly between 0 and 1
 */
record Leximin(List<BigDecimal> degrees, int capacity) implements EmbeddedInSums {
  private static final String TIMES = " x ";

  static Leximin of(List<BigDecimal> degrees, int capacity) {
    TreeSet<BigDecimal> soft = new TreeSet<>();
    for (BigDecimal degree : degrees) {
      if (degree.signum() < 0 || degree.compareTo(ONE) > 0) {
        throw new IllegalArgumentException("A degree must be from 0 to 1, but one is " + degree);
      }
      if (degree.signum() > 0 && degree.compareTo(ONE) < 0) {
        soft.add(degree.stripTrailingZeros());
      }
    }
    if (capacity < 1 || soft.isEmpty()) {
      throw new IllegalArgumentException(
          "Leximin needs a degree strictly between 0 and 1 and room for a function, but has "
              + degrees
              + " and room for "
              + capacity);
    }
    if (BigInteger.valueOf(capacity + 1L).pow(soft.size()).bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException(
          "Leximin has no room for "
              + soft.size()
              + " degrees and "
              + capacity
              + " functions: (functions + 1)^degrees must stay under 2^63. Use fewer degrees.");
    }
    return new Leximin(List.copyOf(soft), capacity);
  }

  @Override
  public String name() {
    return "leximin";
  }

  @Override
  public String format(long valuation) {
    if (valuation == 0 || valuation == top()) {
      return valuation == 0 ? "0" : "1";
    }
    StringJoiner terms = new StringJoiner(" + ");
    long rest = valuation;
    for (int level = degrees.size() - 1; level >= 0; level--) {
      long count = rest / weight(level);
      rest %= weight(level);
      if (count > 0) {
        terms.add((count == 1 ? "" : count + TIMES) + degrees.get(level).toPlainString());
      }
    }
    return terms.toString();
  }

  @Override
  public long parse(String text) {
    String expected = "0, 1, or a sum of the degrees " + degrees + ", as in 2 x " + degrees.get(0);
    long total = 0;
    for (String term : text.split("\\+", -1)) {
      int times = term.indexOf('x');
      long count =
          times < 0 ? 1 : Notation.whole(this, text, term.substring(0, times), top(), expected);
      BigDecimal degree = Notation.fraction(this, text, term.substring(times + 1), expected);
      int level = degrees.indexOf(degree);
      if (level >= 0) {
        total = add(total, count, level, text);
      } else if (degree.compareTo(ONE) == 0) {
        total = count > 0 ? top() : total;
      } else if (degree.signum() > 0) {
        throw Notation.refusal(this, text, expected);
      }
    }
    return total;
  }

  /** Adds to one digit, which must not carry into the next. */
  private long add(long total, long count, int level, String text) {
    if (total == top()) {
      return total;
    }
    long room =
        level == degrees.size() - 1
            ? (top() - 1 - total) / weight(level)
            : capacity - total / weight(level) % (capacity + 1L);
    if (count > room) {
      throw Notation.refusal(this, text, "each degree at most " + capacity + " times");
    }
    return combine(total, count * weight(level));
  }

  private long weight(int level) {
    long weight = 1;
    for (int below = 0; below < level; below++) {
      weight *= capacity + 1L;
    }
    return weight;
  }
}
