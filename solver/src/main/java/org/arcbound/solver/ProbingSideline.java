package org.arcbound.solver;

import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Probing from below: asks only for a solution that meets the dual bound. A nearly satisfiable
 * problem defeats a falling upper bound, since every violation that is still allowed blunts
 * propagation, yet is easy when none is allowed. A probe that fails raises the dual bound.
 */
final class ProbingSideline implements Sideline {
  /** Each further probe costs many times the one before. */
  private static final int PROBES = 2;

  private final Worker worker;
  private final Incumbent incumbent;
  private final Limits limits;
  private @Nullable Frontier frontier;
  private int probes;
  private long cap;
  private long work;

  ProbingSideline(Worker worker, Incumbent incumbent, Limits limits) {
    this.worker = worker;
    this.incumbent = incumbent;
    this.limits = limits;
  }

  @Override
  public void catchUp(long searchWork) {
    while (probes < PROBES && work <= searchWork && !limits.isStopped()) {
      if (frontier == null) {
        cap = incumbent.dualBound() + 1;
        frontier = new Frontier(Subproblem.whole(), false);
      }
      if (cap >= incumbent.upperBound() || cap <= incumbent.dualBound()) {
        probes = PROBES;
        return;
      }
      long before = worker.work();
      if (!worker.dive(frontier, cap, true)) {
        incumbent.prove(cap);
        frontier = null;
        probes++;
      }
      work += worker.work() - before + 1;
    }
  }
}
