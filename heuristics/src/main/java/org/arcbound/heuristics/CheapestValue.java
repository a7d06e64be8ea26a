package org.arcbound.heuristics;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.ValueOrder;

/** The value with the least unary cost. Of equals it takes the remembered one, else the first. */
public final class CheapestValue implements ValueOrder {
  @Override
  public String name() {
    return "min-cost";
  }

  @Override
  public String description() {
    return "the least unary cost";
  }

  @Override
  public Selector attach(Network network) {
    return (variable, remembered) -> cheapest(network, variable, remembered);
  }

  static int cheapest(Network network, int variable, int remembered) {
    int chosen =
        network.contains(variable, remembered) ? remembered : network.nextValue(variable, 0);
    long least = network.unaryCost(variable, chosen);
    for (int a = network.nextValue(variable, 0);
        a != NONE;
        a = network.nextValue(variable, a + 1)) {
      if (network.unaryCost(variable, a) < least) {
        least = network.unaryCost(variable, a);
        chosen = a;
      }
    }
    return chosen;
  }
}
