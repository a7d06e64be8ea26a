package org.arcbound.heuristics.local;

import java.util.List;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;

/** For each variable, where it occurs among some functions, in their order. */
public final class Occurrences {
  /** A variable's occurrences are numbered from its entry here up to the next variable's. */
  final int[] start;

  final int[] function;
  final int[] position;

  /** Among all functions of a problem. */
  public Occurrences(Problem problem) {
    this(problem.variableCount(), problem.functions(), new Effort(work -> true));
  }

  Occurrences(int variableCount, List<CostFunction> functions, Effort effort) {
    start = new int[variableCount + 1];
    for (CostFunction each : functions) {
      for (int at = 0; at < each.arity(); at++) {
        start[each.variable(at)]++;
      }
      effort.check(10L * each.arity());
    }
    for (int variable = 0; variable < variableCount; variable++) {
      start[variable + 1] += start[variable];
    }
    function = new int[start[variableCount]];
    position = new int[function.length];
    for (int index = functions.size() - 1; index >= 0; index--) {
      CostFunction each = functions.get(index);
      for (int at = 0; at < each.arity(); at++) {
        int occurrence = --start[each.variable(at)];
        function[occurrence] = index;
        position[occurrence] = at;
      }
      effort.check(15L * each.arity());
    }
  }

  /** The index of a variable's k-th function. */
  public int function(int variable, int k) {
    return function[start[variable] + k];
  }

  /** The number of a variable's functions. */
  public int count(int variable) {
    return start[variable + 1] - start[variable];
  }
}
