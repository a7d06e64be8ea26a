package org.arcbound.engine.valuation;

/** Years up to a cap, held as they are, then life, then death. Two life sentences mean death. */
record PrisonSentences(int cap) implements ValuationStructure {
  private static final String LIFE = "life";
  private static final String DEATH = "death";

  PrisonSentences {
    if (cap < 1) {
      throw new IllegalArgumentException("The cap must be at least 1 year, but is " + cap);
    }
  }

  @Override
  public String name() {
    return "prison sentence";
  }

  private long life() {
    return cap + 1L;
  }

  @Override
  public long top() {
    return life() + 1;
  }

  @Override
  public long combine(long a, long b) {
    if (a <= cap && b <= cap) {
      return Math.min(a + b, cap);
    }
    return a == life() && b == life() ? top() : Math.max(a, b);
  }

  @Override
  public long difference(long b, long a) {
    if (b < cap) {
      return b - a;
    }
    return b == life() && a == life() ? cap : b;
  }

  @Override
  public String format(long valuation) {
    if (valuation <= cap) {
      return Notation.counted(valuation, "year", "years");
    }
    return valuation == life() ? LIFE : DEATH;
  }

  @Override
  public long parse(String text) {
    String expected = "up to \"" + cap + " years\", \"life\" or \"death\"";
    return switch (text.strip()) {
      case LIFE -> life();
      case DEATH -> top();
      default -> Notation.whole(this, text, text.replaceFirst("years?\\s*$", ""), cap, expected);
    };
  }
}
