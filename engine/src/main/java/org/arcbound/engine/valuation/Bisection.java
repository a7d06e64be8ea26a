package org.arcbound.engine.valuation;

/** Finds differences from ⊕ alone, which monotonicity allows. */
final class Bisection {
  private Bisection() {}

  /** The largest c with a ⊕ c ≤ b, for a ≤ b. If b and a have a difference, this is the maximal. */
  static long largestWithin(ValuationStructure structure, long b, long a) {
    long low = 0;
    long high = b;
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (structure.combine(a, middle) <= b) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
