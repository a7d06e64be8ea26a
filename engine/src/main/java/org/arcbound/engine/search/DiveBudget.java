package org.arcbound.engine.search;

/**
 * How many nodes a dive of hybrid best-first search may take. Short dives raise the dual bound
 * sooner, but each starts by replaying its decisions. The budget adapts to keep that a small share
 * of the work.
 */
public final class DiveBudget {
  /** Replays should take between 1/FEWEST and 1/MOST of the work. */
  private static final int MOST = 40;

  private static final int FEWEST = 2 * MOST;
  private static final long LARGEST = 1 << 20;

  private final Search search;
  private final long smallest;
  private long nodes;
  private long workAtChange;
  private long replayAtChange;
  private long nodesAtChange;

  /** A budget for the dives of this search, never under {@code smallest} nodes. */
  public DiveBudget(Search search, long smallest) {
    this.smallest = smallest;
    nodes = smallest;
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
        nodes = Math.max(smallest, nodes / 2);
      }
      workAtChange += work;
      replayAtChange += replay;
      nodesAtChange = search.nodes();
    }
    return nodes;
  }
}
