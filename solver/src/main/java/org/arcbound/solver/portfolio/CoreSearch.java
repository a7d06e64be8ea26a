package org.arcbound.solver.portfolio;

import org.arcbound.solver.linear.CoreChoice;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.worker.ReducedGoal;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * Searches one core after another around the best solution. Cores grow while their searches finish,
 * and shrink while they do not.
 */
final class CoreSearch extends SimplexSubsolver {
  static final String NAME = "core search";

  private static final int SMALLEST_CORE = 8;
  private static final int FIRST_CORE = 24;

  /** After this many cores too large and none that gained, each may take twice the work. */
  private static final int PATIENCE = 8;

  /** In a search's work, choosing a core and setting it up, for each unit of the form's size. */
  private static final int SET_UP = 8;

  private final LinearForm form;
  private final CoreChoice choice;
  private @Nullable SimplexSearch search;
  private long upperBoundAtStart;
  private int size = FIRST_CORE;
  private long budget;
  private int failures;

  CoreSearch(SolveContext context, ReducedGoal goal, LinearForm form, long seed) {
    super(context, goal);
    this.form = form;
    choice = new CoreChoice(form, seed);
    budget = Math.max(context.options().count(Tuning.CORE_WORK), SET_UP * form.size());
  }

  @Override
  long step() {
    if (search == null) {
      return start();
    }
    long done = advance(search);
    if (search.isFinished() || search.work() > budget) {
      choice.learn(search);
      resize(search.isFinished(), search.work());
      search = null;
    }
    return done;
  }

  private long start() {
    int[] solution = goal.solution();
    if (solution == null) {
      return Math.max(budget, SET_UP * form.size());
    }
    upperBoundAtStart = context.incumbent().upperBound();
    int[] entries = choice.choose(solution, size);
    size = Math.max(1, entries.length);
    search = SimplexSearch.of(form, solution, goal.valuation(solution), entries);
    if (search == null) {
      resize(false, budget);
    }
    return SET_UP * form.size() + (search == null ? budget : search.work());
  }

  private void resize(boolean hasFinished, long work) {
    int change = 1 + size / (work < budget / 8 ? 8 : 32);
    size = Math.max(SMALLEST_CORE, size + (hasFinished ? change : -change));
    boolean hasGained = context.incumbent().upperBound() < upperBoundAtStart;
    failures = hasGained ? 0 : failures + (hasFinished ? 0 : 1);
    if (failures >= PATIENCE && search != null) {
      failures = 0;
      budget *= 2;
    }
  }
}
