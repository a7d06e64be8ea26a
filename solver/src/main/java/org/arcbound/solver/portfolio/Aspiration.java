package org.arcbound.solver.portfolio;

import com.google.common.math.LongMath;
import java.util.function.LongConsumer;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.Frontier;
import org.arcbound.solver.worker.Incumbent;
import org.arcbound.solver.worker.Worker;

/**
 * Iterative deepening on cost: a complete search for solutions under a cap just over the dual
 * bound, and then under a higher one (Posta, Ferland and Michelon 2012). Where the bound is much
 * nearer to the optimum than the best solution is, most values have reduced costs over the cap, and
 * the multipliers' steps have a good target. Both make nodes cheap.
 */
final class Aspiration extends NetworkSubsolver {
  static final String NAME = "aspiration search";

  /** The first cap lies this part of the gap over the dual bound. */
  private static final int FIRST_PART = 64;

  /** The step from cap to cap doubles unless a search took this many times all before it. */
  private static final int GROWTH = 2;

  private final Incumbent incumbent;
  private Frontier frontier;
  private long step;
  private long workAtCap;

  Aspiration(Worker worker, long period, LongConsumer interleave, Incumbent incumbent) {
    super(worker, period, interleave);
    this.incumbent = incumbent;
    incumbent.prove(NAME, worker.refreshRoot());
    workAtCap = worker.work();
    step = 1 + gap() / FIRST_PART;
    frontier = capped();
  }

  private long gap() {
    return incumbent.upperBound() - incumbent.dualBound();
  }

  private Frontier capped() {
    return new Frontier(Subproblem.whole(), true, incumbent.dualBound() + Math.min(step, gap()));
  }

  @Override
  void step() {
    worker.advance(frontier, true);
    if (incumbent.dualBound() >= frontier.cap()) {
      if (worker.work() - workAtCap < GROWTH * workAtCap) {
        step = LongMath.saturatedMultiply(step, 2);
      }
      workAtCap = worker.work();
      frontier = capped();
    }
  }
}
