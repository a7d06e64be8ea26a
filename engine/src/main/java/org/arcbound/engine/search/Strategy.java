package org.arcbound.engine.search;

import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param splitAbove a larger domain is halved rather than tried value by value
 * @param decomposition the clusters to search over, or null for one. Clusters need the additive
 *     network and a bound that works by moves.
 * @param cacheSize the most bounds and subproblems that one search records for clusters
 */
public record Strategy(
    LowerBound bound,
    VariableOrder variableOrder,
    ValueOrder valueOrder,
    int splitAbove,
    @Nullable TreeDecomposition decomposition,
    long cacheSize) {
  /** The same strategy over other clusters. */
  public Strategy withDecomposition(@Nullable TreeDecomposition tree) {
    return new Strategy(bound, variableOrder, valueOrder, splitAbove, tree, cacheSize);
  }
}
