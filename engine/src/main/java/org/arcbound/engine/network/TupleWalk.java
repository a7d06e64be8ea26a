package org.arcbound.engine.network;

import static java.util.Objects.requireNonNull;
import static org.arcbound.engine.plugin.Network.NONE;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.arcbound.engine.kernel.Lanes;
import org.arcbound.engine.kernel.Row;
import org.arcbound.engine.model.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds least costs in the additive functions that have no kernel, by walking their live tuples.
 * The live combinations of all variables but the head are listed once, with their place in the
 * table and the sum of their Δs, and then scanned for each value of the head.
 */
final class TupleWalk {
  /** Tables up to this size are copied into an array, whatever their form. */
  private static final long TABULATED = 1 << 12;

  private final AdditiveNetwork network;
  private final Topology topology;
  private final Domains domains;
  private final Lanes lanes;
  private final long top;
  private final int scale;
  private final long forbidden;

  /** Scaled costs by function, or null where the table is asked tuple by tuple. */
  private final long[] @Nullable [] tables;

  private final int[] strides;
  private final int[] @Nullable [] tuples;
  private final IdentityHashMap<CostTable, long[]> shared = new IdentityHashMap<>();
  private int[] places = new int[16];
  private long[] sums = new long[16];
  private long[] lookedUp = new long[0];

  TupleWalk(AdditiveNetwork network, Lanes lanes, long top, int scale) {
    this.network = network;
    this.lanes = lanes;
    this.top = top;
    this.scale = scale;
    topology = network.topology;
    domains = network.domains;
    forbidden = top * scale;
    tables = new long[topology.functions.length][];
    tuples = new int[topology.functions.length][];
    strides = new int[topology.head.length];
  }

  /** Gets ready to walk a function. */
  void add(int f) {
    CostTable table = topology.functions[f].table();
    long count = table.tupleCount();
    boolean walkable = count <= WaitingFunctions.walkLimit(table);
    if (table.arity() == 2 || !(walkable || (count <= TABULATED && table.listedCount() > 1))) {
      tuples[f] = new int[table.arity()];
      return;
    }
    if (!shared.containsKey(table)) {
      long[] costs = table.toArray();
      for (int i = 0; i < costs.length; i++) {
        costs[i] = scaled(costs[i]);
      }
      shared.put(table, costs);
    }
    tables[f] = shared.get(table);
    for (int arc = topology.firstArc[f]; arc < topology.firstArc[f + 1]; arc++) {
      strides[arc] = 1;
      for (int later = topology.position[arc] + 1; later < table.arity(); later++) {
        strides[arc] *= table.size(later);
      }
    }
  }

  private long scaled(long cost) {
    return Math.min(cost, top) * scale;
  }

  /**
   * Sets the kernel's amounts to the least cost of each head value's live tuples, counting in the
   * unary costs of the other free variables from {@code firstWithUnary} on. If asked to, it
   * excludes the values that have only forbidden tuples. Returns whether an amount is above 0.
   */
  boolean minima(int arc, int firstWithUnary, int withoutUnary, boolean excludes) {
    int f = topology.function[arc];
    int count = listOthers(arc, firstWithUnary, withoutUnary);
    long base = sums[0];
    for (int k = 0; k < count; k++) {
      sums[k] = lanes.narrow(sums[k] - base);
    }
    int head = topology.head[arc];
    network.spend((long) count * (domains.sizes[head] + 1) + 4L * topology.arity(f));
    boolean raises = false;
    for (int a = domains.next(head, 0); a != NONE; a = domains.next(head, a + 1)) {
      long[] table = tables[f];
      int start = a * strides[arc];
      if (table == null) {
        table = lookUp(arc, a, count);
      }
      long least = Long.MAX_VALUE;
      long leastOriginal = forbidden;
      for (int k = 0; k < count; k++) {
        long cost = table[start + places[k]];
        least = Math.min(least, cost - sums[k]);
        leastOriginal = Math.min(leastOriginal, cost);
      }
      long amount = lanes.narrow(least - base - lanes.get(network.deltas[arc], a));
      lanes.add(lanes.amounts, a, amount - lanes.get(lanes.amounts, a));
      if (excludes && leastOriginal == forbidden) {
        network.exclude(head, a);
      } else {
        raises |= amount > 0;
      }
    }
    return raises;
  }

  /** Lists the combinations with the earliest other variable changing fastest. */
  private int listOthers(int arc, int firstWithUnary, int withoutUnary) {
    int f = topology.function[arc];
    int count = 1;
    places[0] = 0;
    sums[0] = 0;
    for (int other = topology.firstArc[f]; other < topology.firstArc[f + 1]; other++) {
      if (other != arc) {
        boolean withUnary =
            other >= firstWithUnary
                && other != withoutUnary
                && network.isFree(topology.head[other]);
        count =
            multiply(count, other, withUnary ? network.unaries[topology.head[other]] : lanes.zeros);
      }
    }
    return count;
  }

  private int multiply(int count, int arc, Row unary) {
    int variable = topology.head[arc];
    int total = count * domains.sizes[variable];
    if (total > places.length) {
      places = Arrays.copyOf(places, 2 * total);
      sums = Arrays.copyOf(sums, 2 * total);
    }
    // The first block is the source of the others, so it is written last.
    int block = total;
    for (int b = domains.next(variable, 0); b != NONE; b = domains.next(variable, b + 1)) {
      block -= count;
      int place = b * strides[arc];
      long sum = lanes.get(network.deltas[arc], b) - lanes.get(unary, b);
      for (int k = 0; k < count; k++) {
        places[block + k] = places[k] + place;
        sums[block + k] = sums[k] + sum;
      }
    }
    return total;
  }

  /**
   * Asks the table for the listed combinations, which run from the last live values to the first.
   */
  private long[] lookUp(int arc, int value, int count) {
    int f = topology.function[arc];
    int[] tuple = requireNonNull(tuples[f]);
    if (lookedUp.length < count) {
      lookedUp = new long[2 * count];
    }
    for (int other = topology.firstArc[f]; other < topology.firstArc[f + 1]; other++) {
      tuple[topology.position[other]] =
          other == arc ? value : domains.next(topology.head[other], 0);
    }
    for (int k = count - 1; k >= 0; k--) {
      places[k] = k;
      lookedUp[k] = scaled(topology.functions[f].table().cost(tuple));
      advance(tuple, arc);
    }
    network.spend(8L * count);
    return lookedUp;
  }

  private void advance(int[] tuple, int arc) {
    int f = topology.function[arc];
    for (int other = topology.firstArc[f]; other < topology.firstArc[f + 1]; other++) {
      if (other != arc) {
        int position = topology.position[other];
        tuple[position] = domains.next(topology.head[other], tuple[position] + 1);
        if (tuple[position] != NONE) {
          return;
        }
        tuple[position] = domains.next(topology.head[other], 0);
      }
    }
  }
}
