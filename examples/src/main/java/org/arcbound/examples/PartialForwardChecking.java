package org.arcbound.examples;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.plugin.Cells;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.Propagator;

/**
 * Partial forward checking with directed arc-inconsistency counts (Wallace 1994), as a plug-in.
 *
 * <p>A value pays its unary cost, which holds its conflicts with assigned variables, and its count:
 * the least that it can cost in each binary function to a later variable. Each function is counted
 * at one end only, so the cheapest values of all variables add up to a lower bound.
 */
public final class PartialForwardChecking implements LowerBound {
  @Override
  public String name() {
    return "pfc";
  }

  @Override
  public String description() {
    return "partial forward checking with directed arc-inconsistency counts";
  }

  @Override
  public Needs needs() {
    return Needs.NOTHING;
  }

  @Override
  public Propagator attach(Network network) {
    return new Counts(network);
  }

  private static final class Counts implements Propagator {
    private final Network network;
    private final Cells[] counts;
    private final int[] free;

    /** The cheapest values of the free variables from each one on, combined. */
    private final long[] onward;

    private final int[] pair = new int[2];

    Counts(Network network) {
      this.network = network;
      free = new int[network.variableCount()];
      onward = new long[free.length + 1];
      counts = new Cells[free.length];
      for (int x = 0; x < counts.length; x++) {
        counts[x] = network.newCells(network.initialSize(x));
      }
    }

    @Override
    public long propagate() {
      while (true) {
        for (int y = network.nextShrunk(); y != NONE; y = network.nextShrunk()) {
          for (int arc : network.arcsOnto(y)) {
            recount(network.head(network.firstArc(network.function(arc))));
          }
        }
        int count = network.freeVariables(free);
        onward[count] = 0;
        for (int k = count - 1; k >= 0; k--) {
          onward[k] = network.combine(cheapest(free[k]), onward[k + 1]);
        }
        long bound = network.combine(network.constant(), onward[0]);
        if (network.failed() || bound > network.limit() || !removeOne(count)) {
          return bound;
        }
      }
    }

    private void recount(int x) {
      for (int a = network.nextValue(x, 0); a != NONE; a = network.nextValue(x, a + 1)) {
        long count = 0;
        for (int arc : network.arcsOnto(x)) {
          int f = network.function(arc);
          if (network.arity(f) == 2 && network.isActive(f) && arc == network.firstArc(f)) {
            count = network.combine(count, least(f, a, network.head(arc + 1)));
          }
        }
        counts[x].set(a, count);
      }
    }

    private long least(int function, int a, int y) {
      long least = Long.MAX_VALUE;
      for (int b = network.nextValue(y, 0); b != NONE; b = network.nextValue(y, b + 1)) {
        pair[0] = a;
        pair[1] = b;
        least = Math.min(least, network.cost(function, pair));
      }
      return least;
    }

    private long price(int x, int a) {
      return network.combine(network.unaryCost(x, a), counts[x].get(a));
    }

    private long cheapest(int x) {
      long least = Long.MAX_VALUE;
      for (int a = network.nextValue(x, 0); a != NONE; a = network.nextValue(x, a + 1)) {
        least = Math.min(least, price(x, a));
      }
      return least;
    }

    /** Only one, since a removal can assign variables and so leave the counts out of date. */
    private boolean removeOne(int count) {
      long before = network.constant();
      for (int k = 0; k < count; k++) {
        int x = free[k];
        long others = network.combine(before, onward[k + 1]);
        for (int a = network.nextValue(x, 0); a != NONE; a = network.nextValue(x, a + 1)) {
          if (network.combine(others, price(x, a)) > network.limit()) {
            network.remove(x, a);
            return true;
          }
        }
        before = network.combine(before, cheapest(x));
      }
      return false;
    }
  }
}
