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

  /** The part of what was left of its tree that the last doubling of its work has searched. */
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
      pace = (running.progress() - progressAtMark) / (1 + Math.ulp(1.0) - progressAtMark);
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
