package org.arcbound.engine.valuation;

/** Sums that stop at the top. */
record BoundedSum(long top) implements ValuationStructure {
  BoundedSum {
    if (top < 1) {
      throw new IllegalArgumentException("The top must be at least 1, but is " + top);
    }
  }

  @Override
  public String name() {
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
}
