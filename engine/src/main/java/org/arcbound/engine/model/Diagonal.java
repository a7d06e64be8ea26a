package org.arcbound.engine.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Rewrites a function that names a variable twice, keeping the tuples that agree on it. */
final class Diagonal {
  private Diagonal() {}

  static CostFunction of(String name, int[] scope, CostTable table) {
    int[] distinct = IntStream.of(scope).distinct().toArray();
    IntArrayList positions = IntArrayList.wrap(distinct);
    int[] source = IntStream.of(scope).map(positions::indexOf).toArray();
    int[] sizes = new int[distinct.length];
    for (int position = 0; position < scope.length; position++) {
      sizes[source[position]] = table.size(position);
    }
    CostTable diagonal =
        table instanceof ComputedTable
            ? CostTable.computed(
                sizes, table.ceiling(CostTable.FORBIDDEN), t -> table.cost(spread(t, source)))
            : listed(table, sizes, source);
    return new CostFunction(name, distinct, diagonal);
  }

  private static CostTable listed(CostTable table, int[] sizes, int[] source) {
    IntArrayList tuples = new IntArrayList();
    LongArrayList costs = new LongArrayList();
    int[] narrow = new int[sizes.length];
    table.forEachListed(
        (tuple, cost) -> {
          for (int position = 0; position < source.length; position++) {
            narrow[source[position]] = tuple[position];
          }
          if (Arrays.equals(spread(narrow, source), tuple)) {
            tuples.addElements(tuples.size(), narrow);
            costs.add(cost);
          }
        });
    return CostTable.sparse(
        sizes, table.defaultCost().orElse(0), tuples.toIntArray(), costs.toLongArray());
  }

  private static int[] spread(int[] narrow, int[] source) {
    int[] wide = new int[source.length];
    for (int position = 0; position < wide.length; position++) {
      wide[position] = narrow[source[position]];
    }
    return wide;
  }
}
