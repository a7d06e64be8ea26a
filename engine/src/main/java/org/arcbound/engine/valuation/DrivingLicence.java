package org.arcbound.engine.valuation;

/** Up to 12 penalty points, held as they are, then y years of suspension, held as 12 + y. */
record DrivingLicence() implements ValuationStructure {
  private static final long MOST_POINTS = 12;
  private static final String FOR_EVER = "for ever";
  private static final String EXPECTED = "up to \"12 points\", \"3 years\" or \"for ever\"";

  @Override
  public String name() {
    return "driving licence";
  }

  @Override
  public long top() {
    return Long.MAX_VALUE;
  }

  @Override
  public long combine(long a, long b) {
    long worse = Math.max(a, b);
    if (worse <= MOST_POINTS) {
      return Math.min(a + b, MOST_POINTS);
    }
    long years = years(Math.min(a, b));
    return worse >= top() - years ? top() : worse + years;
  }

  /** The paper has (0,y) ⊖ (0,y) = (0,0), but the maximal difference is 12 points. */
  @Override
  public long difference(long b, long a) {
    if (b == MOST_POINTS || b == top()) {
      return b;
    }
    return b < MOST_POINTS ? b - a : b - years(a);
  }

  private static long years(long valuation) {
    return Math.max(valuation - MOST_POINTS, 0);
  }

  @Override
  public String format(long valuation) {
    if (valuation == top()) {
      return FOR_EVER;
    }
    return valuation <= MOST_POINTS
        ? Notation.counted(valuation, "point", "points")
        : Notation.counted(years(valuation), "year", "years");
  }

  @Override
  public long parse(String text) {
    String[] words = text.strip().split("\\s+", 2);
    return switch (words[words.length - 1]) {
      case "0" -> Notation.whole(this, text, text, 0, EXPECTED);
      case "point", "points" -> Notation.whole(this, text, words[0], MOST_POINTS, EXPECTED);
      case "year", "years" -> {
        long years = Notation.whole(this, text, words[0], years(top()) - 1, EXPECTED);
        yield years == 0 ? 0 : MOST_POINTS + years;
      }
      default -> {
        if (!text.strip().equals(FOR_EVER)) {
          throw Notation.refusal(this, text, EXPECTED);
        }
        yield top();
      }
    };
  }
}
