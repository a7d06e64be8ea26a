package org.arcbound.solver;

import org.arcbound.bounds.ArcConsistency;
import org.arcbound.bounds.ExistentialArcConsistency;
import org.arcbound.bounds.MinimumCosts;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.CostRange;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.CheapestValue;
import org.arcbound.heuristics.DomainOverWeightedDegree;

/**
 * Chooses what the user has left open, from counts on the problem in hand and never by the clock.
 */
final class Auto {
  private Auto() {}

  /** Whether a problem runs on the additive network. */
  static boolean isSums(Problem problem) {
    return problem.structure().isAdditive() && CostRange.of(problem).fits();
  }

  /** A strategy with one cluster, chosen without any trial. */
  static Strategy plain(Settings settings, Problem problem) {
    LowerBound bound = settings.bound;
    if (bound == null && isSums(problem)) {
      bound = new ExistentialArcConsistency();
    } else if (bound == null) {
      bound = problem.structure().isFair() ? new ArcConsistency() : new MinimumCosts();
    }
    return new Strategy(
        bound,
        settings.variableOrder == null ? new DomainOverWeightedDegree() : settings.variableOrder,
        settings.valueOrder == null ? new CheapestValue() : settings.valueOrder,
        Integer.getInteger("split", 10),
        null,
        settings.cacheSize);
  }

  static Strategy choose(Settings settings, Problem problem, Goal goal, Limits limits) {
    return plain(settings, problem);
  }
}
