package org.arcbound.solver;

import org.arcbound.bounds.AveragingSweeps;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/**
 * A cheap bound that starts from where sweeps converge. Every node inherits the root's moves, so
 * this buys much of the sweeps' strength where sweeping at each node would cost too much.
 */
final class SweptRoot implements LowerBound {
  /** Sweeps go on while each call closes this part of the gap. */
  private static final long PATIENCE = 2000;

  private static final int MOST_CALLS = 100;

  private final LowerBound below;

  SweptRoot(LowerBound below) {
    this.below = below;
  }

  @Override
  public String name() {
    return "sweep+" + below.name();
  }

  @Override
  public Needs needs() {
    return Needs.SUMS;
  }

  /** Sweeps leave the queues alone, so the other bound still finds every variable on them. */
  @Override
  public Propagator attach(Network network) {
    Propagator sweeps = new AveragingSweeps().attach(network);
    long gain = Long.MAX_VALUE;
    for (int call = 0;
        call < MOST_CALLS
            && !network.failed()
            && gain > (network.limit() - network.constant()) / PATIENCE;
        call++) {
      long before = network.constant();
      gain = sweeps.propagate() - before;
    }
    return below.attach(network);
  }
}
