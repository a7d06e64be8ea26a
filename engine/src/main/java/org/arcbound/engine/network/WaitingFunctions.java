package org.arcbound.engine.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * The functions that have too many live tuples to walk. Each waits until few enough are left. In
 * the meantime a table that forbids all it does not list still removes the values that it lists
 * nowhere, or search would have to stumble on its few tuples.
 */
final class WaitingFunctions {
  /** Walking this many tuples costs less than thinking about it. */
  private static final long ALWAYS_WALKED = 64;

  private static final long COMPUTED_LIMIT = 1 << 12;
  private static final long STORED_LIMIT = 1 << 20;

  /** Arities up to this are walked however sparse they are, as far as a computed table would be. */
  private static final int SMALL_ARITY = 4;

  /** A sparse table is walked once its live tuples are at most this many times those listed. */
  private static final long DILUTION = 16;

  /** 1 for a function that waits, else 0. */
  final int[] waiting;

  private final WorkingNetwork network;
  private final Topology topology;
  private final int[][] ofVariable;
  private final int[] @Nullable [] allowedTuples;
  private final long[] supported;

  /** If the network walks lists, a table that forbids all it does not list never waits. */
  WaitingFunctions(WorkingNetwork network, long top, boolean walksLists) {
    this.network = network;
    topology = network.topology;
    waiting = new int[topology.functions.length];
    allowedTuples = new int[waiting.length][];
    for (int f = 0; f < waiting.length; f++) {
      CostTable table = topology.functions[f].table();
      if (table.tupleCount() > walkLimit(table) && !(walksLists && ListedWalk.suits(table, top))) {
        waiting[f] = 1;
        allowedTuples[f] = ListedWalk.suits(table, top) ? allowed(table, top) : null;
      }
    }
    ofVariable = new int[topology.rank.length][];
    for (int variable = 0; variable < ofVariable.length; variable++) {
      ofVariable[variable] = waitingAmong(topology.arcsOnto[variable]);
    }
    supported = new long[network.domains.words.length];
  }

  /** The most live tuples with which a function of this table is active. */
  static long walkLimit(CostTable table) {
    if (table.isComputed()) {
      return table.arity() == 2 ? STORED_LIMIT / 4 : COMPUTED_LIMIT;
    } else if (table.arity() == 2) {
      return STORED_LIMIT;
    }
    long least = table.arity() <= SMALL_ARITY ? COMPUTED_LIMIT : ALWAYS_WALKED;
    return Math.min(STORED_LIMIT, Math.max(least, DILUTION * table.listedCount()));
  }

  private static int[] allowed(CostTable table, long top) {
    IntArrayList tuples = new IntArrayList();
    table.forEachListed(
        (tuple, cost) -> {
          if (cost < top) {
            tuples.addElements(tuples.size(), tuple);
          }
        });
    return tuples.toIntArray();
  }

  private int[] waitingAmong(int[] arcs) {
    int[] found = new int[arcs.length];
    int count = 0;
    for (int arc : arcs) {
      found[count] = topology.function[arc];
      count += waiting[found[count]];
    }
    return Arrays.copyOf(found, count);
  }

  /** Whether a variable is in a function that waited at the start. */
  boolean concern(int variable) {
    return ofVariable[variable].length > 0;
  }

  /** Looks again at the functions of a variable that has lost values. */
  void revisit(int variable) {
    for (int f : ofVariable[variable]) {
      if (waiting[f] == 0 || network.graph.freeCount[f] < 2 || network.failed()) {
        continue;
      }
      int[] tuples = allowedTuples[f];
      if (isWalkable(f)) {
        wake(f);
      } else if (tuples != null) {
        removeUnlisted(topology.functions[f], tuples);
      }
    }
  }

  private boolean isWalkable(int f) {
    long limit = walkLimit(topology.functions[f].table());
    if (network.graph.freeCount[f] >= Long.SIZE) {
      return false;
    }
    long tuples = 1;
    for (int arc = topology.firstArc[f]; arc < topology.firstArc[f + 1] && tuples <= limit; arc++) {
      tuples *= network.size(topology.head[arc]);
    }
    return tuples <= limit;
  }

  /** None of its values has been given a support yet, so all its variables count as changed. */
  private void wake(int f) {
    network.trail.set(waiting, f, 0);
    for (int arc = topology.firstArc[f]; arc < topology.firstArc[f + 1]; arc++) {
      if (network.isFree(topology.head[arc])) {
        network.announce(topology.head[arc]);
      }
    }
  }

  private void removeUnlisted(CostFunction function, int[] tuples) {
    int[] firstWord = network.domains.firstWord;
    for (int start = 0; start < tuples.length; start += function.arity()) {
      if (isLive(function, tuples, start)) {
        for (int position = 0; position < function.arity(); position++) {
          int value = tuples[start + position];
          supported[firstWord[function.variable(position)] + (value >> 6)] |= 1L << value;
        }
      }
    }
    for (int position = 0; position < function.arity(); position++) {
      int variable = function.variable(position);
      for (int at = firstWord[variable]; at < firstWord[variable + 1]; at++) {
        network.retain(variable, at - firstWord[variable], supported[at]);
        supported[at] = 0;
      }
    }
    network.spend(tuples.length);
  }

  private boolean isLive(CostFunction function, int[] tuples, int start) {
    for (int position = 0; position < function.arity(); position++) {
      if (!network.contains(function.variable(position), tuples[start + position])) {
        return false;
      }
    }
    return true;
  }
}
