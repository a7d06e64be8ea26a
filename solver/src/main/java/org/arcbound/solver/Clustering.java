package org.arcbound.solver;

import org.arcbound.engine.graph.EliminationOrder;
import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.search.Limits;
import org.jspecify.annotations.Nullable;

/** Decides whether to search over a tree decomposition, and over which. */
final class Clustering {
  private static final int WIDEST = 100;
  private static final double SEPARATOR_BITS = Integer.getInteger("sepbits", 20);
  private static final int TRIES = Integer.getInteger("tries", 1);

  private Clustering() {}

  /** The decomposition to use, or null for one cluster. */
  static @Nullable TreeDecomposition choose(Settings settings, Problem problem, Limits limits) {
    if (!settings.uses(Technique.DECOMPOSITION) && !settings.uses(Technique.COMPONENTS)) {
      return null;
    }
    TreeDecomposition best = null;
    for (int seed = 0; seed < TRIES; seed++) {
      EliminationOrder order = EliminationOrder.of(problem, WIDEST, seed, limits);
      TreeDecomposition tree =
          TreeDecomposition.of(
              problem, order, settings.uses(Technique.DECOMPOSITION) ? SEPARATOR_BITS : 0);
      if (best == null || tree.width() < best.width()) {
        best = tree;
      }
    }
    if (best != null && Boolean.getBoolean("debug"))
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
              + best.ownCounts()[0]);
    return best == null || best.size() == 1 ? null : best;
  }
}
