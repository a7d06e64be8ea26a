package org.arcbound.solver;

import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Strategy;

/**
 * The search of one presolved problem. The calling thread dives from the frontier, gives the
 * sidelines their turns between dives, and calls in more threads once the search has proved long.
 */
final class Campaign {
  /** Until the JIT has caught up, more threads only take its core away. */
  private static final int THREADS_LATER = 3;

  private final Settings settings;
  private final Problem problem;
  private final Goal goal;
  private final Incumbent incumbent;
  private final Limits limits;

  Campaign(Settings settings, Problem problem, Goal goal, Incumbent incumbent, Limits limits) {
    this.settings = settings;
    this.problem = problem;
    this.goal = goal;
    this.incumbent = incumbent;
    this.limits = limits;
  }

  /** Searches a subproblem until it is closed or the limits strike, and returns what is left. */
  Frontier run(Subproblem start, Report report) {
    Frontier frontier = new Frontier(start, settings.uses(Technique.BEST_FIRST));
    try (Sidelines sidelines = new Sidelines(settings, problem, goal, incumbent, limits)) {
      sidelines.startTabuSearch();
      OrderSearch orders =
          settings.usesGraph() && Auto.isSums(problem) ? new OrderSearch(problem, limits) : null;
      Strategy strategy =
          Clustering.coarse(
              settings, problem, Auto.choose(settings, problem, goal.upperBound()), orders);
      try (Worker lead = new Worker(problem, strategy, settings, limits, goal)) {
        report.searching(strategy, lead.kernel);
        long rootBound = lead.refreshRoot();
        report.rootBound(Math.min(rootBound, goal.upperBound()));
        incumbent.prove(rootBound);
        sidelines.startBeside(strategy, orders, report);
        lead(lead, strategy, frontier, sidelines);
      }
    }
    incumbent.prove(frontier.bound());
    return frontier;
  }

  private void lead(Worker lead, Strategy strategy, Frontier frontier, Sidelines sidelines) {
    long threads = affordableThreads();
    boolean pauses = threads > 1 || settings.uses(Technique.BEST_FIRST) || !sidelines.isEmpty();
    try (Crew crew = new Crew(() -> dismiss(frontier))) {
      while (lead.advance(frontier, incumbent, pauses)) {
        sidelines.catchUp(lead.work());
        while (crew.size() + 1 < threads && lead.work() >= THREADS_LATER * settings.headStart) {
          crew.start(() -> help(strategy, frontier));
        }
      }
    } catch (Stopped e) {
      // If a helper failed, that is what stopped the solve, and closing the crew has attached it.
      if (e.getSuppressed().length > 0) {
        throw Crew.unchecked(e.getSuppressed()[0]);
      }
      throw e;
    }
  }

  /** Each thread has its own copy of the tables. */
  private long affordableThreads() {
    long tuples = 1;
    for (CostFunction function : problem.functions()) {
      tuples +=
          64 + Math.min(function.table().tupleCount(), function.arity() > 4 ? 1 << 12 : 1 << 20);
    }
    return Math.min(
        settings.threads, Runtime.getRuntime().maxMemory() / 2 / (4L * Long.BYTES * tuples));
  }

  private void help(Strategy strategy, Frontier frontier) {
    try (Worker worker = new Worker(problem, strategy, settings, limits, goal)) {
      boolean more = true;
      while (more) {
        more = worker.advance(frontier, incumbent, true);
      }
    } catch (Stopped expected) {
      // The solve ended before this thread was ready.
    }
  }

  private void dismiss(Frontier frontier) {
    limits.stop();
    frontier.abandon();
  }
}
