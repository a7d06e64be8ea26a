package org.arcbound.solver;

import java.util.function.Supplier;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Probing from below: asks only for a solution that meets the root's bound. A nearly satisfiable
 * problem defeats a falling upper bound, since every violation still allowed blunts propagation,
 * yet is easy when none is allowed. The probe gets as much work as the main search, for as long as
 * that fails to raise the dual bound. If it finds nothing, it raises the bound itself.
 */
final class ProbingSideline implements Sideline {
  private final Supplier<Worker> workers;
  private final Incumbent incumbent;
  private final Limits limits;
  private final Frontier frontier = new Frontier(Subproblem.whole(), false);
  private final long cap;
  private final long headStart;
  private @Nullable Worker worker;
  private boolean hopeless;

  /** Makes its own worker once the main search has done {@code headStart} work. */
  ProbingSideline(Supplier<Worker> workers, Incumbent incumbent, Limits limits, long headStart) {
    this.workers = workers;
    this.incumbent = incumbent;
    this.limits = limits;
    this.headStart = headStart;
    cap = incumbent.dualBound() + 1;
  }

  @Override
  public void catchUp(long searchWork) {
    if (searchWork < headStart || !isWanted()) {
      return;
    }
    if (worker == null) {
      worker = workers.get();
      // With a weaker bound than the main search, the probe would have a gap to close.
      hopeless = worker.refreshRoot() < cap - 1;
    }
    while (isWanted() && worker.work() <= searchWork) {
      worker.dive(frontier, cap, true);
      incumbent.prove(Math.min(cap, frontier.bound()));
    }
  }

  private boolean isWanted() {
    return !hopeless
        && incumbent.dualBound() < cap
        && cap < incumbent.upperBound()
        && !limits.isStopped();
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
    }
  }
}
