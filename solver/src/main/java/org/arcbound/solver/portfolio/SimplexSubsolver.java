package org.arcbound.solver.portfolio;

import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.worker.ReducedGoal;
import org.arcbound.solver.worker.SolveContext;

/** A subsolver that searches the linear form of the presolved problem. */
abstract class SimplexSubsolver implements Subsolver {
  /** A step among global functions takes about as long as this much of a search's work. */
  private static final int UNITS_PER_STEP = 10;

  /** The work between two looks at the limits. */
  private static final long SLICE = 200_000;

  final SolveContext context;
  final ReducedGoal goal;

  SimplexSubsolver(SolveContext context, ReducedGoal goal) {
    this.goal = goal;
    this.context = context;
  }

  /** Does a short piece of work, and returns how much in a search's units. */
  abstract long step();

  /** Goes on with a search for a short while, and returns the work. */
  final long advance(SimplexSearch search) {
    long before = search.work();
    search.run(goal.upperBound(), SLICE, (values, valuation) -> goal.accept(valuation, values));
    return search.work() - before;
  }

  @Override
  public final long run(long work) {
    long done = 1;
    while (done < work && !isFinished() && !context.isOver()) {
      done += step() / UNITS_PER_STEP + 1;
    }
    return done;
  }
}
