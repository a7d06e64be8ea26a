package org.arcbound.heuristics;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/** The variable with the fewest live values for each function that joins it to a free variable. */
public final class DomainOverDegree implements VariableOrder {
  @Override
  public String name() {
    return "dom-deg";
  }

  @Override
  public String description() {
    return "the fewest live values per function";
  }

  @Override
  public int[] plan(Problem problem) {
    return ConnectedPlan.of(problem);
  }

  @Override
  public Selector attach(Network network) {
    return new LowestScore(network) {
      @Override
      double score(int variable, double toBeat) {
        return network.size(variable) / (double) network.degree(variable);
      }
    };
  }
}
