package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.Arrays;
import org.arcbound.engine.plugin.Side;

/**
 * What is left of the topology among the free variables. For each variable and side it keeps the
 * arcs whose function has a free variable on that side, as a sparse set: a removed arc is swapped
 * past the end, so that restoring the count restores the set.
 */
final class FreeGraph {
  /** 1 for a free variable, else 0. */
  final int[] free;

  final int[] degree;
  final int[] freeCount;

  /** A function's first arc whose head is free. */
  final int[] earliest;

  /** By {@link #set}: the arcs, of which the first {@code counts[set]} are members. */
  final int[][] arcs;

  final int[] counts;
  private final int[] latest;
  private final int[] places;
  private final Topology topology;
  private final Trail trail;

  FreeGraph(Topology topology, Trail trail) {
    this.topology = topology;
    this.trail = trail;
    int variables = topology.rank.length;
    int functions = topology.functions.length;
    free = new int[variables];
    Arrays.fill(free, 1);
    freeCount = new int[functions];
    earliest = new int[functions];
    latest = new int[functions];
    for (int f = 0; f < functions; f++) {
      freeCount[f] = topology.arity(f);
      earliest[f] = topology.firstArc[f];
      latest[f] = topology.firstArc[f + 1] - 1;
    }
    degree = new int[variables];
    arcs = new int[2 * variables][];
    counts = new int[2 * variables];
    places = new int[2 * topology.head.length];
    for (int variable = 0; variable < variables; variable++) {
      degree[variable] = topology.arcsOnto[variable].length;
      fill(variable, Side.EARLIER, earliest);
      fill(variable, Side.LATER, latest);
    }
  }

  private void fill(int variable, Side side, int[] outermost) {
    int set = set(variable, side);
    arcs[set] = new int[degree[variable]];
    for (int arc : topology.arcsOnto[variable]) {
      if (arc != outermost[topology.function[arc]]) {
        places[set(arc, side)] = counts[set];
        arcs[set][counts[set]++] = arc;
      }
    }
  }

  static int set(int handle, Side side) {
    return 2 * handle + (side == Side.EARLIER ? 0 : 1);
  }

  void assign(int variable) {
    trail.set(free, variable, 0);
  }

  /**
   * Takes the head of an arc, just assigned, out of its function. Returns the arc onto the only
   * free variable if just one is left, else {@code NONE}.
   */
  int leave(int arc) {
    int f = topology.function[arc];
    if (freeCount[f] == 1) {
      return NONE;
    }
    trail.set(freeCount, f, freeCount[f] - 1);
    int last = NONE;
    if (arc == earliest[f]) {
      last = moveIn(earliest, f, 1, Side.EARLIER);
    } else if (arc == latest[f]) {
      last = moveIn(latest, f, -1, Side.LATER);
    }
    if (freeCount[f] > 1) {
      return NONE;
    }
    trail.set(degree, topology.head[last], degree[topology.head[last]] - 1);
    return last;
  }

  /** Moves one end of a function to its next free variable, which then has none on that side. */
  private int moveIn(int[] ends, int f, int step, Side side) {
    int arc = ends[f] + step;
    while (free[topology.head[arc]] == 0) {
      arc += step;
    }
    if (freeCount[f] > 1) {
      trail.set(ends, f, arc);
    }
    int set = set(topology.head[arc], side);
    int end = counts[set] - 1;
    int place = places[set(arc, side)];
    arcs[set][place] = arcs[set][end];
    places[set(arcs[set][place], side)] = place;
    arcs[set][end] = arc;
    places[set(arc, side)] = end;
    trail.set(counts, set, end);
    return arc;
  }
}
