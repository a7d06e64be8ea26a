package org.arcbound.engine.plugin;

/** A policy for choosing moves on a {@link Network}, or for estimating its cost without any. */
public interface LowerBound extends Plugin {
  /** What a bound asks of the valuation structure. */
  enum Needs {
    /** Nothing: it only estimates, so the network moves no cost for it beyond absorbing. */
    NOTHING,
    /** Maximal differences, to compensate its moves. */
    FAIRNESS,
    /** Costs that add up. */
    SUMS
  }

  /** What it asks of the structure. A problem that lacks it is refused. */
  default Needs needs() {
    return Needs.FAIRNESS;
  }

  /**
   * Into how many parts it would like a unit of cost to be divided: a power of two. The network may
   * grant fewer; see {@link Network#scale()}.
   */
  default int scale() {
    return 1;
  }

  /** Sets up for one search. State that must go back with the search lives in network cells. */
  Propagator attach(Network network);
}
