package org.arcbound.solver;

import org.arcbound.bounds.ArcConsistency;
import org.arcbound.bounds.AveragingSweeps;
import org.arcbound.bounds.FullDirectionalArcConsistency;
import org.arcbound.bounds.MinimumCosts;
import org.arcbound.bounds.SweptRoot;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.CostRange;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.VariableOrder;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.CheapestValue;
import org.arcbound.heuristics.DomainOverDegree;
import org.arcbound.heuristics.DomainOverFailures;
import org.arcbound.heuristics.DomainOverWeightedDegree;

/**
 * Chooses what the user has left open, from counts on the problem in hand and never by the clock.
 */
final class Auto {
  /** A domain of more values is halved rather than tried value by value. */
  private static final int SPLIT_ABOVE = 10;

  /** Costs are alike if the functions' largest ones are within this factor of each other. */
  private static final int ALIKE = 4;

  /** Violations are everywhere if the best solution pays this part of the functions' cheapest. */
  private static final int WIDESPREAD = 20;

  /** A larger function takes about as long to walk as this many binary ones take to project. */
  private static final int BINARY_PER_LARGER = 8;

  private static final double MOST_TRAILED_LANES = 0x1p25;

  /** The padding of a row and its entry on the trail, in lanes. */
  private static final int ROW_OVERHEAD = 8;

  private Auto() {}

  /** Whether a problem runs on the additive network. */
  static boolean isSums(Problem problem) {
    return problem.structure().isAdditive() && CostRange.of(problem).fits();
  }

  /** A strategy with one cluster, given the cost of the best solution so far or else the top. */
  static Strategy choose(Settings settings, Problem problem, long upperBound) {
    LowerBound bound = settings.bound == null ? bound(problem, upperBound) : settings.bound;
    VariableOrder variables = settings.variableOrder;
    if (variables == null && bound instanceof AveragingSweeps) {
      variables =
          isEvenlyOverconstrained(problem, upperBound)
              ? new DomainOverDegree()
              : new DomainOverFailures();
    }
    return new Strategy(
        bound,
        variables == null ? new DomainOverWeightedDegree() : variables,
        settings.valueOrder == null ? new CheapestValue() : settings.valueOrder,
        SPLIT_ABOVE,
        null,
        settings.cacheSize);
  }

  /** The strategy for a full tree decomposition, whose many small searches want cheap nodes. */
  static Strategy forClusters(Settings settings, Problem problem) {
    Settings cheap = settings.copy();
    cheap.bound = settings.bound == null ? new FullDirectionalArcConsistency() : settings.bound;
    return choose(cheap, problem, problem.top());
  }

  /**
   * Where no cost can be afforded, moving shares of it gains nothing over plain arc consistency.
   */
  private static LowerBound bound(Problem problem, long upperBound) {
    if (!problem.structure().isFair()) {
      return new MinimumCosts();
    }
    if (!isSums(problem) || Math.min(upperBound, CostRange.of(problem).top()) <= 1) {
      return new ArcConsistency();
    }
    return isMostlyBinary(problem) && hasRoomForSweeps(problem)
        ? new AveragingSweeps()
        : new SweptRoot();
  }

  /** Sweeps put every row on the trail at every level, so their memory is quadratic. */
  private static boolean hasRoomForSweeps(Problem problem) {
    double lanes = 0;
    for (CostFunction function : problem.functions()) {
      for (int position = 0; position < function.arity(); position++) {
        lanes += function.table().size(position) + ROW_OVERHEAD;
      }
    }
    return lanes * problem.variableCount() <= MOST_TRAILED_LANES;
  }

  /** A sweep visits every function at every node, which pays only where the kernels take them. */
  private static boolean isMostlyBinary(Problem problem) {
    long balance = 0;
    for (CostFunction function : problem.functions()) {
      balance += function.arity() == 2 ? 1 : function.arity() > 2 ? -BINARY_PER_LARGER : 0;
    }
    return balance >= 0;
  }

  /**
   * Whether soft functions of like cost are violated all over, as in a random Max-CSP. Failures
   * then point nowhere in particular, and learning from them only adds noise.
   */
  private static boolean isEvenlyOverconstrained(Problem problem, long upperBound) {
    long least = Long.MAX_VALUE;
    long most = 0;
    long count = 0;
    for (CostFunction function : problem.functions()) {
      if (function.arity() >= 2) {
        if (function.table().forbids(problem.top())) {
          return false;
        }
        least = Math.min(least, function.table().ceiling(problem.top()));
        most = Math.max(most, function.table().ceiling(problem.top()));
        count++;
      }
    }
    return least > 0 && most / ALIKE <= least && upperBound / least >= count / WIDESPREAD;
  }
}
