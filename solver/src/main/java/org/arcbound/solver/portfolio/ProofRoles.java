package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.network.CostRange;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Strategy;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.presolve.GlobalForm;
import org.arcbound.solver.presolve.Reduction;
import org.arcbound.solver.strategy.Auto;
import org.arcbound.solver.strategy.Clustering;
import org.arcbound.solver.strategy.Footprint;
import org.arcbound.solver.worker.ReducedGoal;
import org.arcbound.solver.worker.SolveContext;
import org.arcbound.solver.worker.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The subsolvers that can close the gap from below, all on the presolved problem, and their shares.
 */
final class ProofRoles {
  static final String MAIN = "tree search";
  private static final String GLOBAL_FORM = "search of the global form";
  private static final String CLUSTERS = "search over clusters";

  private final SolveContext context;
  private final Options options;
  private final Scheduler scheduler;
  private final Reduction reduction;
  private final Problem problem;
  private final Footprint footprint;
  private final int[] hint;
  private final Auto auto;
  private final Frontier globalFrontier = new Frontier(Subproblem.whole(), true);
  private final AtomicBoolean hasRoot = new AtomicBoolean();
  private boolean isNarrow;
  private @Nullable Role main;
  private @Nullable Role globalForm;

  ProofRoles(
      SolveContext context,
      Scheduler scheduler,
      Reduction reduction,
      Footprint footprint,
      int[] hint) {
    this.context = context;
    this.scheduler = scheduler;
    this.reduction = reduction;
    this.footprint = footprint;
    this.hint = hint;
    options = context.options();
    problem = reduction.problem();
    auto = new Auto(options, footprint, context.memory().total());
  }

  /** Adds the roles, and builds the main search on the calling thread. */
  void start(Frontier frontier) {
    context.memory().charge(footprint.networkBytes());
    OrderSearch orders = orders();
    isNarrow =
        orders != null
            && options.uses(Method.DECOMPOSITION)
            && Clustering.isNarrow(options, problem, orders);
    long upperBound = context.incumbent().upperBound();
    Strategy plain = isNarrow ? auto.besideClusters(upperBound) : auto.choose(upperBound);
    Strategy strategy =
        orders == null
            ? plain
            : Clustering.coarse(options, problem, plain, orders, context.limits());

    main =
        scheduler.add(
            new Role(
                MAIN,
                Role.Purpose.MAIN,
                role -> isOutdone(frontier) ? 1 / options.get(Tuning.LEADER_SHARE) : 1,
                role -> mainSearch(role, strategy, frontier)));
    if (orders != null && options.uses(Method.ELIMINATION)) {
      addShortCut(
          EliminationRace.NAME,
          role ->
              EliminationRace.hasWork(options, orders, mainWork())
                  ? options.get(Tuning.ELIMINATION_SHARE)
                  : 0,
          role -> new EliminationRace(context, problem, orders, goal(role.name), this::mainWork));
    }
    if (orders != null && options.uses(Method.DECOMPOSITION)) {
      addShortCut(
          CLUSTERS, role -> isPast(0.5) ? clusterShare() : 0, role -> clusterSearch(role, orders));
    }
    if (options.usesForOne(Method.CLIQUES) && auto.isSums()) {
      globalForm =
          addShortCut(
              GLOBAL_FORM,
              role -> hasRoot.get() && isPast(0.25) ? globalFormShare(frontier) : 0,
              role -> globalFormSearch(role, orders));
    }
    if (options.usesForOne(Method.PROBING)) {
      addShortCut(
          Probing.NAME, role -> hasRoot.get() && isPast(0.25) ? probeShare() : 0, this::probing);
      addShortCut(
          Aspiration.NAME,
          role -> hasRoot.get() && isAspiring() ? options.get(Tuning.ASPIRATION_SHARE) : 0,
          role -> aspiration(role, plain));
    }
    scheduler.give(requireNonNull(main), 0);
  }

  private @Nullable OrderSearch orders() {
    boolean isWanted =
        options.usesForOne(Method.ELIMINATION)
            || options.usesForOne(Method.COMPONENTS)
            || options.usesForOne(Method.DECOMPOSITION);
    try {
      return isWanted && auto.isSums() && footprint.networkBytes() <= context.memory().left()
          ? new OrderSearch(problem, context.limits())
          : null;
    } catch (OutOfMemoryError e) {
      context.record().note("The search for a tree decomposition ran out of memory and gave up.");
      return null;
    }
  }

  private Role addShortCut(
      String name, ToDoubleFunction<Role> share, Function<Role, @Nullable Subsolver> maker) {
    return scheduler.add(new Role(name, Role.Purpose.SHORT_CUT, share, maker));
  }

  private @Nullable Subsolver mainSearch(Role role, Strategy strategy, Frontier frontier) {
    boolean isFirst = role.nextNumber() == 0;
    if (!isFirst && !context.hasRoom("another thread's search", footprint.networkBytes())) {
      return null;
    }
    Worker worker = new Worker(context, problem, strategy, goal(MAIN));
    Subsolver search =
        new TreeSearch(
            worker, scheduler.longestTurn(), interleaving(role), frontier, pauses(), done -> {});
    if (isFirst) {
      context.record().searching(worker);
      long rootBound = worker.refreshRoot();
      context.record().rootBound(Math.min(rootBound, context.incumbent().upperBound()));
      context.incumbent().prove(MAIN, rootBound);
      hasRoot.set(true);
    }
    return search;
  }

