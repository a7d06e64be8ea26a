package org.arcbound.solver.portfolio;

import org.arcbound.solver.linear.CoreChoice;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.options.Tuning;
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
  private static final int SET_UP = 16;

  private final CoreChoice choice;
  private @Nullable SimplexSearch search;
  private long upperBoundAtStart;
  private int size = FIRST_CORE;
  private long budget;
  private int failures;

  CoreSearch(SolveContext context, LinearForm form, long seed) {
    super(NAME, context, form);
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
      resize(search.isFinished() && !search.hasSkipped(), search.work());
      search = null;
    }
    return done;
  }

  private long start() {
    upperBoundAtStart = context.incumbent().upperBound();
    search = searchAround(solution -> choice.choose(solution, size));
    if (search == null) {
      resize(false, 0);
    }
    return SET_UP * form.size()
        + (search == null ? context.options().count(Tuning.CORE_WORK) : search.work());
  }

  /** The step is the larger the less of the budget the search has taken. */
  private void resize(boolean wasComplete, long work) {
    int change = 1 + size / (work < budget / 32 ? 2 : work < budget / 8 ? 8 : 32);
    long wanted = Math.min(form.size(), size + (wasComplete ? change : -change));
    size = (int) Math.max(SMALLEST_CORE, wanted);
    boolean hasGained = context.incumbent().upperBound() < upperBoundAtStart;
    failures = hasGained ? 0 : failures + (work > budget ? 1 : 0);
    if (failures == PATIENCE) {
      failures = 0;
      budget *= 2;
    }
  }
}
