package org.arcbound.solver.portfolio;

import java.util.BitSet;
import org.arcbound.engine.model.CostFunction;

/**
 * Partition crossover (Beuvin and others 2021). The variables on which two solutions differ fall
 * into components that no function joins, so each can be taken from the solution in which it costs
 * less. The child is never worse than either.
 */
final class Crossover {
  private Crossover() {}

  /** Improves one solution in place by another, and returns by how much. */
  static long improve(int[] values, int[] other, Patch patch) {
    boolean[] reached = new boolean[values.length];
    BitSet crossed = new BitSet();
    long gain = 0;
    for (int start = 0; start < values.length; start++) {
      if (values[start] != other[start] && !reached[start]) {
        patch.clear();
        patch.add(start);
        for (int next = 0; next < patch.size(); next++) {
          reached[patch.variables.getInt(next)] = true;
          addDiffering(patch, patch.variables.getInt(next), values, other, crossed);
        }
        long saving = patch.cost(values) - patch.cost(other);
        for (int k = 0; saving > 0 && k < patch.size(); k++) {
          values[patch.variables.getInt(k)] = other[patch.variables.getInt(k)];
        }
        gain += Math.max(0, saving);
      }
    }
    patch.spend(values.length);
    return gain;
  }

  private static void addDiffering(
      Patch patch, int variable, int[] values, int[] other, BitSet crossed) {
    for (int k = 0; k < patch.occurrences.count(variable); k++) {
      int f = patch.occurrences.function(variable, k);
      CostFunction function = patch.problem.functions().get(f);
      for (int position = 0; !crossed.get(f) && position < function.arity(); position++) {
        if (values[function.variable(position)] != other[function.variable(position)]) {
          patch.add(function.variable(position));
        }
      }
      crossed.set(f);
    }
  }
}
