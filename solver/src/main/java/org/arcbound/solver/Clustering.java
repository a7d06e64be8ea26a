package org.arcbound.solver;

import org.arcbound.engine.graph.OrderSearch;
import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.search.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Chooses tree decompositions. Clusters let search reuse what it has found, but tie the variable
 * order's hands. So the main search cuts only at separators that are small enough to recur, and a
 * problem that is narrow all over is also searched with every cut made.
 */
final class Clustering {
  private static final double SMALL_SEPARATOR_BITS = 8;
  private static final double ANY_SEPARATOR_BITS = Long.SIZE;

  /** A problem is narrow if it has this many variables for each one of its width. */
  private static final int NARROW = 4;

  /**
   * Hard functions and pruning leave far fewer tuples than an order has, but not endlessly fewer.
   */
  private static final double MOST_TUPLES = 0x1p42;

  /** Cuts pay if they leave at most this many tenths of the variables in the root. */
  private static final int ROOT_TENTHS = 9;

  private Clustering() {}

  /** The strategy over components and small separators, if that pays. */
  static Strategy coarse(
      Settings settings, Problem problem, Strategy strategy, @Nullable OrderSearch orders) {
    boolean cuts = settings.uses(Technique.DECOMPOSITION);
    if (orders == null
        || !worksByMoves(strategy)
        || !(cuts || settings.uses(Technique.COMPONENTS))) {
      return strategy;
    }
    TreeDecomposition tree =
        TreeDecomposition.of(problem, orders.best(), cuts ? SMALL_SEPARATOR_BITS : 0);
    if (tree.ownCounts()[0] * 10L > (long) problem.variableCount() * ROOT_TENTHS
        && !settings.alwaysDecomposes) {
      tree = TreeDecomposition.of(problem, orders.best(), 0);
    }
    return tree.size() == 1 ? strategy : strategy.withDecomposition(tree);
  }

  /** The strategy over all separators, or null if the problem is too wide for that. */
  static @Nullable Strategy fine(Problem problem, Strategy strategy, OrderSearch orders) {
    if (!worksByMoves(strategy)
        || orders.tuples() > MOST_TUPLES
        || orders.best().width() * NARROW > problem.variableCount()) {
      return null;
    }
    return strategy.withDecomposition(
        TreeDecomposition.of(problem, orders.best(), ANY_SEPARATOR_BITS));
  }

  private static boolean worksByMoves(Strategy strategy) {
    return strategy.bound().needs() != LowerBound.Needs.NOTHING;
  }
}
