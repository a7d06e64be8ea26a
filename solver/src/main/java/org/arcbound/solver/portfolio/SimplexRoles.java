package org.arcbound.solver.portfolio;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.strategy.Footprint;
import org.arcbound.solver.worker.ReducedGoal;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/** The subsolvers that work on the linear form, if the problem has one, and their shares. */
final class SimplexRoles {
  private final SolveContext context;
  private final Options options;
  private final Function<String, ReducedGoal> goals;
  private final Supplier<Optional<LinearForm>> form;
  private volatile @Nullable SimplexProof proof;

  SimplexRoles(SolveContext context, Footprint whole, Function<String, ReducedGoal> goals) {
    this.goals = goals;
    this.context = context;
    options = context.options();
    form =
        Suppliers.memoize(
            () ->
                Optional.ofNullable(
                    whole.networkBytes() > context.memory().left()
                        ? null
                        : LinearForm.of(whole.problem(), context.limits())));
  }

  /** The search of cores, with a share that holds once there is a solution. */
  Role cores(ToDoubleFunction<Role> share) {
    return new Role(
        CoreSearch.NAME,
        Role.Purpose.SOLUTIONS,
        role -> context.incumbent().best() == null ? 0 : share.applyAsDouble(role),
        role ->
            form.get().isPresent() && hasRoom(role)
                ? new CoreSearch(
                    context,
                    goals.apply(role.name),
                    form.get().get(),
                    options.seed + role.nextNumber())
                : null);
  }

  /** The proof, which waits until the cores have had some work: it gains from a good solution. */
  Role proof(Role cores) {
    return new Role(
        SimplexProof.NAME,
        Role.Purpose.SHORT_CUT,
        role -> cores.work() < options.count(Tuning.CORES_BEFORE_PROOF) ? 0 : proofShare(role),
        this::startProof);
  }

  /** It goes with its pace, once a short proof would have ended. */
  private double proofShare(Role role) {
    SimplexProof running = proof;
    double most = options.get(Tuning.MOST_SIMPLEX_SHARE);
    if (running == null || role.work() < options.count(Tuning.SIMPLEX_TRIAL)) {
      return most;
    }
    return Math.max(
        options.get(Tuning.STALE_SHARE),
        most * Math.min(1, running.pace() / options.get(Tuning.HOPEFUL_PACE)));
  }

  private @Nullable Subsolver startProof(Role role) {
    LinearForm linear = form.get().orElseThrow();
    ReducedGoal goal = goals.apply(role.name);
    int[] solution = goal.solution();
    SimplexSearch search =
        linear.isWhole() && solution != null
            ? SimplexSearch.of(linear, solution, goal.valuation(solution), linear.changes(solution))
            : null;
    proof = search != null && hasRoom(role) ? new SimplexProof(context, goal, search) : null;
    return proof;
  }

  private boolean hasRoom(Role role) {
    return context.hasRoom(role.name, SimplexSearch.MOST_BYTES);
  }
}
