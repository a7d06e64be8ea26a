package org.arcbound.heuristics;

import static org.arcbound.engine.plugin.Network.NONE;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.plugin.VariableOrder;

/**
 * Like dom-deg, with each function weighted by the failures that it has caused (Boussemart, Hemery,
 * Lecoutre and Sais 2004). A variable whose decision failed is chosen again while it is free (last
 * conflict; Lecoutre, Sais, Tabary and Vidal 2009).
 */
public final class DomainOverWeightedDegree implements VariableOrder {
  @Override
  public String name() {
    return "dom-wdeg";
  }

  @Override
  public String description() {
    return "the fewest live values per past failure, and the last conflict first";
  }

  @Override
  public int[] plan(Problem problem) {
    return new MaxDegree().plan(problem);
  }

  @Override
  public Selector attach(Network network) {
    return new Weights(network);
  }

  private static final class Weights extends LowestScore {
    private final long[] failures;

    /**
     * Over all of a variable's functions, active or not. It spares most variables the exact sum.
     */
    private final long[] failuresAround;

    private int lastConflict = NONE;

    Weights(Network network) {
      super(network);
      failures = new long[network.functionCount()];
      failuresAround = new long[network.variableCount()];
    }

    @Override
    public int select(int from, int to) {
      if (lastConflict != NONE && network.isFree(lastConflict)) {
        int rank = network.rank(lastConflict);
        if (rank >= from && rank < to) {
          return lastConflict;
        }
      }
      lastConflict = NONE;
      return super.select(from, to);
    }

    @Override
    double score(int variable, double toBeat) {
      double size = network.size(variable);
      long weight = network.degree(variable);
      if (size >= toBeat * (weight + failuresAround[variable])) {
        return toBeat;
      }
      for (int arc : network.arcsOnto(variable)) {
        int function = network.function(arc);
        weight += network.isActive(function) ? failures[function] : 0;
      }
      return size / weight;
    }

    @Override
    public void onFailure(int variable) {
      lastConflict = variable;
      int function = network.culprit();
      if (function != NONE) {
        failures[function]++;
        for (int k = 0; k < network.arity(function); k++) {
          failuresAround[network.head(network.firstArc(function) + k)]++;
        }
      }
    }
  }
}
