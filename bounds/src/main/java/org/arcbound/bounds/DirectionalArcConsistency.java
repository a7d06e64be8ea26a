package org.arcbound.bounds;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/**
 * Directional arc consistency: in each function, every value of the earliest free variable has a
 * full support, a tuple that costs nothing together with the other variables' unary costs.
 *
 * <p>As in the paper, it works from the last variable to the first and extends whole unary costs,
 * so cost pools on the variables that are instantiated first.
 */
public final class DirectionalArcConsistency implements LowerBound {
  @Override
  public String name() {
    return "dac";
  }

  @Override
  public String description() {
    return "directional arc consistency: pools cost toward the variables instantiated first";
  }

  @Override
  public Propagator attach(Network network) {
    return () -> {
      do {
        for (int j = network.nextRaised(); j != NONE; j = network.nextRaised()) {
          network.projectUnary(j);
          for (int arc : network.arcsOnto(j)) {
            int function = network.function(arc);
            if (network.isActive(function) && network.earliestArc(function) != arc) {
              pool(network, function);
            }
          }
        }
      } while (network.prune());
      return network.constant();
    };
  }

  private static void pool(Network network, int function) {
    int earliest = network.earliestArc(function);
    int end = network.firstArc(function) + network.arity(function);
    for (int later = earliest + 1; later < end; later++) {
      network.extend(later);
    }
    if (network.project(earliest)) {
      network.projectUnary(network.head(earliest));
    }
  }
}
