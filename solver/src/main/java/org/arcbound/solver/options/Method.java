package org.arcbound.solver.options;

/** The exported {@code Technique}s under the same names, so that nothing here depends on those. */
public enum Method {
  BEST_FIRST,
  LOCAL_SEARCH,
  PROBING,
  MERGING,
  ELIMINATION,
  SUBSTITUTION,
  DOMINANCE,
  PAIRWISE_PROJECTION,
  COMPONENTS,
  DECOMPOSITION,
  CLIQUES,
  SIMPLEX
}
