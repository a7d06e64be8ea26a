package org.arcbound.heuristics;

import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.ValueOrder;

/** The values as the problem lists them. */
public final class FirstValue implements ValueOrder {
  @Override
  public String name() {
    return "input";
  }

  @Override
  public String description() {
    return "as the problem lists them";
  }

  @Override
  public Selector attach(Network network) {
    return (variable, remembered) -> network.nextValue(variable, 0);
  }
}
