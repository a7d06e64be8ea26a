package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.search.Frontier;
import org.arcbound.heuristics.local.LocalSearch;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.presolve.Reduction;
import org.arcbound.solver.strategy.Footprint;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * Sets up the subsolvers of one solve, and runs them until the gap is closed or the limits strike.
 * Those that look for solutions work on the user's problem, and the {@link ProofRoles} on the
 * presolved one.
 */
public final class Portfolio {
  /** Pricing a solution takes some steps for each unit of size, and a turn at least this many. */
  private static final int SHORTEST_TURN = 40;

  private final SolveContext context;
  private final Options options;
  private final Problem original;
  private final Footprint reduced;
  private final Scheduler scheduler;
  private final Prospects prospects;
  private final ProofRoles proofs;
  private final Footprint whole;

  /** A portfolio for a problem and its reduction. The hint is for the problem. */
  public Portfolio(SolveContext context, Footprint whole, Reduction reduction, int[] hint) {
    this.context = context;
    options = context.options();
    original = whole.problem();
    reduced = reduction.problem().equals(original) ? whole : Footprint.of(reduction.problem());
    scheduler = new Scheduler(context, SHORTEST_TURN * whole.size());
    prospects = new Prospects(context);
    proofs = new ProofRoles(context, scheduler, reduction, reduced, hint);
    this.whole = whole;
  }

  /** The work done so far. */
  public long work() {
    return scheduler.work();
  }

  /** Searches what a frontier holds, and leaves in it what it has not searched. */
  public void run(Frontier frontier, PatchSolver patches) {
    try (scheduler) {
      boolean hasSums = reduced.range() != null && reduced.problem().variableCount() > 0;
      if (hasSums && options.usesForOne(Method.LOCAL_SEARCH)) {
        startSearchesForSolutions(patches);
      }
      if (hasSums && options.usesForOne(Method.SIMPLEX) && options.bound == null) {
        new SimplexRoles(context, scheduler, whole)
            .start(role -> prospects.primalShare(role, proofs.mainWork()));
      }
      if (!context.incumbent().isClosed()) {
        proofs.start(frontier);
        runThreads(frontier);
      }
    }
    context.incumbent().prove(ProofRoles.MAIN, frontier.bound());
  }

  /**
   * Local search has a first turn at once, since the strategy is chosen by what it finds, and more
   * for as long as each halves the cost.
   */
  private void startSearchesForSolutions(PatchSolver patches) {
    Role local =
        new Role(
            LocalMoves.NAME,
            Role.Purpose.SOLUTIONS,
            role -> prospects.primalShare(role, proofs.mainWork()) / proofs.restraint(),
            this::localMoves);
    scheduler.add(local);
    scheduler.add(
        new Role(
            Neighbourhoods.NAME,
            Role.Purpose.SOLUTIONS,
            this::neighbourhoodShare,
            role ->
                new Neighbourhoods(context, original, patches, options.seed + role.nextNumber())));
    long size = reduced.size();
    long perUnit = options.count(Tuning.FIRST_LOCAL_WORK);
    long most =
        Math.max(
            options.count(Tuning.MOST_FIRST_LOCAL_WORK),
            Math.min(size * size / perUnit, options.count(Tuning.LARGE_FIRST_LOCAL_WORK)));
    long before;
    do {
      before = context.incumbent().upperBound();
      scheduler.give(local, Math.min(most, size * perUnit));
    } while (context.incumbent().upperBound() < before / 2 && !context.isOver());
  }

  private @Nullable Subsolver localMoves(Role role) {
    return context.hasRoom(role.name, LocalSearch.bytesNeeded(original))
        ? new LocalMoves(
            context,
            original,
            requireNonNull(reduced.range()).hasGlobals(),
            options.seed + role.nextNumber())
        : null;
  }

  /** They wait for the main search's root, whose rounding may be far better than what they have. */
  private double neighbourhoodShare(Role role) {
    return context.incumbent().best() == null
            || !proofs.hasRoot()
            || !scheduler.isDue(Tuning.NEIGHBOURHOODS_LATER)
        ? 0
        : options.get(Tuning.NEIGHBOURHOOD_SHARE)
            * prospects.primalShare(role, proofs.mainWork())
            / proofs.restraint();
  }

  private void runThreads(Frontier frontier) {
    Runnable dismissal =
        () -> {
          context.limits().stop();
          frontier.abandon();
        };
    try (WorkerThreads threads = new WorkerThreads(dismissal)) {
      while (scheduler.turn()) {
        while (threads.size() + 1 < options.threads && scheduler.isDue(Tuning.THREADS_LATER)) {
          threads.start(this::takeTurns);
        }
      }
    } catch (Stopped e) {
      // If a helper failed, that is what stopped the solve, and closing the threads has attached
      // it.
      if (e.getSuppressed().length > 0) {
        throw WorkerThreads.unchecked(e.getSuppressed()[0]);
      }
      throw e;
    }
  }

  private void takeTurns() {
    boolean more = true;
    while (more) {
      more = scheduler.turn();
    }
    if (context.incumbent().isClosed()) {
      context.limits().stop();
    }
  }
}
