package org.arcbound.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostTable;

/** Reduces a table to what it forbids, so that a search for feasibility need not optimise. */
final class HardPart {
  private static final long MAX_SCANNED_TUPLES = 1 << 20;

  private HardPart() {}

  /** A table that costs 1 where this one reaches the top, and else 0. Empty if it never does. */
  static Optional<CostTable> of(CostTable table, long top) {
    int[] sizes = IntStream.range(0, table.arity()).map(table::size).toArray();
    LongUnaryOperator harden = cost -> cost >= top ? 1 : 0;
    if (table.defaultCost().isPresent()) {
      return sparse(table, sizes, harden);
    }
    if (table.tupleCount() > MAX_SCANNED_TUPLES) {
      return Optional.of(
          CostTable.computed(sizes, 0, tuple -> harden.applyAsLong(table.cost(tuple))));
    }
    long[] costs = Arrays.stream(table.toArray()).map(harden).toArray();
    return Arrays.stream(costs).anyMatch(cost -> cost > 0)
        ? Optional.of(CostTable.dense(sizes, costs))
        : Optional.empty();
  }

  private static Optional<CostTable> sparse(
      CostTable table, int[] sizes, LongUnaryOperator harden) {
    long usual = harden.applyAsLong(table.defaultCost().orElseThrow());
    IntArrayList tuples = new IntArrayList();
    LongArrayList costs = new LongArrayList();
    table.forEachListed(
        (tuple, cost) -> {
          if (harden.applyAsLong(cost) != usual) {
            tuples.addElements(tuples.size(), tuple);
            costs.add(1 - usual);
          }
        });
    return usual == 0 && costs.isEmpty()
        ? Optional.empty()
        : Optional.of(CostTable.sparse(sizes, usual, tuples.toIntArray(), costs.toLongArray()));
  }
}
