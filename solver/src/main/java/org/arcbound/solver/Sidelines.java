package org.arcbound.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.TabuSearch;
import org.jspecify.annotations.Nullable;

/** The sidelines of one campaign. */
final class Sidelines implements AutoCloseable {
  /** Tabu search does better than neighbourhoods on fewer variables than this. */
  private static final int FEWEST_FOR_NEIGHBOURHOODS = 64;

  private final Settings settings;
  private final Problem problem;
  private final Goal goal;
  private final Incumbent incumbent;
  private final Limits limits;
  private final List<Sideline> running = new ArrayList<>();

  Sidelines(Settings settings, Problem problem, Goal goal, Incumbent incumbent, Limits limits) {
    this.settings = settings;
    this.problem = problem;
    this.goal = goal;
    this.incumbent = incumbent;
    this.limits = limits;
  }

  /** Each of them is after one best solution, so none helps to enumerate. */
  private boolean allows(Technique technique) {
    return settings.uses(technique) && settings.solutions == 1;
  }

  /** Finds a first solution, by which the strategy is then chosen. */
  void startTabuSearch() {
    if (allows(Technique.LOCAL_SEARCH) && Auto.isSums(problem) && TabuSearch.suits(problem)) {
      running.add(new TabuSideline(problem, settings.seed, goal, limits));
      catchUp(0);
    }
  }

  /** Starts the others, once the root's bound is known. */
  void startBeside(Strategy strategy, @Nullable OrderSearch orders, Report report) {
    if (allows(Technique.ELIMINATION) && orders != null) {
      running.add(new EliminationSideline(problem, orders, goal, incumbent, report, limits));
    }
    if (allows(Technique.DECOMPOSITION) && orders != null) {
      Supplier<@Nullable Strategy> fine =
          () -> Clustering.fine(problem, Auto.forClusters(settings, problem), orders);
      running.add(
          new DecompositionSideline(fine, this::worker, incumbent, report, settings.headStart / 2));
    }
    if (allows(Technique.PROBING)) {
      Supplier<Worker> prober = () -> worker(Auto.choose(settings, problem, 1));
      running.add(new ProbingSideline(prober, incumbent, limits, settings.headStart / 4));
    }
    if (allows(Technique.LOCAL_SEARCH) && problem.variableCount() >= FEWEST_FOR_NEIGHBOURHOODS) {
      Supplier<Worker> undivided = () -> worker(strategy.withDecomposition(null));
      running.add(new NeighbourhoodSideline(undivided, settings.seed, goal, limits));
    }
  }

  private Worker worker(Strategy strategy) {
    return new Worker(problem, strategy, settings, limits, goal);
  }

  boolean isEmpty() {
    return running.isEmpty();
  }

  /** Gives each its turn. */
  void catchUp(long searchWork) {
    for (Sideline sideline : running) {
      if (!incumbent.isClosed()) {
        sideline.catchUp(searchWork);
      }
    }
  }

  @Override
  public void close() {
    for (Sideline sideline : running) {
      sideline.close();
    }
  }
}
