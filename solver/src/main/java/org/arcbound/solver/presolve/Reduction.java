package org.arcbound.solver.presolve;

import org.arcbound.engine.model.Problem;

/** A problem to search in place of another. Each of its solutions maps to one of equal cost. */
public final class Reduction {
  private final Problem problem;

  private Reduction(Problem problem) {
    this.problem = problem;
  }

  /** The problem itself. */
  public static Reduction none(Problem problem) {
    return new Reduction(problem);
  }

  /** The problem to search. */
  public Problem problem() {
    return problem;
  }

  /** The assignment of the original problem that a solution stands for. */
  public int[] restore(int[] assignment) {
    return assignment;
  }

  /** What is left of values for the original variables; {@code NONE} where a value is gone. */
  public int[] reduce(int[] values) {
    return values;
  }
}
