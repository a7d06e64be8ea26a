package org.arcbound.engine.network;

import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/** A bound that asks for a scale and leaves the moves to the test. */
record Idle(int scale) implements LowerBound {
  @Override
  public String name() {
    return "idle";
  }

  @Override
  public Propagator attach(Network network) {
    return network::constant;
  }
}
