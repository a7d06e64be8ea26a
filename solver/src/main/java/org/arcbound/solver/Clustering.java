package org.arcbound.solver;

import org.arcbound.engine.search.Strategy;

import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.LowerBound;
import org.jspecify.annotations.Nullable;

/** Decides whether to search over a tree decomposition, and over which. */
final class Clustering {
  private static final double SEPARATOR_BITS = Integer.getInteger("sepbits", 20);

  private Clustering() {}

  /** A strategy over the clusters that pay, if there are any. */
 static Strategy apply(Settings settings, Problem problem, Strategy strategy, @Nullable OrderSearch orders) {
    if (orders == null || strategy.bound().needs() == LowerBound.Needs.NOTHING
        || !(settings.uses(Technique.DECOMPOSITION) || settings.uses(Technique.COMPONENTS))) {
      return strategy;
    }
    orders.improve(Integer.getInteger("orderwork", 0));
    TreeDecomposition best =
        TreeDecomposition.of(
            problem, orders.best(), settings.uses(Technique.DECOMPOSITION) ? SEPARATOR_BITS : 0);
    if (Boolean.getBoolean("debug"))
      System.err.println(
          "vars "
              + problem.variableCount()
              + " functions "
              + (problem.functions().size() - problem.variableCount())
              + " clusters "
              + best.size()
              + " width "
              + best.width()
              + " root "
              + best.ownCounts()[0]
              + " order "
              + orders.best().width()
              + " log "
              + (int) (Math.log(orders.tuples()) / Math.log(2)));
    return best.size() == 1 ? strategy : strategy.withDecomposition(best);
  }
}
