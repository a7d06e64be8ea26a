package org.arcbound.heuristics;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/**
 * Like dom-deg, with each variable weighted by how often a decision on it has failed, and the last
 * conflict first. It suits sweeps, under which cost comes from all functions at once and none is to
 * blame for a failure.
 */
public final class DomainOverFailures implements VariableOrder {
  @Override
  public String name() {
    return "dom-fail";
  }

  @Override
  public String description() {
    return "the fewest live values per function and failed decision, and the last conflict first";
  }

  @Override
  public int[] plan(Problem problem) {
    return ConnectedPlan.of(problem);
  }

  @Override
  public Selector attach(Network network) {
    long[] failures = new long[network.variableCount()];
    return new LastConflictFirst(network) {
      @Override
      double score(int variable, double toBeat) {
        return network.size(variable) / (network.degree(variable) * (failures[variable] + 1.0));
      }

      @Override
      void learn(int variable) {
        failures[variable]++;
      }
    };
  }
}
