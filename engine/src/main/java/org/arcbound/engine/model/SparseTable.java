package org.arcbound.engine.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.ObjLongConsumer;

/** Listed tuples in lexicographic order, found by binary search, and a default for the rest. */
final class SparseTable extends CostTable {
  private final long defaultCost;
  private final int[] tuples;
  private final long[] costs;
  private final Extremes extremes;

  private SparseTable(int[] sizes, long defaultCost, int[] tuples, long[] costs) {
    super(sizes);
    this.defaultCost = checked(defaultCost);
    this.tuples = tuples;
    this.costs = costs;
    extremes = Extremes.of(costs);
  }

  static SparseTable of(int[] sizes, long defaultCost, int[] tuples, long[] costs) {
    check(sizes, tuples, costs);
    int arity = sizes.length;
    int[] order = new int[costs.length];
    for (int row = 0; row < order.length; row++) {
      order[row] = row;
    }
    if (!isSorted(tuples, arity, costs.length)) {
      IntArrays.stableSort(order, (a, b) -> compare(tuples, a, tuples, b, arity));
    }
    int[] sortedTuples = new int[tuples.length];
    long[] sortedCosts = new long[costs.length];
    int count = 0;
    for (int row : order) {
      if (count > 0 && compare(sortedTuples, count - 1, tuples, row, arity) == 0) {
        count--;
      }
      System.arraycopy(tuples, row * arity, sortedTuples, count * arity, arity);
      sortedCosts[count++] = costs[row];
    }
    return new SparseTable(sizes, defaultCost, sortedTuples, Arrays.copyOf(sortedCosts, count));
  }

  private static void check(int[] sizes, int[] tuples, long[] costs) {
    if (tuples.length != (long) costs.length * sizes.length) {
      throw new IllegalArgumentException(
          tuples.length + " values are not " + costs.length + " tuples of " + sizes.length);
    }
    for (int row = 0, at = 0; row < costs.length; row++) {
      checked(costs[row]);
      for (int size : sizes) {
        int value = tuples[at++];
        if (value < 0 || value >= size) {
          throw new IllegalArgumentException(
              "Tuple " + row + " has value " + value + " where 0 to " + (size - 1) + " may stand");
        }
      }
    }
  }

  private static boolean isSorted(int[] tuples, int arity, int count) {
    for (int row = 1; row < count; row++) {
      if (compare(tuples, row - 1, tuples, row, arity) > 0) {
        return false;
      }
    }
    return true;
  }

  private static int compare(int[] left, int leftRow, int[] right, int rightRow, int arity) {
    for (int position = 0; position < arity; position++) {
      int difference = left[leftRow * arity + position] - right[rightRow * arity + position];
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  @Override
  public long cost(int[] tuple) {
    int low = 0;
    int high = costs.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compare(tuples, middle, tuple, 0, arity());
      if (order == 0) {
        return costs[middle];
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return defaultCost;
  }

  @Override
  public long ceiling(long top) {
    boolean defaultCounts = defaultCost < top && costs.length < tupleCount();
    return Math.max(extremes.largestUnder(top, costs), defaultCounts ? defaultCost : 0);
  }

  @Override
  public boolean forbids(long top) {
    return extremes.largest() >= top || (defaultCost >= top && costs.length < tupleCount());
  }

  @Override
  public long listedCount() {
    return costs.length;
  }

  @Override
  public OptionalLong defaultCost() {
    return OptionalLong.of(defaultCost);
  }

  @Override
  public void forEachListed(ObjLongConsumer<int[]> visitor) {
    int[] tuple = new int[arity()];
    for (int row = 0; row < costs.length; row++) {
      System.arraycopy(tuples, row * tuple.length, tuple, 0, tuple.length);
      visitor.accept(tuple, costs[row]);
    }
  }

  @Override
  public long[] toArray() {
    long[] all = new long[Math.toIntExact(tupleCount())];
    Arrays.fill(all, defaultCost);
    for (int row = 0; row < costs.length; row++) {
      all[offset(tuples, row * arity())] = costs[row];
    }
    return all;
  }
}
