package org.arcbound.heuristics;

import java.util.Arrays;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/** A static order: the variables in the most functions first. */
public final class MaxDegree implements VariableOrder {
  @Override
  public String name() {
    return "max-degree";
  }

  @Override
  public String description() {
    return "static: the variables in the most functions first";
  }

  @Override
  public int[] plan(Problem problem) {
    int count = problem.variableCount();
    long[] keys = new long[count];
    for (CostFunction function : problem.functions()) {
      for (int position = 0; function.arity() > 1 && position < function.arity(); position++) {
        keys[function.variable(position)] -= count;
      }
    }
    for (int variable = 0; variable < count; variable++) {
      keys[variable] += variable;
    }
    Arrays.sort(keys);
    int[] plan = new int[count];
    for (int rank = 0; rank < count; rank++) {
      plan[rank] = Math.floorMod(keys[rank], count);
    }
    return plan;
  }

  @Override
  public Selector attach(Network network) {
    return (from, to) -> network.variableAt(from);
  }
}
