package org.arcbound.solver.pipeline;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.arcbound.engine.general.CheckedStructure;
import org.arcbound.engine.kernel.WarmUp;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.network.NetworkPlan;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Limits;
import org.arcbound.heuristics.local.Greedy;
import org.arcbound.solver.options.KernelWish;
import org.arcbound.solver.options.MemoryBudget;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.portfolio.PatchSolver;
import org.arcbound.solver.portfolio.Portfolio;
import org.arcbound.solver.presolve.Presolve;
import org.arcbound.solver.presolve.Reduction;
import org.arcbound.solver.presolve.Step;
import org.arcbound.solver.strategy.Footprint;
import org.arcbound.solver.worker.Incumbent;
import org.arcbound.solver.worker.KernelChoice;
import org.arcbound.solver.worker.Outcome;
import org.arcbound.solver.worker.SolveContext;
import org.arcbound.solver.worker.SolveRecord;
import org.jspecify.annotations.Nullable;

/** One solve: from the user's problem through presolve and the portfolio to the outcome. */
public final class Solve {
  /** What setting up a pipeline takes, in work, for each unit of its problem's size. */
  private static final int SET_UP = 100;

  private final Options options;
  private final Problem problem;
  private final Limits limits;
  private final SolveContext context;
  private final @Nullable Consumer<Outcome> listener;
  private long work;

  /** A solve whose time runs from now, and that tells a listener of each improvement. */
  public Solve(Options options, Problem problem, @Nullable Consumer<Outcome> listener) {
    this(options, problem, listener, new Limits(options.timeLimitNanos, options.nodeLimit));
    CheckedStructure.admit(problem);
  }

  private Solve(
      Options options, Problem problem, @Nullable Consumer<Outcome> listener, Limits limits) {
    this.options = options;
    this.problem = problem;
    this.listener = listener;
    this.limits = limits;
    context =
        new SolveContext(
            options,
            limits,
            new MemoryBudget(
                options.memoryLimit > 0 ? options.memoryLimit : MemoryBudget.freeHeap()),
            new Incumbent(
                problem, options.solutions, options.upperBound(problem), limits, this::announce),
            new SolveRecord(options, problem, limits));
  }

  /** Solves on the calling thread. */
  public Outcome run() {
    limits.watchCurrentThread();
    Problem pinned = Pins.apply(problem, options.pins);
    int[] hint = Pins.byIndex(problem, options.hints);
    if (options.bound != null) {
      NetworkPlan.requireSuited(options.bound, problem.structure());
    }
    Hints.tryComplete(context, problem, pinned, hint);
    WarmUp warmUp = KernelChoice.warmAhead(options.kernel, problem);
    try (warmUp) {
      untilStopped(() -> solve(PolledTables.apply(pinned, limits), hint));
    }
    return progress();
  }

  /**
   * Searches one part of the problem, with nothing that would not keep to its decisions, and
   * returns the parts that are left. The options must allow no method but best-first search.
   */
  public List<Subproblem> explore(Subproblem part) {
    limits.watchCurrentThread();
    Problem pinned = PolledTables.apply(Pins.apply(problem, options.pins), limits);
    int[] hint = Pins.byIndex(problem, options.hints);
    Frontier frontier = new Frontier(part, options.uses(Method.BEST_FIRST));
    untilStopped(() -> search(Footprint.of(pinned), Reduction.none(pinned), hint, frontier));
    return context.incumbent().isClosed()
        ? List.of()
        : frontier.left(context.incumbent().upperBound());
  }

  /** What was found and proven before a stop, or before memory ran out, still holds. */
  private void untilStopped(Runnable steps) {
    try {
      steps.run();
    } catch (Stopped expected) {
      limits.stop();
    } catch (OutOfMemoryError e) {
      context.record().note("The solve ran out of memory and gave up.");
    }
  }

  /** Asks it to stop. */
  public void stop() {
    limits.stop();
  }

  /** What it has now. */
  public Outcome progress() {
    return context.incumbent().outcome(context.record());
  }

