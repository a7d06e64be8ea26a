package org.arcbound.engine.valuation;

/** A strictly monotonic structure whose encoding turns ⊕ into +, with 2^63 − 1 for infinity. */
interface EmbeddedInSums extends ValuationStructure {
  @Override
  default long top() {
    return Long.MAX_VALUE;
  }

  @Override
  default long combine(long a, long b) {
    return a >= top() - b ? top() : a + b;
  }

  @Override
  default long difference(long b, long a) {
    return b == top() ? b : b - a;
  }

  @Override
  default boolean isAdditive() {
    return true;
  }
}