  /** Where bounds are weak and the width is small, recorded subtrees do what pruning cannot. */
  private @Nullable Subsolver clusterSearch(Role role, OrderSearch orders) {
    Strategy strategy =
        Clustering.fine(options, problem, auto.forClusters(), orders, context.limits());
    if (strategy == null || !context.hasRoom(role.name, footprint.networkBytes())) {
      return null;
    }
    return secondSearch(
        role,
        new Worker(context, problem, strategy, goal(role.name)),
        new Frontier(Subproblem.whole(), true));
  }

  /** It grows with the gap that the main search leaves at the root. */
  private double clusterShare() {
    long rootBound = context.record().rootBound();
    double gap = (double) (context.incumbent().upperBound() - rootBound) / (rootBound + 1.0);
    return Math.max(
        options.get(Tuning.LEAST_CLUSTER_SHARE),
        Math.min(options.get(Tuning.MOST_CLUSTER_SHARE), gap / options.get(Tuning.EVEN_GAP)));
  }

  private @Nullable Subsolver globalFormSearch(Role role, @Nullable OrderSearch orders) {
    Problem restated =
        footprint.networkBytes() > context.memory().left()
            ? null
            : GlobalForm.of(problem, context.limits());
    if (restated == null) {
      return null;
    }
    Footprint measured = Footprint.of(restated);
    if (measured.range() == null || !context.hasRoom(role.name, measured.networkBytes())) {
      return null;
    }
    Strategy plain =
        new Auto(options, measured, context.memory().total())
            .choose(context.incumbent().upperBound());
    Strategy strategy =
        orders == null
            ? plain
            : Clustering.coarse(options, restated, plain, orders, context.limits());
    Worker worker = new Worker(context, restated, strategy, goal(role.name));
    Subsolver search = secondSearch(role, worker, globalFrontier);
    long plainBound = context.record().rootBound();
    long bound = worker.refreshRoot();
    context.incumbent().prove(role.name, bound);
    double gap = (double) (context.incumbent().upperBound() - plainBound);
    if ((double) (bound - plainBound) < options.get(Tuning.LEAST_CLIQUE_GAIN) * gap) {
      search.close();
      return null;
    }
    return search;
  }

  private double globalFormShare(Frontier mainFrontier) {
    return globalFrontier.bound() == 0 || isOutdone(mainFrontier)
        ? 1
        : 1 / options.get(Tuning.LEADER_SHARE);
  }

  /** Whether the global form is being searched, and has the higher bound. */
  private boolean isOutdone(Frontier mainFrontier) {
    return globalForm != null
        && globalForm.work() > 0
        && !globalForm.isRetired()
        && globalFrontier.bound() >= mainFrontier.bound();
  }

  private Subsolver secondSearch(Role role, Worker searcher, Frontier frontier) {
    return new TreeSearch(
        searcher,
        scheduler.longestTurn(),
        interleaving(role),
        frontier,
        true,
        worker -> {
          if (context.incumbent().isClosed()) {
            context.record().searching(worker);
          }
        });
  }

  private @Nullable Subsolver probing(Role role) {
    if (!context.hasRoom(role.name, footprint.networkBytes())) {
      return null;
    }
    Worker worker = new Worker(context, problem, auto.forRestarts(), goal(role.name));
    return new Probing(
        worker, scheduler.longestTurn(), interleaving(role), context, problem.variableCount());
  }

  /** A probe has a chance while the main search has hardly raised the dual bound. */
  private double probeShare() {
    long risen = context.incumbent().dualBound() - context.record().rootBound();
    return context.incumbent().best() == null
        ? 1
        : risen > options.count(Tuning.PROBE_REACH) || isAspiring() ? 0 : 1 / (1.0 + risen);
  }

  private @Nullable Subsolver aspiration(Role role, Strategy strategy) {
    if (!context.hasRoom(role.name, footprint.networkBytes())) {
      return null;
    }
    Worker worker = new Worker(context, problem, strategy, goal(role.name));
    return new Aspiration(worker, scheduler.longestTurn(), interleaving(role), context.incumbent());
  }

  /** A cap helps where multipliers give the bound, once there is a gap to place it in. */
  private boolean isAspiring() {
    return hasGlobals()
        && context.incumbent().best() != null
        && context.incumbent().dualBound() > 0;
  }

  private LongConsumer interleaving(Role role) {
    return done -> scheduler.interleave(role, done);
  }

  private ReducedGoal goal(String name) {
    return new ReducedGoal(name, context.incumbent(), reduction, hint);
  }

  /** Whether the main search has its first bound. */
  boolean hasRoot() {
    return hasRoot.get();
  }

  /** The work of the main search, in either form. */
  long mainWork() {
    return (main == null ? 0 : main.work()) + (globalForm == null ? 0 : globalForm.work());
  }

  /** Whether the main search has had this many head starts. */
  boolean isPast(double headStarts) {
    return (double) mainWork() >= headStarts * options.get(Tuning.HEAD_START);
  }

  /** A search that is alone and depth first dives once. */
  private boolean pauses() {
    return options.threads > 1 || options.uses(Method.BEST_FIRST) || scheduler.roleCount() > 1;
  }

  /**
   * By how much the search for solutions should hold back at first. A narrow problem has a proof in
   * sight whatever its bound does, and on tables alone a dive that follows the bound may well end
   * at the optimum.
   */
  double restraint() {
    if (isPast(options.get(Tuning.PROOF_PATIENCE))) {
      return 1;
    }
    return isNarrow
        ? options.get(Tuning.LEADER_SHARE)
        : hasGlobals() ? 1 : options.get(Tuning.MOST_PRIMAL_SHARE);
  }

  private boolean hasGlobals() {
    CostRange range = footprint.range();
    return range != null && range.hasGlobals();
  }
}
