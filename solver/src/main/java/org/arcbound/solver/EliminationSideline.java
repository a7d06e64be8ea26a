package org.arcbound.solver;

import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.solver.presolve.Presolve;
import org.arcbound.solver.presolve.Reduction;

/**
 * Solves the whole problem by variable elimination if search has not closed it first. What
 * elimination costs is known beforehand, and what search costs is not. So search gets a start in
 * proportion to it, and neither can lose much to the other.
 */
final class EliminationSideline implements Sideline {
  /** Search gets a step for this many tuples, which with its sidelines is a third of their time. */
  private static final int TUPLES_PER_STEP = 8;

  private static final int ORDER_SHARE = 3;

  /** An order that costs more than this is beyond what further tries could mend. */
  private static final double HOPELESS = 0x1p38;

  private static final long MOST_ORDER_WORK = 100_000_000;

  private final Problem problem;
  private final OrderSearch orders;
  private final Goal goal;
  private final Incumbent incumbent;
  private final Report report;
  private final Limits limits;
  private boolean tried;

  EliminationSideline(
      Problem problem,
      OrderSearch orders,
      Goal goal,
      Incumbent incumbent,
      Report report,
      Limits limits) {
    this.report = report;
    this.problem = problem;
    this.orders = orders;
    this.goal = goal;
    this.incumbent = incumbent;
    this.limits = limits;
  }

  @Override
  public void catchUp(long searchWork) {
    if (tried || orders.tuples() > HOPELESS) {
      return;
    }
    orders.improve(Math.min(MOST_ORDER_WORK, searchWork / ORDER_SHARE));
    if (orders.tuples() / TUPLES_PER_STEP > (double) searchWork
        || !Presolve.hasRoomToEliminate(problem, orders.best())) {
      return;
    }
    tried = true;
    long upperBound = Math.max(1, goal.upperBound());
    Reduction reduction = Presolve.eliminate(problem, orders.best(), upperBound, limits);
    if (reduction.problem().variableCount() == 0) {
      report.eliminated(orders.best().width());
      long optimum = reduction.problem().valuation(new int[0]);
      if (optimum < reduction.problem().top()) {
        goal.accept(optimum, reduction.restore(new int[0]));
      }
      incumbent.prove(Long.MAX_VALUE);
    }
  }
}
