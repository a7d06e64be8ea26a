package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.worker.Incumbent;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/** A subsolver that searches the linear form of the user's problem, once there is a solution. */
abstract class SimplexSubsolver implements Subsolver {
  /** A step among global functions takes about as long as this much of a search's work. */
  private static final int UNITS_PER_STEP = 8;

  /** The work between two looks at the limits. */
  private static final long SLICE = 200_000;

  final SolveContext context;
  final LinearForm form;
  private final String name;
  private long chargedBytes;

  SimplexSubsolver(String name, SolveContext context, LinearForm form) {
    this.name = name;
    this.context = context;
    this.form = form;
  }

  /** Does a short piece of work, and returns how much in a search's units. */
  abstract long step();

  /**
   * A search among the changes that are chosen for the best solution, or null if it is too large.
   */
  final @Nullable SimplexSearch searchAround(Function<int[], int[]> choice) {
    Incumbent.Best best = requireNonNull(context.incumbent().best());
    return SimplexSearch.of(
        form, best.values(), best.valuation(), choice.apply(best.values()), this::mayTake);
  }

  /** Its searches come one after another, so the budget is charged for the largest. */
  private boolean mayTake(long bytes) {
    if (bytes > chargedBytes && context.memory().tryCharge(bytes - chargedBytes)) {
      chargedBytes = bytes;
    }
    return bytes <= chargedBytes;
  }

  /** Goes on with a search for a short while, and returns the work. */
  final long advance(SimplexSearch search) {
    Incumbent incumbent = context.incumbent();
    long before = search.work();
    search.run(
        incumbent.upperBound(),
        SLICE,
        (values, valuation) -> incumbent.offer(name, valuation, values));
    return search.work() - before;
  }

  @Override
  public final long run(long work) {
    long done = 1;
    while (done < work && !isFinished() && !context.isOver()) {
      done += step() / UNITS_PER_STEP + 1;
    }
    return done;
  }
}
