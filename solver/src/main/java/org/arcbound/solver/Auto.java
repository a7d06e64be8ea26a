package org.arcbound.solver;

import org.arcbound.bounds.FullDirectionalArcConsistency;
import org.arcbound.bounds.MinimumCosts;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.CheapestValue;
import org.arcbound.heuristics.DomainOverWeightedDegree;

/**
 * Chooses what the user has left open, from counts on the problem in hand and never by the clock.
 */
final class Auto {
  private Auto() {}

  static Strategy choose(Settings settings, Problem problem) {
    LowerBound bound = settings.bound;
    if (bound == null) {
      bound =
          problem.structure().isFair() ? new FullDirectionalArcConsistency() : new MinimumCosts();
    }
    return new Strategy(
        bound,
        settings.variableOrder == null ? new DomainOverWeightedDegree() : settings.variableOrder,
        settings.valueOrder == null ? new CheapestValue() : settings.valueOrder,
        Integer.getInteger("split", 20),
        null,
        1 << 20);
  }
}
