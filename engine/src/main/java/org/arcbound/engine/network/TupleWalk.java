package org.arcbound.engine.network;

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
  /** Tables up to this size are copied into an array even if their function waits. */
  private static final long TABULATED = 1 << 12;

  /** Past this many tuples in all, further tables are asked where they are. */
  private static final long MOST_TABULATED = 1 << 25;

  /** The steps that asking a table for one tuple takes. */
  private static final int LOOK_UP = 8;

  /** A function as a walk needs it: its scaled costs, or a tuple with which to ask its table. */
  private static final class Walked {
    final CostTable table;
    final Leg[] legs;
    final boolean isHard;
    final long @Nullable [] costs;
    final @Nullable ListedWalk listed;
    final Row[] extras;
    final int[] tuple;

    Walked(
        CostTable table,
        Leg[] legs,
        boolean isHard,
        long @Nullable [] costs,
        @Nullable ListedWalk listed) {
      this.listed = listed;
      extras = new Row[listed == null ? 0 : legs.length];
      this.table = table;
      this.legs = legs;
      this.isHard = isHard;
      this.costs = costs;
      tuple = new int[legs.length];
    }
  }

  private final AdditiveNetwork network;
  private final Topology topology;
  private final Domains domains;
  private final Lanes lanes;
  private final long top;
  private final int scale;
  private final Walked[] functions;
  private final IdentityHashMap<CostTable, long[]> shared = new IdentityHashMap<>();

  /** The combinations listed: their places and sums, beyond what all of them have in common. */
  private int[] places = new int[16];

  private long[] sums = new long[16];
  private long tabulated;
  private int count;
  private int commonPlace;
  private long commonSum;
  private long[] lookedUp = new long[0];

  TupleWalk(AdditiveNetwork network, Lanes lanes, long top, int scale) {
    this.network = network;
    this.lanes = lanes;
    this.top = top;
    this.scale = scale;
    topology = network.topology;
    domains = network.domains;
    functions = new Walked[topology.functions.length];
  }

  /** Gets ready to walk a function. */
  void add(int f) {
    CostTable table = topology.functions[f].table();
    long[] costs = tabulated(table);
    Leg[] legs = new Leg[table.arity()];
    for (int k = 0; k < legs.length; k++) {
      int arc = topology.firstArc[f] + k;
      int position = topology.position[arc];
      int stride = costs == null ? 0 : 1;
      for (int later = position + 1; stride > 0 && later < legs.length; later++) {
        stride *= table.size(later);
      }
      legs[k] =
          new Leg(
              topology.head[arc],
              network.unaries[topology.head[arc]],
              network.deltas[arc],
              stride,
              position);
    }
    boolean isListed = costs == null && ListedWalk.suits(table, top);
    functions[f] =
        new Walked(
            table,
            legs,
            table.forbids(top),
            costs,
            isListed ? new ListedWalk(domains, lanes, legs, table, top, scale) : null);
  }

  private long @Nullable [] tabulated(CostTable table) {
    long tuples = table.tupleCount();
    boolean small = tuples <= TABULATED && table.listedCount() > 1 && !ListedWalk.suits(table, top);
    if (table.arity() > 2
        && (small || tuples <= WaitingFunctions.walkLimit(table))
        && tabulated < MOST_TABULATED
        && !shared.containsKey(table)) {
      tabulated += tuples;
      long[] costs = table.toArray();
      for (int i = 0; i < costs.length; i++) {
        costs[i] = scaled(costs[i]);
      }
      shared.put(table, costs);
    }
    return shared.get(table);
  }

  private long scaled(long cost) {
    return Math.min(cost, top) * scale;
  }

  /**
   * Sets the lanes' amounts to the least cost of each head value's live tuples, counting in the
   * unary costs of the other free variables from the arc {@code firstWithUnary} on, but for one. If
   * asked to, it excludes the values that have only forbidden tuples. Returns whether an amount is
   * above 0.
   */
  boolean minima(int arc, int firstWithUnary, int withoutUnary, boolean excludes) {
    Walked function = functions[topology.function[arc]];
    int first = topology.firstArc[topology.function[arc]];
    Leg head = function.legs[arc - first];
    if (function.listed != null
        && hasMoreLiveTuples(function, function.listed.length() / LOOK_UP)) {
      for (int k = 0; k < function.legs.length; k++) {
        function.extras[k] =
            extra(function.legs[k], first + k >= firstWithUnary && first + k != withoutUnary);
      }
      network.spend(function.listed.length());
      return function.listed.minima(head, function.extras, network, excludes);
    }
    count = 1;
    commonPlace = 0;
    commonSum = 0;
    for (int k = 0; k < function.legs.length; k++) {
      if (first + k != arc) {
        multiply(
            function.legs[k],
            extra(function.legs[k], first + k >= firstWithUnary && first + k != withoutUnary));
      }
    }
    network.spend((long) count * (domains.sizes[head.variable()] + 1) + 8L * function.legs.length);
    boolean raises = false;
    for (int base = 0; base < head.delta().length; base += Long.SIZE) {
      for (long left = domains.words[head.delta().word + (base >> 6)];
          left != 0;
          left &= left - 1) {
        raises |= scan(function, head, base + Long.numberOfTrailingZeros(left), excludes);
      }
    }
    return raises;
  }

  private Row extra(Leg leg, boolean withUnary) {
    return withUnary && network.isFree(leg.variable()) ? leg.unary() : lanes.zeros;
  }

  private boolean hasMoreLiveTuples(Walked function, long limit) {
    long tuples = 1;
    for (int k = 0; k < function.legs.length && tuples <= limit; k++) {
      tuples *= domains.sizes[function.legs[k].variable()];
    }
    return tuples > limit;
  }

  /**
   * Lists each combination so far once for each live value of another variable. What the first
   * value contributes is held in common, so the sums are differences, which are exact even if a Δ
   * has wrapped.
   */
  private void multiply(Leg leg, Row unary) {
    int total = count * domains.sizes[leg.variable()];
    if (total > places.length) {
      places = Arrays.copyOf(places, 2 * total);
      sums = Arrays.copyOf(sums, 2 * total);
    }
    int first = domains.next(leg.variable(), 0);
    long firstSum = lanes.get(leg.delta(), first) - lanes.get(unary, first);
    commonPlace += first * leg.stride();
    commonSum += firstSum;
    for (int block = count, b = first; block < total; block += count) {
      b = domains.next(leg.variable(), b + 1);
      int place = (b - first) * leg.stride();
      long sum = lanes.narrow(lanes.get(leg.delta(), b) - lanes.get(unary, b) - firstSum);
      for (int k = 0; k < count; k++) {
        places[block + k] = places[k] + place;
        sums[block + k] = sums[k] + sum;
      }
    }
    count = total;
  }

  private boolean scan(Walked function, Leg head, int value, boolean excludes) {
    long[] costs = function.costs == null ? lookUp(function, head, value) : function.costs;
    int start = commonPlace + value * head.stride();
    long least = costs[start];
    for (int k = 1; k < count; k++) {
      // Which one is lower is too erratic for a branch.
      long excess = costs[start + places[k]] - sums[k] - least;
      least += excess & (excess >> (Long.SIZE - 1));
    }
    long amount = lanes.narrow(least - commonSum - lanes.get(head.delta(), value));
    lanes.set(lanes.amounts, value, amount);
    if (excludes && function.isHard && !allowsOne(costs, start)) {
      network.exclude(head.variable(), value);
      return false;
    }
    return amount > 0;
  }

  private boolean allowsOne(long[] costs, int start) {
    long forbidden = top * scale;
    for (int k = 0; k < count; k++) {
      if (costs[start + places[k]] < forbidden) {
        return true;
      }
    }
    return false;
  }

  /** Asks the table for the listed combinations, in which the earliest variable changes fastest. */
  private long[] lookUp(Walked function, Leg head, int value) {
    if (lookedUp.length < count) {
      lookedUp = new long[2 * count];
    }
    for (Leg leg : function.legs) {
      function.tuple[leg.position()] = domains.next(leg.variable(), 0);
    }
    function.tuple[head.position()] = value;
    for (int k = 0; k < count; k++) {
      places[k] = k;
      lookedUp[k] = scaled(function.table.cost(function.tuple));
      advance(function, head.position());
    }
    network.spend((long) LOOK_UP * count);
    return lookedUp;
  }

  private void advance(Walked function, int fixedPosition) {
    for (Leg leg : function.legs) {
      if (leg.position() != fixedPosition) {
        int next = domains.next(leg.variable(), function.tuple[leg.position()] + 1);
        function.tuple[leg.position()] = next == NONE ? domains.next(leg.variable(), 0) : next;
        if (next != NONE) {
          return;
        }
      }
    }
  }
}
