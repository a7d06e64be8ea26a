package org.arcbound.bounds;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Cells;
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
    /** Passes stop once this many more, at the last one's gain, would not close the gap. */
    private static final int PATIENCE = 8;

    /** Cells: the passes so far, and the last variable branched on with the size that it had. */
    private static final int PASSES = 0;

    private static final int BRANCHED = 1;
    private static final int SIZE = 2;

    private final Network network;
    private final Cells cells;
    private final int[] free;

    Sweeps(Network network) {
      this.network = network;
      cells = network.newCells(3);
      cells.set(BRANCHED, NONE);
      free = new int[network.variableCount()];
    }

    @Override
    public long propagate() {
      boolean pays = !hasOnlyRefutedAValue();
      while (pays) {
        long before = network.constant();
        pass();
        if (cells.get(BRANCHED) == NONE) {
          // With no parent's sweeps to build on, one direction alone says little.
          pass();
        }
        pays =
            !network.failed()
                && network.constant() - before > (network.limit() - network.constant()) / PATIENCE;
      }
      return network.constant();
    }

    /** One value less tells the other variables too little to be worth a pass. */
    private boolean hasOnlyRefutedAValue() {
      int variable = (int) cells.get(BRANCHED);
      return variable != NONE
          && network.size(variable) > 2
          && network.size(variable) == cells.get(SIZE) - 1;
    }

    /**
     * Goes against the last pass, even if that was the parent's, to pick up the shares that it
     * left.
     */
    private void pass() {
      boolean forward = cells.get(PASSES) % 2 == 0;
      cells.set(PASSES, cells.get(PASSES) + 1);
      int count = network.freeVariables(free);
      for (int k = 0; k < count; k++) {
        visit(free[forward ? k : count - 1 - k], forward ? Side.LATER : Side.EARLIER);
      }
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

    /** After a pass a unary row holds only a remainder, so the shares are fetched back. */
    @Override
    public void beforeBranching(int variable) {
      if (variable != cells.get(BRANCHED) || !hasOnlyRefutedAValue()) {
        network.gather(variable, Side.EARLIER);
        network.gather(variable, Side.LATER);
        network.projectUnary(variable);
      }
      cells.set(BRANCHED, variable);
      cells.set(SIZE, network.size(variable));
    }
  }
}
