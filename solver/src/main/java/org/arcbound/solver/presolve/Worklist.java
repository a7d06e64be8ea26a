package org.arcbound.solver.presolve;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.List;

/** Variables that a step has yet to look at, or to look at again. */
final class Worklist {
  private final int[] ring;
  private final boolean[] listed;
  private int first;
  private int count;

  private Worklist(int variableCount) {
    ring = new int[variableCount];
    listed = new boolean[variableCount];
  }

  static Worklist ofAll(int variableCount) {
    Worklist all = new Worklist(variableCount);
    for (int variable = 0; variable < variableCount; variable++) {
      all.add(variable);
    }
    return all;
  }

  void add(int variable) {
    if (!listed[variable]) {
      listed[variable] = true;
      ring[(first + count++) % ring.length] = variable;
    }
  }

  void addScopes(List<Factor> factors) {
    for (Factor factor : factors) {
      for (int variable : factor.scope) {
        add(variable);
      }
    }
  }

  int poll() {
    if (count == 0) {
      return NONE;
    }
    int variable = ring[first];
    first = (first + 1) % ring.length;
    count--;
    listed[variable] = false;
    return variable;
  }
}
