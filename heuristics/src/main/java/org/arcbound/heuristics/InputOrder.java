package org.arcbound.heuristics;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/** The variables as the problem lists them. */
public final class InputOrder implements VariableOrder {
  @Override
  public String name() {
    return "input";
  }

  @Override
  public String description() {
    return "as the problem lists them";
  }

  @Override
  public int[] plan(Problem problem) {
    int[] plan = new int[problem.variableCount()];
    for (int variable = 0; variable < plan.length; variable++) {
      plan[variable] = variable;
    }
    return plan;
  }

  @Override
  public Selector attach(Network network) {
    return (from, to) -> network.variableAt(from);
  }
}
