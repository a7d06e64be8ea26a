package org.arcbound.solver.linear;

import com.google.common.math.LongMath;
import org.arcbound.engine.model.CostTable;

/** A range for a total, and the price of each unit outside it, which may be forbidden. */
record PricedRange(long min, long max, long price) {
  /** The same row for what is added to this much. */
  PricedRange after(long total) {
    return new PricedRange(min - total, max - total, price);
  }

  boolean isSoft() {
    return price != CostTable.FORBIDDEN;
  }

  long cost(long total) {
    return LongMath.saturatedMultiply(price, Math.max(0, Math.max(min - total, total - max)));
  }

  /** The total in the range that is nearest to this one. */
  long nearest(long total) {
    return Math.min(max, Math.max(min, total));
  }
}