  private void solve(Problem pinned, int[] hint) {
    Footprint footprint = Footprint.of(pinned);
    boolean isSums = footprint.range() != null;
    if (!isSums && problem.structure().isAdditive()) {
      context
          .record()
          .note(
              "The costs can add up to more than 62 bits, so the solve ran without presolve, local search and the tuned network. Use coarser units, or fewer priorities.");
    }
    if (isSums
        && options.usesForOne(Method.LOCAL_SEARCH)
        && context.incumbent().best() == null
        && !limits.getAsBoolean()) {
      startGreedily(pinned);
    }
    if (!context.incumbent().isClosed()) {
      Reduction reduction = presolve(footprint);
      search(
          footprint,
          reduction,
          hint,
          new Frontier(Subproblem.whole(), options.uses(Method.BEST_FIRST)));
    }
  }

  private void startGreedily(Problem pinned) {
    try {
      int[] values = Greedy.assign(pinned, done -> !limits.getAsBoolean());
      if (values != null && Pins.hold(problem, options.pins, values)) {
        context.incumbent().offer("greedy", values);
      }
    } catch (OutOfMemoryError e) {
      context.record().note("The greedy start ran out of memory and gave up.");
    }
  }

  private Reduction presolve(Footprint footprint) {
    Problem pinned = footprint.problem();
    Set<Step> steps = steps(options);
    work += SET_UP * footprint.size();
    if (!steps.isEmpty() && footprint.presolveBytes() > context.memory().left()) {
      context.record().note("The memory budget had no room for presolve.");
      return Reduction.none(pinned);
    }
    try {
      Reduction reduction =
          Presolve.reduce(pinned, steps, context.incumbent().upperBound(), limits);
      context
          .record()
          .presolved(
              problem.variableCount() - reduction.problem().variableCount(),
              reduction.removedValues(problem));
      work += reduction.work();
      return reduction;
    } catch (OutOfMemoryError e) {
      context.record().note("Presolve ran out of memory and gave up.");
      return Reduction.none(pinned);
    }
  }

  private void search(Footprint pinned, Reduction reduction, int[] hint, Frontier frontier) {
    Portfolio portfolio = new Portfolio(context, pinned, reduction, hint);
    portfolio.run(frontier, this::solvePatch);
    work += portfolio.work();
  }

  private PatchSolver.Answer solvePatch(Problem patch, long most) {
    Options inner = options.copy();
    inner.methods.removeAll(
        Set.of(
            Method.LOCAL_SEARCH,
            Method.PROBING,
            Method.DECOMPOSITION,
            Method.CLIQUES,
            Method.SIMPLEX));
    inner.methods.add(Method.BEST_FIRST);
    inner.kernel = context.record().usesVectors() ? KernelWish.VECTOR : KernelWish.PLAIN;
    inner.threads = 1;
    inner.workLimit = most;
    inner.memoryLimit = context.memory().total();
    inner.gap = 0;
    inner.upperBound = null;
    inner.pins = Map.of();
    Solve solve = new Solve(inner, patch, null, limits.withoutNodes());
    int[] noHint = Pins.byIndex(patch, Map.of());
    solve.untilStopped(() -> solve.solve(patch, noHint));
    Incumbent found = solve.context.incumbent();
    Incumbent.Best best = found.best();
    return new PatchSolver.Answer(
        best == null ? null : best.values(), found.upperBound(), found.isClosed(), solve.work);
  }

  private void announce() {
    if (listener == null && options.gap == 0) {
      return;
    }
    Outcome outcome = progress();
    if (listener != null) {
      listener.accept(outcome);
    }
    if (options.gap > 0
        && !outcome.solutions().isEmpty()
        && Gap.isWithin(options.gap, outcome.solutions().get(0), outcome.dualCost())) {
      limits.stop();
    }
  }

  /** The steps of presolve that the options allow. */
  public static Set<Step> steps(Options options) {
    Set<Step> steps = EnumSet.noneOf(Step.class);
    for (Step step : Step.values()) {
      if (options.uses(Method.valueOf(step.name()))
          && (options.solutions == 1 || step.keepsEverySolution())) {
        steps.add(step);
      }
    }
    return steps;
  }
}
