package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.presolve.Cliques;
import org.arcbound.solver.strategy.Footprint;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The subsolvers that work on the linear form, if the user's problem has one, and their shares.
 * Beside capacities, counts and the like the cores go first, since the proof gains from their
 * solutions. On tables and clauses the proof's root goes first, and both go on only if it beats
 * that of the main search.
 */
final class SimplexRoles {
  private final SolveContext context;
  private final Options options;
  private final Scheduler scheduler;
  private final Footprint whole;
  private final boolean hasCapacities;
  private final Supplier<Optional<LinearForm>> form = Suppliers.memoize(this::restate);
  private volatile @Nullable SimplexProof proof;

  SimplexRoles(SolveContext context, Scheduler scheduler, Footprint whole) {
    this.context = context;
    this.scheduler = scheduler;
    this.whole = whole;
    options = context.options();
    hasCapacities = whole.problem().functions().stream().anyMatch(SimplexRoles::isMoreThanAClause);
  }

  private static boolean isMoreThanAClause(CostFunction function) {
    return function.table() instanceof GlobalTable global && global.mostViolations() > 1;
  }

  /** Adds the roles, given what a search for solutions has earned. */
  void start(ToDoubleFunction<Role> primalShare) {
    if (whole.range() == null
        || whole.problem().functions().size() > options.count(Tuning.MOST_LINEAR_FUNCTIONS)) {
      return;
    }
    Role cores =
        scheduler.add(
            new Role(
                CoreSearch.NAME,
                Role.Purpose.SOLUTIONS,
                role -> coreShare(role, primalShare),
                role ->
                    form.get()
                        .map(
                            linear ->
                                new CoreSearch(context, linear, options.seed + role.nextNumber()))
                        .orElse(null)));
    scheduler.add(
        new Role(
            SimplexProof.NAME,
            Role.Purpose.SHORT_CUT,
            role -> mayProve(cores) ? proofShare(role) : 0,
            role -> {
              proof = form.get().map(linear -> new SimplexProof(context, linear)).orElse(null);
              return proof;
            }));
  }

  /** With no solution dearer than the best, more is forbidden, and there may be more cliques. */
  private Optional<LinearForm> restate() {
    if (whole.networkBytes() > context.memory().left()) {
      return Optional.empty();
    }
    long top = requireNonNull(context.incumbent().best()).valuation() + 1;
    ProblemBuilder builder = Problem.builder(Structures.boundedSum(top));
    Problem original = whole.problem();
    for (int variable = 0; variable < original.variableCount(); variable++) {
      builder.variable(original.domainSize(variable));
    }
    original.functions().forEach(function -> builder.add(function.scope(), function.table()));
    Problem capped = builder.build();
    LinearForm plain = LinearForm.of(capped, context.limits());
    if (plain == null) {
      return Optional.empty();
    }
    Problem hard = requireNonNullElse(Cliques.restate(capped, false, context.limits()), capped);
    Problem both = requireNonNullElse(Cliques.restateSoft(hard, context.limits()), hard);
    return Optional.ofNullable(both.equals(capped) ? plain : LinearForm.of(both, context.limits()));
  }

  private double coreShare(Role role, ToDoubleFunction<Role> primalShare) {
    if (context.incumbent().best() == null || !(hasCapacities || beatsMainRoot())) {
      return 0;
    }
    return role.work() < options.count(Tuning.FIRST_CORE_WORK)
        ? options.get(Tuning.MOST_PRIMAL_SHARE)
        : options.get(Tuning.CORE_SHARE) * primalShare.applyAsDouble(role);
  }

  private boolean mayProve(Role cores) {
    return hasCapacities
        ? cores.work() >= options.count(Tuning.FIRST_CORE_WORK)
        : context.incumbent().best() != null && scheduler.isDue(Tuning.SIMPLEX_LATER);
  }

  private boolean beatsMainRoot() {
    SimplexProof running = proof;
    long mainRoot = context.record().rootBound();
    double gap = (double) (context.incumbent().upperBound() - mainRoot);
    return running != null
        && (double) (running.rootBound() - mainRoot) >= options.get(Tuning.LEAST_CLIQUE_GAIN) * gap;
  }

  /** It fades after a trial, unless the search keeps a pace at which its end is in sight. */
  private double proofShare(Role role) {
    SimplexProof running = proof;
    if (!hasCapacities && running != null && running.rootBound() >= 0 && !beatsMainRoot()) {
      return 0;
    }
    double trial = options.get(Tuning.SIMPLEX_TRIAL) / (role.work() + 1.0);
    double hope = running == null ? 0 : running.pace() / options.get(Tuning.HOPEFUL_PACE);
    return options.get(Tuning.MOST_SIMPLEX_SHARE) * Math.min(1, Math.max(trial * trial, hope));
  }
}
