package org.arcbound.bounds;

import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;
import org.arcbound.engine.plugin.Side;

/**
 * Averaging sweeps, in the manner of TRW-S (Kolmogorov 2006). FDAC and EDAC move whole units and
 * stop at poor fixed points; this bound divides the unit and moves shares.
 *
 * <p>It passes over the free variables. At each it projects from the functions behind, moves the
 * minimum to c∅, and extends equal shares of the rest to the functions ahead. Then it comes back
 * the other way. These are only Project and Extend, so the trail hands each node its parent's Δ
 * tables as a warm start.
 */
public final class AveragingSweeps implements LowerBound {
  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public String description() {
    return "averaging sweeps that move fractions of cost; the strongest on Max-CSP";
  }

  @Override
  public Needs needs() {
    return Needs.SUMS;
  }

  @Override
  public int scale() {
    return 1 << 10;
  }

  @Override
  public Propagator attach(Network network) {
    return new Sweeps(network);
  }

  private static final class Sweeps implements Propagator {
    /** Sweeps stop once this many more, at the last one's gain, would not close the gap. */
    private static final int PATIENCE = 2;

    private final Network network;
    private final int[] free;

    Sweeps(Network network) {
      this.network = network;
      free = new int[network.variableCount()];
    }

    @Override
    public long propagate() {
      long gain;
      do {
        long before = network.constant();
        int count = network.freeVariables(free);
        for (int k = 0; k < count; k++) {
          visit(free[k], Side.LATER);
        }
        for (int k = count - 1; k >= 0; k--) {
          visit(free[k], Side.EARLIER);
        }
        gain = network.constant() - before;
      } while (!network.failed() && gain > (network.limit() - network.constant()) / PATIENCE);
      return network.constant();
    }

    private void visit(int variable, Side ahead) {
      Side behind = ahead.opposite();
      network.gather(variable, behind);
      network.projectUnary(variable);
      network.share(
          variable,
          ahead,
          Math.max(network.degree(variable, ahead), network.degree(variable, behind)));
    }

    /** After a sweep a unary row holds only a remainder. */
    @Override
    public void beforeBranching(int variable) {
      network.gather(variable, Side.EARLIER);
      network.gather(variable, Side.LATER);
      network.projectUnary(variable);
    }
  }
}
