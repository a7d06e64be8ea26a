package org.arcbound.engine.search;

/**
 * How many nodes a dive of hybrid best-first search may take. Short dives raise the dual bound
 * sooner, but each starts by replaying its decisions. The budget adapts to keep that a small share
 * of the work.
 */
public final class DiveBudget {
  /** Replays should take between 1/FEWEST and 1/MOST of the work. */
  private static final int MOST = Integer.getInteger("most", 40);

  private static final int FEWEST = 2 * MOST;
  private static final long SMALLEST = 16;
  private static final long LARGEST = 1 << 20;

  private final Search search;
  private long nodes = SMALLEST;
  private long workAtChange;
  private long replayAtChange;
  private long nodesAtChange;

  /** A budget for the dives of this search. */
  public DiveBudget(Search search) {
    this.search = search;
  }

  /** The budget of the next dive. */
  public long next() {
    if (search.nodes() - nodesAtChange >= 2 * nodes) {
      long work = search.network().work() - workAtChange;
      long replay = search.replayWork() - replayAtChange;
      if (replay * MOST > work) {
        nodes = Math.min(LARGEST, 2 * nodes);
      } else if (replay * FEWEST < work) {
        nodes = Math.max(SMALLEST, nodes / 2);
      }
      workAtChange += work;
      replayAtChange += replay;
      nodesAtChange = search.nodes();
    }
    return nodes;
  }
}
