package org.arcbound.solver;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.general.CheckedStructure;
import org.arcbound.engine.kernel.WarmUp;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Search;
import org.arcbound.solver.presolve.Presolve;
import org.arcbound.solver.presolve.Reduction;

/** One solve: from the user's problem through presolve and search to the result. */
final class Solve {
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
    WarmUp warmUp = KernelChoice.warmAhead(settings.kernel, problem);
    try (warmUp) {
      tryHint(pinned, hint);
      Reduction reduction =
          Presolve.reduce(pinned, settings.presolveSteps(), settings.upperBound(problem), limits);
      report.presolved(
          problem.variableCount() - reduction.problem().variableCount(),
          reduction.removedValues(problem));
      search(settings, reduction, hint, Subproblem.whole());
    } catch (Stopped expected) {
      // What was found and proven before the stop still holds.
    }
    return progress();
  }

  Exploration explore(Subproblem part) {
    limits.watchCurrentThread();
    List<Subproblem> open = List.of(part);
    try {
      Reduction reduction = Reduction.none(Pins.apply(problem, settings.pins));
      open =
          search(settings.forOnePart(), reduction, Pins.byIndex(problem, settings.hints), part)
              .waiting(incumbent.upperBound());
    } catch (Stopped expected) {
      // What was found and proven before the stop still holds.
    }
    return new Exploration(progress(), incumbent.isClosed() ? List.of() : open);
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
    if (settings.gap > 0
        && result.best().isPresent()
        && Gap.isWithin(settings.gap, result.best().get(), result.dualBound())) {
      limits.stop();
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
      Search completion =
          new Search(hinted, Auto.choose(new Settings(), hinted, hinted.top()), own, goal);
      completion.propagateRoot();
      completion.dive(Subproblem.whole(), Long.MAX_VALUE, 10L * hint.length, new ArrayList<>());
    }
  }

  private Frontier search(Settings allowed, Reduction reduction, int[] hint, Subproblem start) {
    Goal goal = new ReducedGoal(incumbent, reduction, hint);
    return new Campaign(allowed, reduction.problem(), goal, incumbent, limits).run(start, report);
  }
}
