package org.arcbound.solver;

/**
 * Something that the calling thread does between dives in the hope of a short cut. Each gets a
 * share of the work, which is counted, so a solve on one thread repeats exactly.
 */
interface Sideline {
  /** Catches up with its share of the work that the main search has done so far. */
  void catchUp(long searchWork);

  /** Lets go of any thread that it has started. */
  default void close() {}
}
