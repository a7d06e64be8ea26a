package org.arcbound.engine.valuation;

import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Chooses the valuations on which laws are tried: all of them, or those where laws tend to break.
 */
final class Samples {
  private static final int MOST_TO_EXHAUST = 200;
  private static final int AT_EACH_END = 16;
  private static final int AT_RANDOM = 24;

  private Samples() {}

  /** Ascending valuations, among them those given that the structure has. */
  static long[] of(ValuationStructure structure, long[] given) {
    long top = structure.top();
    TreeSet<Long> chosen = new TreeSet<>();
    long reach = top < MOST_TO_EXHAUST ? top : AT_EACH_END;
    for (long step = 0; step <= reach; step++) {
      chosen.add(step);
      chosen.add(top - step);
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < AT_RANDOM; i++) {
      long valuation = random.nextLong(top);
      chosen.add(i % 3 == 0 ? valuation : valuation >> random.nextInt(bits(top)));
    }
    for (long valuation : given) {
      chosen.add(valuation);
    }
    for (long valuation : chosen.subSet(0L, top).toArray(new Long[0])) {
      long end = endOfSlice(structure, valuation);
      if (end != valuation) {
        chosen.add(end - 1);
        chosen.add(end);
        chosen.add(end + 1);
      }
    }
    return chosen.subSet(0L, true, top, true).stream().mapToLong(Long::longValue).toArray();
  }

  private static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Doubling a valuation leads to the next absorbing element. */
  private static long endOfSlice(ValuationStructure structure, long valuation) {
    long end = valuation;
    for (int i = 0; i < Long.SIZE && end >= 0 && end <= structure.top(); i++) {
      end = structure.combine(end, end);
    }
    return end;
  }
}
