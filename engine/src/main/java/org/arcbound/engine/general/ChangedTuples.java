package org.arcbound.engine.general;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2LongOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbound.engine.plugin.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The tuples of one function that were given a cost one by one. Only the length of their log is on
 * the search's trail: after a backtrack, the next access undoes what lies beyond it.
 */
final class ChangedTuples {
  static final long UNCHANGED = -1;

  private final Object2LongOpenCustomHashMap<int[]> costs =
      new Object2LongOpenCustomHashMap<>(0, new ByContent());
  private final List<int[]> loggedTuples = new ArrayList<>();
  private final LongArrayList loggedCosts = new LongArrayList();
  private final Cells logLength;

  ChangedTuples(Storage storage) {
    costs.defaultReturnValue(UNCHANGED);
    logLength = storage.newCells(1);
  }

  long get(int[] tuple) {
    catchUp();
    return costs.isEmpty() ? UNCHANGED : costs.getLong(tuple);
  }

  void set(int[] tuple, long cost) {
    catchUp();
    int[] key = tuple.clone();
    loggedTuples.add(key);
    loggedCosts.add(costs.put(key, cost));
    logLength.set(0, loggedTuples.size());
  }

  private void catchUp() {
    while (loggedTuples.size() > logLength.get(0)) {
      int[] tuple = loggedTuples.remove(loggedTuples.size() - 1);
      long earlier = loggedCosts.popLong();
      if (earlier == UNCHANGED) {
        costs.removeLong(tuple);
      } else {
        costs.put(tuple, earlier);
      }
    }
  }

  /** {@link Arrays#hashCode} would send many tuples to one bucket once domains pass 31 values. */
  private static final class ByContent implements Hash.Strategy<int[]> {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    @Override
    public int hashCode(int[] tuple) {
      int hash = 0;
      for (int value : tuple) {
        hash = hash * GOLDEN_RATIO + value;
      }
      return hash;
    }

    @Override
    public boolean equals(int @Nullable [] a, int @Nullable [] b) {
      return Arrays.equals(a, b);
    }
  }
}
