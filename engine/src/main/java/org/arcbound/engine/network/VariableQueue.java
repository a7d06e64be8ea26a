package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

/** Variables first in, first out, each at most once. */
final class VariableQueue {
  private final int[] ring;
  private final boolean[] queued;
  private int first;
  private int end;

  VariableQueue(int variableCount) {
    ring = new int[variableCount + 1];
    queued = new boolean[variableCount];
  }

  void add(int variable) {
    if (!queued[variable]) {
      queued[variable] = true;
      ring[end] = variable;
      end = end == queued.length ? 0 : end + 1;
    }
  }

  boolean isEmpty() {
    return first == end;
  }

  int poll() {
    if (isEmpty()) {
      return NONE;
    }
    int variable = ring[first];
    first = first == queued.length ? 0 : first + 1;
    queued[variable] = false;
    return variable;
  }

  void clear() {
    while (!isEmpty()) {
      poll();
    }
  }
}
