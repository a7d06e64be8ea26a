package org.arcbound.heuristics;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/** First fail: the variable with the fewest live values. */
public final class SmallestDomain implements VariableOrder {
  @Override
  public String name() {
    return "dom";
  }

  @Override
  public String description() {
    return "the fewest live values";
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
        return network.size(variable);
      }
    };
  }
}
