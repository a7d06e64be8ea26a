package org.arcbound.engine.closure;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.arcbound.engine.model.Problem;

/** What moving cost made of a problem. Threads can share it. */
public final class Closure {
  private final long bound;
  private final Supplier<Problem> problem;

  Closure(long bound, Supplier<Problem> problem) {
    this.bound = bound;
    this.problem = Suppliers.memoize(problem::get);
  }

  /** A valuation that no assignment undercuts: the top if the problem was found infeasible. */
  public long bound() {
    return bound;
  }

  /**
   * A problem over the same variables in which every assignment costs what it did before.
   *
   * @throws IllegalArgumentException if a bound moved fractions of a unit, which a problem cannot
   *     hold, or changed a function that has too many tuples to list
   */
  public Problem problem() {
    return problem.get();
  }
}
