package org.arcbound.engine.valuation;

/** Sums that stop at the top. */
record BoundedSum(long top) implements ValuationStructure {
  private static final String ALLOWED = "allowed";

  BoundedSum {
    if (top < 1) {
      throw new IllegalArgumentException("The top must be at least 1, but is " + top);
    }
  }

  @Override
  public String name() {
    if (top == 1) {
      return "crisp";
    }
    return top == Long.MAX_VALUE ? "weighted" : "bounded sum";
  }

  @Override
  public long combine(long a, long b) {
    return a >= top - b ? top : a + b;
  }

  @Override
  public long difference(long b, long a) {
    return b == top ? top : b - a;
  }

  @Override
  public boolean isAdditive() {
    return true;
  }

  @Override
  public String format(long valuation) {
    if (valuation == top) {
      return Notation.FORBIDDEN;
    }
    return top == 1 ? ALLOWED : Long.toString(valuation);
  }

  @Override
  public long parse(String text) {
    return switch (text.strip()) {
      case Notation.FORBIDDEN -> top;
      case ALLOWED -> 0;
      default ->
          Notation.whole(
              this, text, text, top, "a whole number from 0 to " + top + ", or \"forbidden\"");
    };
  }
}
