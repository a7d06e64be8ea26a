package org.arcbound.heuristics;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.ValueOrder;

/**
 * The value in the best solution so far, since better ones tend to lie near it; else the cheapest.
 */
public final class BestSolutionValue implements ValueOrder {
  @Override
  public String name() {
    return "best-solution";
  }

  @Override
  public String description() {
    return "the value in the best solution or the hint, else the least unary cost";
  }

  @Override
  public Selector attach(Network network) {
    return (variable, remembered) ->
        network.contains(variable, remembered)
            ? remembered
            : CheapestValue.cheapest(network, variable, NONE);
  }
}
