package org.arcbound.engine.model;

/**
 * The two largest distinct costs of a table. Many functions may share a table, and these answer
 * what is asked about each of them without another pass over it.
 */
record Extremes(long largest, long next) {
  /** Checks the costs on the way. */
  static Extremes of(long[] costs) {
    long largest = 0;
    long next = 0;
    for (long cost : costs) {
      if (CostTable.checked(cost) > largest) {
        next = largest;
        largest = cost;
      } else if (cost < largest && cost > next) {
        next = cost;
      }
    }
    return new Extremes(largest, next);
  }

  /** The largest of these same costs that is under the top, or 0. */
  long largestUnder(long top, long[] costs) {
    if (next < top) {
      return largest < top ? largest : next;
    }
    long found = 0;
    for (long cost : costs) {
      found = cost < top ? Math.max(found, cost) : found;
    }
    return found;
  }
}
