package org.arcbound.solver;

/** The parts of the solver beyond plain depth-first branch and bound. Each can be switched off. */
public enum Technique {
  /** Hybrid best-first search, under which the dual bound rises as the search goes. */
  BEST_FIRST,
  /** A greedy start, local search, large neighbourhoods and crossover, for good solutions early. */
  LOCAL_SEARCH,
  /** Searches for a solution at or just over the dual bound, under a cap that rises. */
  PROBING,
  /** Presolve: adds up functions on one scope. */
  MERGING,
  /** Presolve: eliminates variables while the tables stay small. */
  ELIMINATION,
  /** Presolve: substitutes variables that another one determines. */
  SUBSTITUTION,
  /** Presolve: removes dominated values (dead-end elimination). */
  DOMINANCE,
  /** Presolve: moves cost out of large functions into binary ones. */
  PAIRWISE_PROJECTION,
  /** Solves independent components apart. */
  COMPONENTS,
  /** Searches over a tree decomposition, recording bounds per separator assignment. */
  DECOMPOSITION,
  /** A second search, in which values that forbid each other are at-most-one sums. */
  CLIQUES,
  /** Branch and bound on linear relaxations, where the problem is an integer programme. */
  SIMPLEX
}
