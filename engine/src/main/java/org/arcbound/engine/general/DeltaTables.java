package org.arcbound.engine.general;

import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.plugin.Cells;

/**
 * The paper's Δ⁺ and Δ⁻ of one function, for costs that add up. Both only grow, so they would
 * saturate. This keeps their difference instead, as an exact integer in two cells: its low 32 bits
 * and the rest.
 */
final class DeltaTables {
  private static final int LOW_BITS = 32;
  private static final long LOW_MASK = (1L << LOW_BITS) - 1;

  /** In a high cell: ⊤ was extended, which no later projection wears down. */
  private static final long INFINITE = Long.MAX_VALUE;

  private final int[] firstCell;
  private final Cells cells;
  private final long top;

  DeltaTables(CostTable table, long top, Storage storage) {
    this.top = top;
    firstCell = new int[table.arity() + 1];
    for (int position = 0; position < table.arity(); position++) {
      firstCell[position + 1] = firstCell[position] + 2 * table.size(position);
    }
    cells = storage.newCells(firstCell[table.arity()]);
  }

  /** The original cost of a tuple with its Δs applied, or ⊤ if that reaches it. */
  long applyTo(long original, int[] tuple) {
    if (original == top) {
      return top;
    }
    long low = original & LOW_MASK;
    long high = original >> LOW_BITS;
    for (int position = 0; position < firstCell.length - 1; position++) {
      int cell = firstCell[position] + 2 * tuple[position];
      if (cells.get(cell + 1) == INFINITE) {
        return top;
      }
      low += cells.get(cell);
      high += cells.get(cell + 1);
    }
    high += low >> LOW_BITS;
    return high > Integer.MAX_VALUE ? top : Math.min(top, (high << LOW_BITS) + (low & LOW_MASK));
  }

  /** Adds to every tuple with a value at a position, or takes away if the amount is negative. */
  void add(int position, int value, long amount) {
    int cell = firstCell[position] + 2 * value;
    if (amount == top || cells.get(cell + 1) == INFINITE) {
      cells.set(cell + 1, INFINITE);
    } else {
      long low = cells.get(cell) + (amount & LOW_MASK);
      cells.set(cell, low & LOW_MASK);
      cells.set(cell + 1, cells.get(cell + 1) + (amount >> LOW_BITS) + (low >> LOW_BITS));
    }
  }
}
