package org.arcbound.solver;

import org.arcbound.engine.search.Goal;
import org.arcbound.solver.presolve.Reduction;

/** The incumbent as a search of the presolved problem sees it. */
final class ReducedGoal implements Goal {
  private final Incumbent incumbent;
  private final Reduction reduction;
  private volatile int[] remembered;

  ReducedGoal(Incumbent incumbent, Reduction reduction, int[] hint) {
    this.incumbent = incumbent;
    this.reduction = reduction;
    remembered = reduction.reduce(hint);
  }

  @Override
  public long upperBound() {
    return incumbent.upperBound();
  }

  @Override
  public void accept(long valuation, int[] assignment) {
    if (incumbent.offer(valuation, reduction.restore(assignment))) {
      remembered = assignment.clone();
    }
  }

  @Override
  public int remembered(int variable) {
    return remembered[variable];
  }
}
