package org.arcbound.solver;

import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.DiveBudget;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Search;
import org.arcbound.engine.search.Strategy;

/**
 * One thread's search: it takes subproblems from the frontier and puts back what is left of them.
 */
final class Worker implements AutoCloseable {
  /** With this many subproblems waiting, dives go on depth first to their end. */
  private static final int FRONTIER_CAPACITY = 1 << 18;

  final Strategy strategy;
  final Search search;
  final KernelChoice kernel;
  private final DiveBudget budget;
  private final Goal goal;
  private final Limits limits;
  private final List<Subproblem> left = new ArrayList<>();
  private long propagatedUnder = -1;

  Worker(Problem problem, Strategy strategy, Settings settings, Limits limits, Goal goal) {
    search = new Search(problem, strategy, limits, goal);
    this.kernel = new KernelChoice(settings.kernel, search);
    this.strategy = strategy;
    this.limits = limits;
    this.goal = goal;
    budget = new DiveBudget(search, settings.smallestDive);
  }

  /**
   * The root's bound under today's upper bound, or 0 if that has not changed since it was asked.
   */
  long refreshRoot() {
    if (goal.upperBound() == propagatedUnder) {
      return 0;
    }
    propagatedUnder = goal.upperBound();
    return search.propagateRoot();
  }

  /**
   * Makes one dive for valuations under a cap, and returns false if the frontier had nothing left.
   *
   * @param pauses whether the dive should end after a while, so that something else gets a turn
   */
  boolean dive(Frontier frontier, long cap, boolean pauses) {
    Subproblem start;
    try {
      start = frontier.take(Math.min(cap, goal.upperBound()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    if (start == null) {
      return false;
    }
    left.clear();
    search.dive(
        start,
        cap,
        pauses && frontier.size() < FRONTIER_CAPACITY ? budget.next() : Long.MAX_VALUE,
        left);
    frontier.replace(start, left);
    return true;
  }

  /** Makes one dive of a complete search and reports the dual bound. Returns whether to go on. */
  boolean advance(Frontier frontier, Incumbent incumbent, boolean pauses) {
    incumbent.prove(refreshRoot());
    boolean dived =
        !incumbent.isClosed() && !limits.isStopped() && dive(frontier, Long.MAX_VALUE, pauses);
    incumbent.prove(frontier.bound());
    return dived;
  }

  long work() {
    return search.network().work();
  }

  @Override
  public void close() {
    kernel.close();
  }
}
