package org.arcbound.engine.search;

/** What a search is after, and where its solutions go. */
public interface Goal {
  /** Only valuations under this one are of interest. It may fall at any time, and never rises. */
  long upperBound();

  /** Takes a solution that was under the upper bound a moment ago. */
  void accept(long valuation, int[] assignment);

  /** The value that a variable has in the best solution or the hint, or {@code NONE}. */
  int remembered(int variable);
}
