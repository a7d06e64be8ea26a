package org.arcbound.solver.presolve;

import static org.arcbound.engine.plugin.Network.NONE;

import org.jspecify.annotations.Nullable;

/**
 * Adds each factor to one whose scope includes its own. A bound sees the minimum of the sum, which
 * can be more than the sum of the minima, and has fewer functions to visit.
 */
final class Merging {
  private Merging() {}

  static void apply(Draft draft) {
    for (Factor factor : draft.factors()) {
      draft.checkpoint();
      Factor host = factor.dropped ? null : host(draft, factor);
      while (host != null) {
        Factor sum = host.plus(factor, draft);
        factor.drop();
        draft.replace(host, sum);
        factor = sum;
        host = host(draft, sum);
      }
    }
  }

  private static @Nullable Factor host(Draft draft, Factor factor) {
    int quietest = factor.scope[0];
    for (int variable : factor.scope) {
      quietest = draft.roughDegree(variable) < draft.roughDegree(quietest) ? variable : quietest;
    }
    if (draft.isBusy(quietest)) {
      return null;
    }
    for (Factor other : draft.factorsOf(quietest)) {
      if (!other.equals(factor) && includes(other, factor)) {
        return other;
      }
    }
    return null;
  }

  private static boolean includes(Factor host, Factor factor) {
    for (int variable : factor.scope) {
      if (host.position(variable) == NONE) {
        return false;
      }
    }
    return true;
  }
}
