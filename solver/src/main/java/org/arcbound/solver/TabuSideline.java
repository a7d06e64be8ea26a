package org.arcbound.solver;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.CostRange;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.heuristics.TabuSearch;

/** Tabu search: a burst before the first dive, and a trickle after it. */
final class TabuSideline implements Sideline {
  private static final long FIRST_STEPS_PER_VARIABLE = 30;
  private static final long LARGEST_BURST = 3_000_000;
  private static final long SHARE = 24;

  /** The share once it has worked as long again, since its last find, as it did up to that. */
  private static final long FRUITLESS_SHARE = 96;

  private final TabuSearch tabu;
  private final Goal goal;
  private final Limits limits;
  private final long top;
  private final long firstSteps;
  private long steps;
  private long allowedWork;
  private long searchWorkSeen;
  private long workAtLastFind;

  TabuSideline(Problem problem, long seed, Goal goal, Limits limits) {
    top = CostRange.of(problem).top();
    tabu = new TabuSearch(problem, top, seed);
    firstSteps = FIRST_STEPS_PER_VARIABLE * problem.variableCount();
    this.goal = goal;
    this.limits = limits;
  }

  @Override
  public void catchUp(long searchWork) {
    long lowest = Math.min(top, goal.upperBound());
    int[] best = null;
    boolean fruitless = tabu.work() > 2 * workAtLastFind;
    allowedWork += (searchWork - searchWorkSeen) / (fruitless ? FRUITLESS_SHARE : SHARE);
    searchWorkSeen = searchWork;
    while (lowest > 0 && !limits.isStopped()) {
      if (steps < firstSteps && tabu.work() < LARGEST_BURST) {
        allowedWork = tabu.work();
      } else if (tabu.work() >= allowedWork) {
        break;
      }
      long cost = tabu.step();
      if (cost < lowest) {
        lowest = cost;
        best = tabu.assignment();
        workAtLastFind = tabu.work();
      }
      if (++steps % 64 == 0 && limits.getAsBoolean()) {
        break;
      }
    }
    if (best != null) {
      goal.accept(lowest, best);
    }
  }
}
