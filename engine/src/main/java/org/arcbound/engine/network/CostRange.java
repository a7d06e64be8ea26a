package org.arcbound.engine.network;

import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;

/**
 * How large the costs of an additive problem can get, and so which lanes hold them.
 *
 * <p>Moves keep every live tuple non-negative and every assignment's total unchanged, so no current
 * cost exceeds the sum of each function's largest cost. Files often give a top far above any real
 * total, so it is first lowered to one more than the sum of the largest allowed costs. A forbidden
 * tuple then stands in as that top.
 *
 * @param top the lowered top
 * @param total the sum of each function's largest cost, or {@code Long.MAX_VALUE} if it is more
 */
public record CostRange(long top, long total) {
  /** A difference of two Δs, or of two sums of them, can be a few times a cost. */
  private static final int HEADROOM = 4;

  /** Narrow lanes are worth a coarser scale down to this one. */
  private static final int COARSEST_NARROW_SCALE = 128;

  /** The range of a problem whose structure is additive. */
  public static CostRange of(Problem problem) {
    long allowed = 0;
    long soft = 0;
    long hardCount = 0;
    for (CostFunction function : problem.functions()) {
      long ceiling = function.table().ceiling(problem.top());
      allowed = saturatedAdd(allowed, ceiling);
      if (function.arity() >= 2 && function.table().forbids(problem.top())) {
        hardCount++;
      } else {
        soft = saturatedAdd(soft, ceiling);
      }
    }
    long top = Math.min(problem.top(), saturatedAdd(allowed, 1));
    boolean overflows = hardCount > 0 && top > Long.MAX_VALUE / hardCount;
    return new CostRange(top, overflows ? Long.MAX_VALUE : saturatedAdd(soft, hardCount * top));
  }

  private static long saturatedAdd(long a, long b) {
    return a > Long.MAX_VALUE - b ? Long.MAX_VALUE : a + b;
  }

  /** Whether the additive network can take the problem. */
  public boolean fits() {
    return fits(1, Long.MAX_VALUE);
  }

  private boolean fits(int scale, long largestLane) {
    return total < largestLane / HEADROOM / scale;
  }

  /** Whether 32 bits hold the costs at this scale. */
  boolean isNarrow(int scale) {
    return fits(scale, Integer.MAX_VALUE);
  }

  /** Whether a bound that would like a fine scale gets 32-bit lanes. */
  public boolean favoursNarrow() {
    return isNarrow(COARSEST_NARROW_SCALE);
  }

  /** The scale to use when a bound would like this one. */
  int grant(int wanted) {
    boolean narrow = isNarrow(Math.min(wanted, COARSEST_NARROW_SCALE));
    int scale = Integer.highestOneBit(Math.max(wanted, 1));
    while (scale > 1 && !fits(scale, narrow ? Integer.MAX_VALUE : Long.MAX_VALUE)) {
      scale /= 2;
    }
    return scale;
  }
}
