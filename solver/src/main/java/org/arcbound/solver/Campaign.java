package org.arcbound.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Search;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.TabuSearch;

/**
 * The search of one presolved problem. The calling thread dives from the frontier, gives the
 * sidelines their turns between dives, and calls in more threads once the search has proved long.
 */
final class Campaign {
  /** Tabu search does better on fewer variables than this. */
  private static final int FEWEST_FOR_NEIGHBOURHOODS = Integer.getInteger("lnsvars", 64);

  private final Settings settings;
  private final Problem problem;
  private final Goal goal;
  private final Incumbent incumbent;
  private final Limits limits;
  private final List<Sideline> sidelines = new ArrayList<>();

  Campaign(Settings settings, Problem problem, Goal goal, Incumbent incumbent, Limits limits) {
    this.settings = settings;
    this.problem = problem;
    this.goal = goal;
    this.incumbent = incumbent;
    this.limits = limits;
  }

  /** Searches a subproblem until it is closed or the limits strike, and returns what is left. */
  Frontier run(Subproblem start, Report report) {
    startTabuSearch();
    Strategy strategy = Auto.choose(settings, problem, goal, limits);
    if (settings.solutions == 1 && Auto.isSums(problem) && settings.usesGraph()) {
      OrderSearch orders = new OrderSearch(problem, limits);
      strategy =
          strategy.withDecomposition(
              Clustering.choose(settings, problem, strategy.bound(), orders));
      if (settings.uses(Technique.ELIMINATION)) {
        sidelines.add(new EliminationSideline(problem, orders, goal, incumbent, limits));
      }
    }
    return search(start, strategy, report);
  }

  private Frontier search(Subproblem start, Strategy strategy, Report report) {
    Frontier frontier = new Frontier(start, settings.uses(Technique.BEST_FIRST));
    try (Worker lead = new Worker(problem, strategy, settings, limits, goal);
        Crew crew = new Crew(() -> dismiss(frontier))) {
      report.searching(strategy, lead.kernel);
      long rootBound = lead.refreshRoot();
      report.rootBound(Math.min(rootBound, goal.upperBound()));
      incumbent.prove(rootBound);
      addSidelines(strategy, lead);
      boolean pauses =
          settings.threads > 1 || settings.uses(Technique.BEST_FIRST) || !sidelines.isEmpty();
      long searchWork = 0;
      for (long before = lead.work(); step(lead, frontier, pauses); before = lead.work()) {
        searchWork += lead.work() - before;
        for (Sideline sideline : sidelines) {
          if (!incumbent.isClosed()) {
            sideline.catchUp(searchWork);
          }
        }
        if (crew.isEmpty() && searchWork >= settings.workBeforeThreads) {
          for (int k = 1; k < affordableThreads(); k++) {
            crew.start(() -> help(strategy, frontier));
          }
        }
      }
      if (Boolean.getBoolean("short")) System.setProperty("work", "" + lead.work());
    }
    incumbent.prove(frontier.bound());
    return frontier;
  }

  private void startTabuSearch() {
    if (searchesLocally() && Auto.isSums(problem) && TabuSearch.suits(problem)) {
      sidelines.add(new TabuSideline(problem, settings.seed, goal, limits));
      sidelines.get(0).catchUp(0);
    }
  }

  private boolean searchesLocally() {
    return settings.uses(Technique.LOCAL_SEARCH) && settings.solutions == 1;
  }

  private void addSidelines(Strategy strategy, Worker lead) {
    if (settings.uses(Technique.PROBING) && settings.solutions == 1) {
      sidelines.add(new ProbingSideline(lead, incumbent, limits));
    }
    if (searchesLocally() && problem.variableCount() >= FEWEST_FOR_NEIGHBOURHOODS) {
      Strategy undivided = strategy.withDecomposition(null);
      sidelines.add(
          new NeighbourhoodSideline(
              () -> new Search(problem, undivided, limits, goal), settings.seed, goal, limits));
    }
  }

  /** Each thread has its own copy of the tables. */
  private long affordableThreads() {
    long tuples = 1;
    for (CostFunction function : problem.functions()) {
      tuples += 64 + Math.min(function.table().listedCount(), 1 << 20);
    }
    return Math.min(
        settings.threads, Runtime.getRuntime().maxMemory() / 2 / (4L * Long.BYTES * tuples));
  }

  private void help(Strategy strategy, Frontier frontier) {
    try (Worker worker = new Worker(problem, strategy, settings, limits, goal)) {
      boolean more = true;
      while (more) {
        more = step(worker, frontier, true);
      }
    } catch (CancellationException e) {
      if (!limits.isStopped()) {
        throw e;
      }
    }
  }

  /** Makes one dive, and returns whether to go on. */
  private boolean step(Worker worker, Frontier frontier, boolean pauses) {
    incumbent.prove(worker.refreshRoot());
    if (incumbent.isClosed()
        || limits.isStopped()
        || !worker.dive(frontier, Long.MAX_VALUE, pauses)) {
      return false;
    }
    incumbent.prove(frontier.bound());
    return true;
  }

  private void dismiss(Frontier frontier) {
    limits.stop();
    frontier.abandon();
  }
}
