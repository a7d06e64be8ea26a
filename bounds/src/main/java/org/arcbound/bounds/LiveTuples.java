package org.arcbound.bounds;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Network;

/** A cursor over the live tuples of a function that give one of its variables one value. */
final class LiveTuples {
  private final Network network;
  private final int[] tuple;
  private int function;
  private int firstArc;
  private int arity;
  private int fixed;

  LiveTuples(Network network) {
    this.network = network;
    int widest = 0;
    for (int f = 0; f < network.functionCount(); f++) {
      widest = Math.max(widest, network.arity(f));
    }
    tuple = new int[widest];
  }

  /** Goes to the first tuple in which the head of an arc has a value. */
  void start(int arc, int value) {
    function = network.function(arc);
    firstArc = network.firstArc(function);
    arity = network.arity(function);
    fixed = arc - firstArc;
    for (int position = 0; position < arity; position++) {
      tuple[position] = position == fixed ? value : network.nextValue(variable(position), 0);
    }
  }

  /** Goes to the next tuple, or back to the first and returns false. */
  boolean advance() {
    for (int position = arity - 1; position >= 0; position--) {
      if (position != fixed) {
        int next = network.nextValue(variable(position), tuple[position] + 1);
        if (next != NONE) {
          tuple[position] = next;
          return true;
        }
        tuple[position] = network.nextValue(variable(position), 0);
      }
    }
    return false;
  }

  int arity() {
    return arity;
  }

  int arc(int position) {
    return firstArc + position;
  }

  int variable(int position) {
    return network.head(firstArc + position);
  }

  int value(int position) {
    return tuple[position];
  }

  long cost() {
    return network.cost(function, tuple);
  }
}
