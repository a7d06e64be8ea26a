package org.arcbound.solver.portfolio;

import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.worker.ReducedGoal;
import org.arcbound.solver.worker.SolveContext;

/** A search of every change to a solution, which is a proof if it ends. */
final class SimplexProof extends SimplexSubsolver {
  static final String NAME = "simplex search";

  private final SimplexSearch search;
  private long workAtMark;
  private double progressAtMark;
  private volatile double pace;

  SimplexProof(SolveContext context, ReducedGoal goal, SimplexSearch search) {
    super(context, goal);
    this.search = search;
  }

  /** The part of what was left of its tree that the last doubling of its work has searched. */
  double pace() {
    return pace;
  }

  @Override
  long step() {
    long done = advance(search);
    if (search.work() >= 2 * workAtMark && !search.isFinished()) {
      pace = (search.progress() - progressAtMark) / (1 + Math.ulp(1.0) - progressAtMark);
      progressAtMark = search.progress();
      workAtMark = search.work();
    }
    if (search.isProof()) {
      context.incumbent().prove(NAME, context.incumbent().upperBound());
    }
    return done;
  }

  @Override
  public boolean isFinished() {
    return search.isFinished();
  }
}
