package org.arcbound.solver.portfolio;

import java.util.HashMap;
import java.util.Map;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.worker.Incumbent;
import org.arcbound.solver.worker.SolveContext;
import org.arcbound.solver.worker.SolveRecord;

/**
 * What the course of the two bounds says about where work is best spent. Best-first search raises
 * the dual bound by about as much with each doubling of its work, which tells how far off the proof
 * is. The further, the more the user depends on good solutions. The scheduler's lock guards it.
 */
final class Prospects {
  /** The rise is taken over this many doublings, since whole costs rise in steps. */
  private static final int DOUBLINGS = 3;

  private final Options options;
  private final Incumbent incumbent;
  private final SolveRecord record;

  /** By the logarithm of the main search's work, the dual bound when it had done that much. */
  private final long[] dualBounds = new long[Long.SIZE];

  private int doublings;

  private final Map<String, Finds> findsByRole = new HashMap<>();

  /** A role's work when it last found the best solution, and when any role like it did. */
  private static final class Finds {
    long seenValuation = Long.MAX_VALUE;
    long workAtOwn;
    long workAtAny;
  }

  Prospects(SolveContext context) {
    options = context.options();
    incumbent = context.incumbent();
    record = context.record();
  }

  /** The share of a role that looks for solutions, given the main search's work. */
  double primalShare(Role role, long mainWork) {
    Incumbent.Best best = incumbent.best();
    if (best == null) {
      return options.get(Tuning.MOST_PRIMAL_SHARE) / 4;
    }
    Finds finds = findsByRole.computeIfAbsent(role.name, name -> new Finds());
    if (best.valuation() < finds.seenValuation) {
      finds.seenValuation = best.valuation();
      finds.workAtAny = findsByRole.containsKey(best.source()) ? role.work() : finds.workAtAny;
      finds.workAtOwn = best.source().equals(role.name) ? role.work() : finds.workAtOwn;
    }
    // A find by one such role shows the others that there was more to find.
    double patience =
        finds.workAtOwn + 1.5 * (double) finds.workAtAny + options.get(Tuning.HEAD_START) / 8;
    double recency = Math.min(1, patience / (role.work() + 1.0));
    double freshness = Math.max(options.get(Tuning.STALE_SHARE), recency * recency);
    double distance = doublingsLeft(mainWork) / options.get(Tuning.EVEN_DOUBLINGS);
    // Most solves that close at all close soon, and have their best solution at once.
    double most =
        Math.min(
            options.get(Tuning.MOST_PRIMAL_SHARE),
            0.125
                + (mainWork / 4.0 + 2.0 * (double) finds.workAtAny)
                    / (options.get(Tuning.HEAD_START) + 1));
    double gap = 1 - (double) incumbent.dualBound() / (double) incumbent.upperBound();
    most = Math.min(most, gap / options.get(Tuning.EVEN_PRIMAL_GAP));
    return freshness
        * Math.max(options.get(Tuning.LEAST_PRIMAL_SHARE), Math.min(most, distance * distance));
  }

  private double doublingsLeft(long mainWork) {
    long dualBound = incumbent.dualBound();
    for (int now = Long.SIZE - Long.numberOfLeadingZeros(mainWork); doublings < now; ) {
      dualBounds[++doublings] = dualBound;
    }
    // Half a unit may be under way unseen.
    long earlier = Math.max(record.rootBound(), dualBounds[Math.max(0, doublings - DOUBLINGS + 1)]);
    double rise = (Math.max(0, dualBound - earlier) + 0.5) / DOUBLINGS;
    return (double) (incumbent.upperBound() - dualBound) / rise;
  }
}
