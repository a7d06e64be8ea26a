package org.arcbound.engine.search;

import org.arcbound.engine.model.Decision;
import org.arcbound.engine.network.WorkingNetwork;
import org.arcbound.engine.plugin.Propagator;
import org.arcbound.engine.plugin.ValueOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads an assignment off the costs as a bound has moved them, as TRW-S does (Kolmogorov 2006).
 * Each variable in turn takes its cheapest value, and only the network reacts. So it takes the work
 * of one pass, where a dive runs the bound at every variable.
 */
final class Rounding {
  private Rounding() {}

  /**
   * A value for each variable, or null if it meets one for which none is left. The network must be
   * at the root, and is left there with no limit but the top.
   */
  static int @Nullable [] of(
      WorkingNetwork network, Propagator propagator, ValueOrder.Selector values, Goal goal) {
    int count = network.variableCount();
    int levels = 1;
    network.push();
    network.focus(0, count, count);
    network.setUpperBound(Long.MAX_VALUE);
    for (int rank = 0; rank < count && !network.failed(); ) {
      int variable = network.variableAt(rank);
      if (network.isFree(variable)) {
        propagator.beforeBranching(variable);
      }
      if (!network.isFree(variable)) {
        rank++;
      } else if (!network.failed()
          && assigns(network, variable, values.select(variable, goal.remembered(variable)))) {
        levels++;
      }
    }
    int[] assignment = network.failed() ? null : new int[count];
    for (int variable = 0; assignment != null && variable < count; variable++) {
      assignment[variable] = network.nextValue(variable, 0);
    }
    for (; levels > 0; levels--) {
      network.pop();
    }
    return assignment;
  }

  /** Assigns a value on a new level, or removes it if that fails. */
  private static boolean assigns(WorkingNetwork network, int variable, int value) {
    network.push();
    network.spend(network.size(variable));
    network.restrict(variable, Decision.Relation.EQUAL, value);
    if (!network.failed()) {
      return true;
    }
    network.pop();
    network.restrict(variable, Decision.Relation.DIFFERENT, value);
    return false;
  }
}
