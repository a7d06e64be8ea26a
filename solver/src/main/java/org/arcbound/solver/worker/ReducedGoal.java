package org.arcbound.solver.worker;

import org.arcbound.engine.search.Goal;
import org.arcbound.solver.presolve.Reduction;

/** The incumbent as one search of the presolved problem sees it. */
public final class ReducedGoal implements Goal {
  private final String name;
  private final Incumbent incumbent;
  private final Reduction reduction;
  private int[] remembered;
  private long rememberedValuation = Long.MAX_VALUE;

  /** The goal of a search with this name, which follows a hint until there is a solution. */
  public ReducedGoal(String name, Incumbent incumbent, Reduction reduction, int[] hint) {
    this.name = name;
    this.incumbent = incumbent;
    this.reduction = reduction;
    remembered = reduction.reduce(hint);
  }

  /** What the search is called where it has found or proven something. */
  public String name() {
    return name;
  }

  @Override
  public long upperBound() {
    return incumbent.upperBound();
  }

  @Override
  public void accept(long valuation, int[] assignment) {
    incumbent.offer(name, valuation, reduction.restore(assignment));
  }

  @Override
  public int remembered(int variable) {
    Incumbent.Best best = incumbent.best();
    if (best != null && best.valuation() < rememberedValuation) {
      rememberedValuation = best.valuation();
      remembered = reduction.reduce(best.values());
    }
    return remembered[variable];
  }

  /** Passes on an assignment that no search has priced. */
  void propose(String finder, int[] assignment) {
    if (reduction.problem().valuation(assignment)
        < Math.min(upperBound(), reduction.problem().top())) {
      incumbent.offer(finder, reduction.restore(assignment));
    }
  }
}
