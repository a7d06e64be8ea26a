package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;

import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/** A search of every change to a solution. Its root gives a bound, and its end a proof. */
final class SimplexProof extends SimplexSubsolver {
  static final String NAME = "simplex search";

  private final @Nullable SimplexSearch search;
  private long workAtMark;
  private double progressAtMark;
  private volatile double pace;
  private volatile long rootBound = -1;

  SimplexProof(SolveContext context, LinearForm form) {
    super(NAME, context, form);
    search = form.isWhole() ? searchAround(form::changes) : null;
  }

  /**
   * The part of what was left of its tree that the last doubling of its work has searched. It falls
   * by half at most, since one large subtree says little of the rest.
   */
  double pace() {
    return pace;
  }

  /** As {@link SimplexSearch#rootBound}, for any thread. */
  long rootBound() {
    return rootBound;
  }

  @Override
  long step() {
    SimplexSearch running = requireNonNull(search);
    long done = advance(running);
    rootBound = running.rootBound();
    context
        .incumbent()
        .prove(NAME, running.isProof() ? context.incumbent().upperBound() : rootBound);
    if (running.work() >= 2 * workAtMark) {
      double left = 1 + Math.ulp(1.0) - progressAtMark;
      pace = Math.max(pace / 2, (running.progress() - progressAtMark) / left);
      progressAtMark = running.progress();
      workAtMark = running.work();
    }
    return done;
  }

  @Override
  public boolean isFinished() {
    return search == null || search.isFinished() || search.hasSkipped();
  }
}
