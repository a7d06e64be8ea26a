package org.arcbound.engine.search;

import java.util.Arrays;
import java.util.Collection;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.network.WorkingNetwork;

/**
 * The decisions from the start of a dive to its current node. A decision is open while its negation
 * is still to be tried; each open one holds a level of the network.
 */
final class Path {
  private int[] variables = new int[16];
  private Decision.Relation[] relations = new Decision.Relation[16];
  private int[] values = new int[16];
  private long[] bounds = new long[16];
  private int[] firstFreeRanks = new int[16];
  private boolean[] open = new boolean[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  int lastVariable() {
    return variables[size - 1];
  }

  /** The bound of the node at which the last decision was taken. */
  long lastBound() {
    return bounds[size - 1];
  }

  /** No variable of a lower rank was free when the last decision was taken. */
  int lastFirstFreeRank() {
    return firstFreeRanks[size - 1];
  }

  void add(int variable, Decision.Relation relation, int value, long bound, int firstFreeRank) {
    if (size == open.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      relations = Arrays.copyOf(relations, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      bounds = Arrays.copyOf(bounds, 2 * size);
      firstFreeRanks = Arrays.copyOf(firstFreeRanks, 2 * size);
      open = Arrays.copyOf(open, 2 * size);
    }
    variables[size] = variable;
    relations[size] = relation;
    values[size] = value;
    bounds[size] = bound;
    firstFreeRanks[size] = firstFreeRank;
    open[size++] = true;
  }

  void applyLast(WorkingNetwork network) {
    network.restrict(variables[size - 1], relations[size - 1], values[size - 1]);
  }

  /**
   * Undoes decisions up to the last open one whose bound is under {@code upperBound}, and negates
   * that without applying it. Returns false if there is none, and the path is then empty.
   */
  boolean backtrack(WorkingNetwork network, long upperBound) {
    for (; size > 0; size--) {
      if (open[size - 1]) {
        network.pop();
        if (bounds[size - 1] < upperBound) {
          relations[size - 1] = relations[size - 1].negation();
          open[size - 1] = false;
          return true;
        }
      }
    }
    return false;
  }

  /** Hands over the current node and the negation of each open decision, and undoes them all. */
  void suspend(WorkingNetwork network, Subproblem start, long bound, Collection<Subproblem> into) {
    Subproblem node = start;
    for (int k = 0; k < size; k++) {
      if (open[k]) {
        into.add(
            node.then(new Decision(variables[k], relations[k].negation(), values[k]))
                .withBound(bounds[k]));
        network.pop();
      }
      node = node.then(new Decision(variables[k], relations[k], values[k]));
    }
    into.add(node.withBound(bound));
    size = 0;
  }
}
