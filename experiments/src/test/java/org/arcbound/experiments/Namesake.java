package org.arcbound.experiments;

import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/** A sound bound with the name of the tests' rigged one, as if its author had rewritten that. */
final class Namesake implements LowerBound {
  @Override
  public String name() {
    return "rigged";
  }

  @Override
  public Propagator attach(Network network) {
    return network::constant;
  }
}
