package org.arcbound.engine.model;

import java.math.BigDecimal;
import java.util.Arrays;

/** A value for each variable of a problem, priced on that problem. Immutable. */
public final class Solution {
  private final Problem problem;
  private final int[] assignment;
  private final long valuation;

  /**
   * Prices a value index for each variable, hidden ones included. The array is copied.
   *
   * @throws IllegalArgumentException unless there is one valid index for each variable
   */
  public Solution(Problem problem, int[] assignment) {
    this.problem = problem;
    this.assignment = assignment.clone();
    this.valuation = problem.valuation(this.assignment);
  }

  /** The problem that it assigns. */
  public Problem problem() {
    return problem;
  }

  /**
   * The value of a variable.
   *
   * @throws IllegalArgumentException if the variable belongs to another problem
   */
  public <T> T value(Variable<T> variable) {
    return variable.values().get(assignment[problem.indexOf(variable)]);
  }

  /** A new array with the value index of each variable that is not hidden, in order. */
  public int[] values() {
    int[] visible = new int[assignment.length];
    int count = 0;
    for (Variable<?> variable : problem.variables()) {
      if (!variable.isHidden()) {
        visible[count++] = assignment[variable.index()];
      }
    }
    return Arrays.copyOf(visible, count);
  }

  /** What it costs in the user's terms. */
  public BigDecimal cost() {
    return problem.objective().cost(assignment, valuation);
  }

  /** What it costs as a valuation of the problem's structure: the top if it is forbidden. */
  public long valuation() {
    return valuation;
  }

  /** Whether it costs less than the top. What a solver returns always does. */
  public boolean isFeasible() {
    return valuation < problem.top();
  }
}
