package org.arcbound.engine.closure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.closure.Vcsp.Arc;
import org.arcbound.engine.valuation.ValuationStructure;

/**
 * The paper's (2, f_min)-irreducibility. The most that any rewriting of two variables' functions
 * can contribute to f_min is the optimum of those functions, so it is enough to try that.
 */
final class ArcIrreducibility {
  private ArcIrreducibility() {}

  static boolean holds(Vcsp vcsp) {
    long fmin = vcsp.fmin();
    for (int i = 0; i < vcsp.variableCount(); i++) {
      Map<Integer, List<Arc>> byNeighbour = new HashMap<>();
      for (Arc arc : vcsp.arcsOnto(i)) {
        if (arc.function().arity() == 2) {
          int j = arc.function().variable(1 - arc.position());
          byNeighbour.computeIfAbsent(j, unused -> new ArrayList<>()).add(arc);
        }
      }
      for (Map.Entry<Integer, List<Arc>> pair : byNeighbour.entrySet()) {
        long gain = gain(vcsp, i, pair.getKey(), pair.getValue());
        if (vcsp.structure().combine(fmin, gain) > fmin) {
          return false;
        }
      }
    }
    return true;
  }

  private static long gain(Vcsp vcsp, int i, int j, List<Arc> arcs) {
    ValuationStructure structure = vcsp.structure();
    long explicit = structure.combine(vcsp.leastUnaryCost(i), vcsp.leastUnaryCost(j));
    for (Arc arc : arcs) {
      explicit = structure.combine(explicit, arc.function().minimum());
    }
    long optimum = structure.top();
    for (int a = 0; a < vcsp.size(i); a++) {
      for (int b = 0; b < vcsp.size(j); b++) {
        long cost = structure.combine(vcsp.unaryCost(i, a), vcsp.unaryCost(j, b));
        for (Arc arc : arcs) {
          int[] tuple = arc.position() == 0 ? new int[] {a, b} : new int[] {b, a};
          cost = structure.combine(cost, arc.function().cost(tuple));
        }
        optimum = Math.min(optimum, cost);
      }
    }
    return structure.difference(optimum, explicit);
  }
}
