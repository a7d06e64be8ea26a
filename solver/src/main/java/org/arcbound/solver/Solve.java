package org.arcbound.solver;

import static org.arcbound.engine.plugin.Network.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.arcbound.engine.general.CheckedStructure;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Search;
import org.arcbound.engine.search.Strategy;
import org.arcbound.solver.presolve.Reduction;

/** One solve: from the user's problem through presolve and search to the result. */
final class Solve {
  /** A search that has done this much work, a good part of a second, can pay for more threads. */
  private static final long WORK_BEFORE_THREADS = 20_000_000;

  private final Settings settings;
  private final Problem problem;
  private final Limits limits;
  private final Incumbent incumbent;
  private final Report report;

  Solve(Settings settings, Problem problem) {
    CheckedStructure.admit(problem);
    this.settings = settings;
    this.problem = problem;
    limits = new Limits(settings.timeLimitNanos, settings.nodeLimit);
    incumbent =
        new Incumbent(problem, settings.solutions, settings.upperBound(problem), this::announce);
    report = new Report(settings, problem, limits);
  }

  Result run() {
    limits.watchCurrentThread();
    Problem pinned = Pins.apply(problem, settings.pins);
    int[] hint = Pins.byIndex(problem, settings.hints);
    try {
      tryHint(pinned, hint);
      Reduction reduction = Reduction.none(pinned);
      search(reduction, hint, Subproblem.whole());
    } catch (CancellationException e) {
      rethrowUnlessStopped(e);
    }
    return progress();
  }

  Exploration explore(Subproblem part) {
    limits.watchCurrentThread();
    List<Subproblem> open = List.of(part);
    try {
      Reduction reduction = Reduction.none(Pins.apply(problem, settings.pins));
      open =
          search(reduction, Pins.byIndex(problem, settings.hints), part)
              .waiting(incumbent.upperBound());
    } catch (CancellationException e) {
      rethrowUnlessStopped(e);
    }
    return new Exploration(progress(), open);
  }

  private void rethrowUnlessStopped(CancellationException e) {
    if (!limits.isStopped()) {
      throw e;
    }
  }

  void stop() {
    limits.stop();
  }

  Result progress() {
    return incumbent.result(report.statistics());
  }

  private void announce() {
    if (settings.listener == null && settings.gap == 0) {
      return;
    }
    Result result = progress();
    if (settings.listener != null) {
      settings.listener.accept(result);
    }
    if (settings.gap > 0 && result.best().isPresent()) {
      BigDecimal cost = result.best().get().cost();
      BigDecimal allowed = cost.abs().multiply(BigDecimal.valueOf(settings.gap));
      if (cost.subtract(result.dualBound()).abs().compareTo(allowed) <= 0) {
        limits.stop();
      }
    }
  }

  /** A hint with a value for each visible variable is the first solution, if it is feasible. */
  private void tryHint(Problem pinned, int[] hint) {
    boolean hasHidden = false;
    for (Variable<?> variable : problem.variables()) {
      hasHidden |= hint[variable.index()] == NONE;
      if (hint[variable.index()] == NONE && !variable.isHidden()) {
        return;
      }
    }
    if (!hasHidden) {
      incumbent.offer(pinned.valuation(hint), hint);
    } else if (!settings.hints.isEmpty()) {
      Problem hinted = Pins.apply(pinned, settings.hints);
      Goal goal = new ReducedGoal(incumbent, Reduction.none(hinted), hint);
      Limits own = limits.withoutNodes();
      Search completion = new Search(hinted, Auto.choose(new Settings(), hinted), own, goal);
      completion.propagateRoot();
      completion.dive(Subproblem.whole(), Long.MAX_VALUE, 10L * hint.length, new ArrayList<>());
    }
  }

  private Frontier search(Reduction reduction, int[] hint, Subproblem start) {
    Problem reduced = reduction.problem();
    Goal goal = new ReducedGoal(incumbent, reduction, hint);
    Strategy strategy = Auto.choose(settings, reduced);
    Frontier frontier = new Frontier(start, settings.uses(Technique.BEST_FIRST));
    boolean pauses = settings.threads > 1 || settings.uses(Technique.BEST_FIRST);
    try (Worker lead = new Worker(reduced, strategy, settings.kernel, limits, goal);
        Crew crew = new Crew(() -> dismiss(frontier))) {
      report.searching(strategy, lead.kernel);
      long rootBound = lead.refreshRoot();
      report.rootBound(Math.min(rootBound, incumbent.upperBound()));
      incumbent.prove(rootBound);
      while (step(lead, frontier, pauses)) {
        if (crew.isEmpty() && lead.work() >= WORK_BEFORE_THREADS) {
          for (int k = 1; k < settings.threads; k++) {
            crew.start(() -> help(reduced, strategy, goal, frontier));
          }
        }
      }
    }
    incumbent.prove(frontier.bound());
    return frontier;
  }

  private void help(Problem reduced, Strategy strategy, Goal goal, Frontier frontier) {
    try (Worker worker = new Worker(reduced, strategy, settings.kernel, limits, goal)) {
      boolean more = true;
      while (more) {
        more = step(worker, frontier, true);
      }
    } catch (CancellationException e) {
      rethrowUnlessStopped(e);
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
