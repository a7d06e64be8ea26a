package org.arcbound.solver;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.plugin.Network;
import org.arcbound.engine.search.Goal;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw 1998): frees a connected patch of the best solution, holds the
 * rest, and dives. Patches grow while their dives finish and shrink while they do not. Its share of
 * the work falls for as long as it finds nothing.
 */
final class NeighbourhoodSideline implements Sideline {
  private static final int SMALLEST_PATCH = 4;
  private static final long NODES_PER_PATCH = 100;
  private static final long LEAST_SHARE = 16;

  private final Supplier<Worker> workers;
  private final Goal goal;
  private final Limits limits;
  private final SplittableRandom random;
  private @Nullable Worker worker;
  private int patchSize = 4 * SMALLEST_PATCH;
  private long searchWorkSeen;
  private long credit;
  private int failures;

  /** Makes its own worker when it first needs one, since decisions must not reach into clusters. */
  NeighbourhoodSideline(Supplier<Worker> workers, long seed, Goal goal, Limits limits) {
    this.workers = workers;
    this.goal = goal;
    this.limits = limits;
    random = new SplittableRandom(seed);
  }

  @Override
  public void catchUp(long searchWork) {
    credit += (searchWork - searchWorkSeen) / Math.min(LEAST_SHARE, 1 + failures / 16);
    searchWorkSeen = searchWork;
    while (credit > 0 && goal.remembered(0) != NONE && !limits.isStopped()) {
      if (worker == null) {
        worker = workers.get();
        worker.refreshRoot();
      }
      Search search = worker.search;
      long before = search.network().work();
      long upperBound = goal.upperBound();
      List<Subproblem> unfinished = new ArrayList<>();
      search.dive(patch(search.network()), Long.MAX_VALUE, NODES_PER_PATCH, unfinished);
      int change = 1 + patchSize / 8;
      patchSize =
          Math.max(
              SMALLEST_PATCH,
              Math.min(
                  search.network().variableCount(),
                  patchSize + (unfinished.isEmpty() ? change : -change)));
      failures = goal.upperBound() < upperBound ? 0 : failures + 1;
      credit -= search.network().work() - before + search.network().variableCount();
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
    }
  }

  private Subproblem patch(Network network) {
    boolean[] freed = grow(network);
    Subproblem patch = Subproblem.whole();
    for (int variable = 0; variable < freed.length; variable++) {
      int value = goal.remembered(variable);
      if (!freed[variable] && network.contains(variable, value)) {
        patch = patch.then(new Decision(variable, Decision.Relation.EQUAL, value));
      }
    }
    return patch;
  }

  /** Breadth first from a random variable, and from another whenever a component runs out. */
  private boolean[] grow(Network network) {
    boolean[] freed = new boolean[network.variableCount()];
    int[] queue = new int[Math.min(patchSize, freed.length)];
    int count = 0;
    for (int next = 0; count < queue.length; next++) {
      while (next == count) {
        int seed = random.nextInt(freed.length);
        count = free(seed, freed, queue, count);
      }
      int[] arcs = network.arcsOnto(queue[next]);
      int shift = random.nextInt(arcs.length + 1);
      for (int k = 0; k < arcs.length; k++) {
        int function = network.function(arcs[(k + shift) % arcs.length]);
        for (int position = 0; position < network.arity(function); position++) {
          count = free(network.head(network.firstArc(function) + position), freed, queue, count);
        }
      }
    }
    return freed;
  }

  private static int free(int variable, boolean[] freed, int[] queue, int count) {
    if (freed[variable] || count == queue.length) {
      return count;
    }
    freed[variable] = true;
    queue[count] = variable;
    return count + 1;
  }
}
