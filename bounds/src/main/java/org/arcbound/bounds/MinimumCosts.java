package org.arcbound.bounds;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Cells;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/**
 * The paper's f_min: every function pays at least its minimum over the current domains. It moves no
 * cost and so takes no differences, which makes it the one bound for unfair structures.
 */
public final class MinimumCosts implements LowerBound {
  @Override
  public String name() {
    return "fmin";
  }

  @Override
  public String description() {
    return "the sum of each function's minimum; moves no cost, so it suits any structure";
  }

  @Override
  public Needs needs() {
    return Needs.NOTHING;
  }

  @Override
  public Propagator attach(Network network) {
    Cells minima = network.newCells(network.functionCount());
    int[] free = new int[network.variableCount()];
    return () -> {
      for (int j = network.nextShrunk(); j != NONE; j = network.nextShrunk()) {
        for (int arc : network.arcsOnto(j)) {
          minima.set(network.function(arc), network.minimum(network.function(arc)));
        }
      }
      long bound = network.constant();
      for (int function = 0; function < network.functionCount(); function++) {
        bound = network.combine(bound, minima.get(function));
      }
      for (int k = network.freeVariables(free) - 1; k >= 0 && !network.failed(); k--) {
        bound = network.combine(bound, leastUnaryCost(network, free[k]));
      }
      return bound;
    };
  }

  private static long leastUnaryCost(Network network, int variable) {
    long least = Long.MAX_VALUE;
    for (int a = network.nextValue(variable, 0);
        a != NONE;
        a = network.nextValue(variable, a + 1)) {
      least = Math.min(least, network.unaryCost(variable, a));
    }
    return least;
  }
}
