package org.arcbound.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;

/**
 * What a solve has found and proven so far, on the user's own problem. Every solution is priced
 * again here before anyone sees it. Shared by the threads of the solve.
 */
final class Incumbent {
  private final Problem problem;
  private final int capacity;
  private final Runnable onChange;

  /** Best first. */
  private final List<Solution> solutions = new ArrayList<>();

  /** The solutions kept by their visible values, if more than one is wanted. */
  private final Map<IntList, Solution> byValues = new HashMap<>();

  private volatile long upperBound;
  private long dualBound;

  /** Keeps this many best solutions under an upper bound, and reports each change to them. */
  Incumbent(Problem problem, int capacity, long upperBound, Runnable onChange) {
    this.problem = problem;
    this.capacity = capacity;
    this.upperBound = upperBound;
    this.onChange = onChange;
  }

  /** Prices an assignment to which a search has given this valuation. */
  static Solution verified(Problem problem, int[] assignment, long valuation) {
    Solution solution = new Solution(problem, assignment);
    if (solution.valuation() != valuation) {
      throw new IllegalStateException(
          "The search took a solution to cost "
              + valuation
              + ", but it costs "
              + solution.valuation()
              + ". A plug-in has lost or made up cost, or a cost function is not pure.");
    }
    return solution;
  }

  long upperBound() {
    return upperBound;
  }

  /** Returns whether the assignment is now the best solution. */
  synchronized boolean offer(long valuation, int[] assignment) {
    if (valuation >= upperBound) {
      return false;
    }
    Solution solution = withBestHiddenValues(verified(problem, assignment, valuation));
    if (capacity > 1 && !displacesTwin(solution)) {
      return false;
    }
    int at = solutions.size();
    while (at > 0 && solutions.get(at - 1).valuation() > solution.valuation()) {
      at--;
    }
    solutions.add(at, solution);
    if (solutions.size() > capacity) {
      forget(solutions.remove(capacity));
    }
    if (solutions.size() == capacity) {
      upperBound = solutions.get(capacity - 1).valuation();
    }
    if (at == 0) {
      onChange.run();
    }
    return at == 0;
  }

  /** A search may meet visible values first under hidden ones that overstate their cost. */
  private Solution withBestHiddenValues(Solution found) {
    int[] visible = found.values();
    return visible.length == problem.variableCount() ? found : Solution.of(problem, visible);
  }

  /** Solutions that differ only on hidden variables are one, and the cheaper stands for it. */
  private boolean displacesTwin(Solution solution) {
    IntList values = IntArrayList.wrap(solution.values());
    Solution twin = byValues.get(values);
    if (twin != null && twin.valuation() <= solution.valuation()) {
      return false;
    } else if (twin != null) {
      solutions.remove(twin);
    }
    byValues.put(values, solution);
    return true;
  }

  private void forget(Solution solution) {
    if (capacity > 1) {
      byValues.remove(IntArrayList.wrap(solution.values()));
    }
  }

  /** Hears that every solution under the upper bound that is not kept here costs at least this. */
  synchronized void prove(long bound) {
    long before = dualBound();
    dualBound = Math.max(dualBound, bound);
    if (dualBound() > before) {
      onChange.run();
    }
  }

  /** Whether nothing is left to find. */
  synchronized boolean isClosed() {
    return dualBound >= upperBound;
  }

  synchronized long dualBound() {
    return Math.min(dualBound, solutions.isEmpty() ? upperBound : solutions.get(0).valuation());
  }

  synchronized boolean hasSolution() {
    return !solutions.isEmpty();
  }

  synchronized Result result(Statistics statistics) {
    BigDecimal bound = problem.objective().cost(dualBound());
    if (solutions.isEmpty()) {
      return new Result(
          isClosed() ? Status.INFEASIBLE : Status.UNKNOWN, solutions, bound, statistics);
    }
    return isClosed()
        ? new Result(Status.OPTIMAL, solutions, solutions.get(0).cost(), statistics)
        : new Result(Status.FEASIBLE, solutions, bound, statistics);
  }
}
