package org.arcbound.solver.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.AllDifferentTable;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.GlobalTable.Guard;
import org.arcbound.engine.model.SumTable;

/**
 * Writes cost functions as rows that cost the same. A sum is a row, an all-different has one for
 * each key, and a table one for each tuple that it charges for, if those are few.
 */
final class RowWriter {
  private static final int LARGEST_TABLE = 1 << 12;

  /** Larger terms would drown the small ones in floating point. */
  private static final long LARGEST_TERM = 1L << 40;

  /** Beyond any total. */
  private static final long OPEN = 1L << 61;

  final List<PricedRange> rows = new ArrayList<>();

  /** By term. */
  final IntArrayList termEntries = new IntArrayList();

  final IntArrayList termRows = new IntArrayList();
  final LongArrayList terms = new LongArrayList();

  private final int[] firstEntry;
  private final long top;

  RowWriter(int[] firstEntry, long top) {
    this.firstEntry = firstEntry;
    this.top = top;
  }

  /** Whether it can write a function of this table. */
  static boolean suits(CostTable table, long top) {
    if (!(table instanceof GlobalTable global)) {
      return !table.isComputed() && table.tupleCount() <= LARGEST_TABLE && chargesFew(table);
    }
    boolean isHard = global.penalty().cost(1) >= top;
    if (!isHard && !global.penalty().isLinear()) {
      return false;
    } else if (table instanceof AllDifferentTable keys) {
      return keys.guard() == Guard.ALWAYS
          && keys.width() == 1
          && keys.maxRepeats() == 0
          && (isHard || !keys.countsEqualPairs());
    }
    return table instanceof SumTable sum && sum.guard() != Guard.EXACTLY_IF && isSmall(sum);
  }

  private static boolean chargesFew(CostTable table) {
    int room = table.arity() == 0 ? 1 : 0;
    for (int position = 0; position < table.arity(); position++) {
      room += table.size(position);
    }
    for (long cost : table.toArray()) {
      room -= cost > 0 ? 1 : 0;
    }
    return room >= 0;
  }

  private static boolean isSmall(SumTable sum) {
    boolean isSmall = sum.mostViolations() <= LARGEST_TERM;
    for (int slot = 0; slot < sum.slotCount(); slot++) {
      for (int value = 0; value < size(sum, slot); value++) {
        isSmall &= Math.abs(sum.label(slot, value)) <= LARGEST_TERM;
      }
    }
    return isSmall;
  }

  private static int size(GlobalTable table, int slot) {
    return table.position(slot) == GlobalTable.FIXED ? 1 : table.size(table.position(slot));
  }

  void write(CostFunction function) {
    if (function.table() instanceof AllDifferentTable keys) {
      writeKeys(function, keys);
    } else if (!(function.table() instanceof SumTable sum)) {
      writeTuples(function);
    } else if (sum.guard() == Guard.ALWAYS) {
      writeSum(function, sum, sum.min(), sum.max(), 0);
    } else {
      writeSum(function, sum, sum.min(), OPEN, sum.mostViolations());
      writeSum(function, sum, -OPEN, sum.max(), -sum.mostViolations());
    }
  }

  /** A guard that is false adds the relief. */
  private void writeSum(CostFunction function, SumTable sum, long min, long max, long relief) {
    int row = addRow(min, max, sum.penalty().cost(1));
    int guard = sum.slotCount();
    for (int slot = 0; slot < guard + (relief == 0 ? 0 : 1); slot++) {
      for (int value = 0; value < size(sum, slot); value++) {
        long label = sum.label(slot, value);
        addTerm(
            row, function, sum.position(slot), value, slot < guard ? label : relief * (1 - label));
      }
    }
  }

  private void writeKeys(CostFunction function, AllDifferentTable keys) {
    Long2IntOpenHashMap rowsByKey = new Long2IntOpenHashMap();
    for (int slot = 0; slot < keys.slotCount(); slot++) {
      for (int value = 0; value < size(keys, slot); value++) {
        long key = keys.label(slot, value);
        if (key != AllDifferentTable.EXEMPT) {
          if (!rowsByKey.containsKey(key)) {
            rowsByKey.put(key, addRow(-OPEN, 1, keys.penalty().cost(1)));
          }
          addTerm(rowsByKey.get(key), function, keys.position(slot), value, 1);
        }
      }
    }
  }

  /** A tuple's row counts those of its values that are taken. */
  private void writeTuples(CostFunction function) {
    CostTable table = function.table();
    long[] costs = table.toArray();
    for (int tuple = 0; tuple < costs.length; tuple++) {
      if (costs[tuple] > 0) {
        int row = addRow(-OPEN, table.arity() - 1, costs[tuple]);
        for (int position = table.arity() - 1, rest = tuple; position >= 0; position--) {
          addTerm(row, function, position, rest % table.size(position), 1);
          rest /= table.size(position);
        }
      }
    }
  }

  private int addRow(long min, long max, long price) {
    rows.add(new PricedRange(min, max, price < top ? price : CostTable.FORBIDDEN));
    return rows.size() - 1;
  }

  private void addTerm(int row, CostFunction function, int position, int value, long term) {
    if (position == GlobalTable.FIXED) {
      rows.set(row, rows.get(row).after(term));
    } else if (term != 0) {
      termEntries.add(firstEntry[function.variable(position)] + value);
      termRows.add(row);
      terms.add(term);
    }
  }
}
