package org.arcbound.solver.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.DiveBudget;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Search;
import org.arcbound.engine.search.Strategy;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Tuning;
import org.jspecify.annotations.Nullable;

/** One search: it takes subproblems from a frontier and puts back what is left of them. */
public final class Worker implements AutoCloseable {
  /** A subproblem with the decisions that it shares with no other, and room for the rest. */
  private static final int BYTES_PER_SUBPROBLEM = 1024;

  /** A root that takes more work than this waits until the search has had as much. */
  private static final long CHEAP_ROOT = 1_000_000;

  private final SolveContext context;
  private final Strategy strategy;
  private final ReducedGoal goal;
  private final Search search;
  private final KernelChoice kernel;
  private final DiveBudget budget;
  private final long frontierCapacity;
  private final List<Subproblem> left = new ArrayList<>();
  private long propagatedUnder = -1;
  private long rootWork;
  private long propagatedAt;
  private final boolean roundsRoot;
  private long roundedAt;

  /**
   * Builds the network.
   *
   * @throws org.arcbound.engine.network.Stopped if the limits strike before that is done
   */
  public Worker(SolveContext context, Problem problem, Strategy strategy, ReducedGoal goal) {
    this.context = context;
    this.strategy = strategy;
    this.goal = goal;
    roundsRoot =
        context.options().bound == null
            && context.options().usesForOne(Method.LOCAL_SEARCH)
            && strategy.bound().scale() > 1;
    search = new Search(problem, strategy, context.limits(), goal);
    context.record().counting(search.network().counters());
    kernel = new KernelChoice(context.options().kernel, search.network());
    search.beforeEachNode(kernel);
    budget = new DiveBudget(search, context.options().count(Tuning.SMALLEST_DIVE));
    frontierCapacity =
        Math.min(
            context.options().count(Tuning.FRONTIER_CAPACITY),
            context.memory().total() / BYTES_PER_SUBPROBLEM);
  }

  /** How it searches. */
  public Strategy strategy() {
    return strategy;
  }

  /** Tells whether it is on the vector kernel, without keeping its network alive. */
  BooleanSupplier usesVectors() {
    return kernel.usesVectors()::get;
  }

  /** Runs something every so often while it works. */
  public void whileWorking(Runnable action) {
    search.atEachPoll(action);
  }

  /**
   * The root's bound, or 0 if it is too soon to ask again. It is not once the upper bound has
   * fallen or the work has doubled, since a long search can afford more at the root.
   */
  public long refreshRoot() {
    boolean isAffordable = work() - propagatedAt + CHEAP_ROOT >= rootWork;
    if ((goal.upperBound() == propagatedUnder || !isAffordable) && work() < 2 * propagatedAt) {
      return 0;
    }
    propagatedUnder = goal.upperBound();
    long before = work();
    long bound = search.propagateRoot();
    propagatedAt = work();
    rootWork = propagatedAt - before;
    if (roundsRoot) {
      round();
    }
    return bound;
  }

  /**
   * Makes one dive of a complete search and reports the dual bound. Returns whether to go on.
   *
   * @param pauses whether the dive should end after a while, so that something else gets a turn
   */
  public boolean advance(Frontier frontier, boolean pauses) {
    context.incumbent().prove(goal.name(), refreshRoot());
    Subproblem start =
        context.incumbent().isClosed() || context.limits().isStopped() ? null : take(frontier);
    if (start != null) {
      left.clear();
      search.dive(
          start,
          frontier.cap(),
          pauses && frontier.size() < frontierCapacity ? budget.next() : Long.MAX_VALUE,
          left);
      frontier.replace(start, left);
    }
    context.incumbent().prove(goal.name(), frontier.bound());
    return start != null;
  }

  private @Nullable Subproblem take(Frontier frontier) {
    try {
      return frontier.take(goal.upperBound());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  /**
   * Searches from the root for valuations under a cap, for about this many nodes, and forgets what
   * is left. Returns whether nothing was.
   */
  public boolean exhausts(long cap, long nodes) {
    left.clear();
    search.dive(Subproblem.whole(), cap, nodes, left);
    return left.isEmpty();
  }

  /** The work of its network so far. */
  public long work() {
    return search.network().work();
  }

  @Override
  public void close() {
    kernel.close();
  }

  /** Rounds the root whenever the work has doubled, so that it stays a small part. */
  private void round() {
    if (work() >= 2 * roundedAt) {
      int[] assignment = search.roundRoot();
      roundedAt = work();
      if (assignment != null) {
        goal.propose("rounding", assignment);
      }
    }
  }
}
