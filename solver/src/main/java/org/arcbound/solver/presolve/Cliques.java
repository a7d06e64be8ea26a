package org.arcbound.solver.presolve;

import static org.arcbound.engine.plugin.Network.NONE;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.SumTable;
import org.arcbound.engine.network.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Restates hard binary functions as at-most-one sums (de Givry and Katsirelos 2017). Of values that
 * all forbid each other, arcs can see only that half of each could be taken; a sum sees that one
 * can. First the nodes of the conflict graph are covered greedily by large cliques, and then the
 * edges that are left. Two values of one variable count as joined.
 *
 * <p>Soft functions of one price, such as "differ", are restated in the same way, with each edge in
 * one clique only. The cliques of all values then make up a soft all-different.
 */
public final class Cliques {
  /** A cover that takes more steps than this would give more sums than a node can afford. */
  private static final long MOST_WORK = 100_000_000;

  /** Cliques are worth a try if they have this many variables on average. */
  private static final double LEAST_MEAN_SIZE = 2.2;

  private final Problem problem;
  private final ConflictGraph graph;

  /** By node and place among its neighbours, whether a clique holds that edge. */
  private final boolean[][] covered;

  private final IntArrayList clique = new IntArrayList();
  private final IntArrayList candidates = new IntArrayList();

  /** By candidate, its edges to the clique that nothing covers yet. */
  private final int[] gains;

  private final int[] seenAt;
  private int stamp;
  private long work;

  private Cliques(Problem problem, ConflictGraph graph) {
    this.problem = problem;
    this.graph = graph;
    covered = new boolean[graph.neighbours.length][];
    Arrays.setAll(covered, node -> new boolean[graph.neighbours[node].length]);
    gains = new int[covered.length];
    seenAt = new int[covered.length];
  }

  /**
   * A problem of sums with the same variables and costs, or null if it has no cliques to speak of.
   * Mere pairs may be enough.
   */
  public static @Nullable Problem restate(
      Problem problem, boolean pairsDo, BooleanSupplier stopped) {
    return restate(problem, problem.top(), pairsDo, stopped);
  }

  /** The same for the soft functions that have the price of the first one that may be restated. */
  public static @Nullable Problem restateSoft(Problem problem, BooleanSupplier stopped) {
    for (CostFunction function : problem.functions()) {
      long price = ConflictGraph.solePrice(function.table());
      Stopped.throwIf(stopped);
      if (price > 0 && price < problem.top()) {
        return restate(problem, price, false, stopped);
      }
    }
    return null;
  }

  private static @Nullable Problem restate(
      Problem problem, long price, boolean pairsDo, BooleanSupplier stopped) {
    ConflictGraph graph = new ConflictGraph(problem, price, stopped);
    return graph.edgeCount() == 0 ? null : new Cliques(problem, graph).cover(pairsDo, stopped);
  }

  private @Nullable Problem cover(boolean pairsDo, BooleanSupplier stopped) {
    ProblemBuilder builder = problem.withoutFunctions();
    for (int f = 0; f < graph.isRestated.length; f++) {
      if (!graph.isRestated[f]) {
        builder.add(problem.functions().get(f).scope(), problem.functions().get(f).table());
      }
    }
    long count = 0;
    long sizes = 0;
    boolean[] isPlaced = new boolean[covered.length];
    for (int node = 0;
        node < covered.length && work < MOST_WORK / 2 && !stopped.getAsBoolean();
        node++) {
      if (!isPlaced[node] && covered[node].length > 1) {
        growLargest(node, isPlaced);
        sizes += addSum(builder);
        count++;
      }
    }
    for (int node = 0; node < covered.length; node++) {
      for (int k = 0; k < covered[node].length; k++) {
        if (!covered[node][k]) {
          Stopped.throwIf(stopped);
          if (work > MOST_WORK) {
            return null;
          }
          grow(node, graph.neighbours[node][k]);
          sizes += addSum(builder);
          count++;
        }
      }
    }
    return pairsDo || (double) sizes >= LEAST_MEAN_SIZE * (double) count ? builder.build() : null;
  }

  /** Grows a large clique, of nodes that no earlier one of these holds where it has the choice. */
  private void growLargest(int first, boolean[] isPlaced) {
    start(first);
    while (!candidates.isEmpty()) {
      int best = NONE;
      long most = -1;
      stamp++;
      for (int k = 0; k < candidates.size(); k++) {
        seenAt[candidates.getInt(k)] = stamp;
      }
      for (int k = 0; k < candidates.size(); k++) {
        int node = candidates.getInt(k);
        long links = isPlaced[node] ? 0 : 1;
        for (int neighbour : graph.neighbours[node]) {
          links += seenAt[neighbour] != stamp ? 0 : isPlaced[neighbour] ? 1 : 2;
        }
        work += covered[node].length;
        if (links > most) {
          most = links;
          best = node;
        }
      }
      add(best);
    }
    markCovered();
    for (int k = 0; k < clique.size(); k++) {
      isPlaced[clique.getInt(k)] = true;
    }
  }

  private void start(int first) {
    clique.clear();
    candidates.clear();
    candidates.addElements(0, graph.neighbours[first]);
    int variable = graph.variableOf[first];
    for (int node = graph.firstNode[variable]; node < graph.firstNode[variable + 1]; node++) {
      candidates.add(node);
    }
    for (int k = 0; k < candidates.size(); k++) {
      gains[candidates.getInt(k)] = 0;
    }
    add(first);
  }

  /** Grows a clique around an edge, which covers as many further edges as it can. */
  private void grow(int first, int second) {
    start(first);
    add(second);
    while (!candidates.isEmpty()) {
      int best = candidates.getInt(0);
      for (int k = 1; k < candidates.size(); k++) {
        best = isBetter(candidates.getInt(k), best) ? candidates.getInt(k) : best;
      }
      add(best);
    }
    markCovered();
  }

  private boolean isBetter(int node, int other) {
    return gains[node] != gains[other]
        ? gains[node] > gains[other]
        : covered[node].length > covered[other].length;
  }

  /** Adds a node, and keeps the candidates that are joined to it. */
  private void add(int node) {
    clique.add(node);
    stamp++;
    int[] neighbours = graph.neighbours[node];
    for (int k = 0; k < neighbours.length; k++) {
      if (!covered[node][k] || graph.price == problem.top()) {
        seenAt[neighbours[k]] = stamp;
      }
      gains[neighbours[k]] += covered[node][k] ? 0 : 1;
    }
    int kept = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int other = candidates.getInt(k);
      if (seenAt[other] == stamp
          || (other != node && graph.variableOf[other] == graph.variableOf[node])) {
        candidates.set(kept++, other);
      }
    }
    work += 2L * neighbours.length + candidates.size();
    candidates.size(kept);
  }

  private void markCovered() {
    stamp++;
    for (int k = 0; k < clique.size(); k++) {
      seenAt[clique.getInt(k)] = stamp;
    }
    for (int k = 0; k < clique.size(); k++) {
      int node = clique.getInt(k);
      for (int at = 0; at < covered[node].length; at++) {
        covered[node][at] |= seenAt[graph.neighbours[node][at]] == stamp;
      }
    }
  }

  /** Returns its number of variables. */
  private int addSum(ProblemBuilder builder) {
    IntArrays.quickSort(clique.elements(), 0, clique.size());
    IntArrayList scope = new IntArrayList();
    List<long[]> terms = new ArrayList<>();
    for (int k = 0; k < clique.size(); k++) {
      int variable = graph.variableOf[clique.getInt(k)];
      if (scope.isEmpty() || scope.topInt() != variable) {
        scope.add(variable);
        terms.add(new long[problem.domainSize(variable)]);
        work += 16L * problem.domainSize(variable);
      }
      terms.get(terms.size() - 1)[clique.getInt(k) - graph.firstNode[variable]] = 1;
    }
    // Each value taken pays for its pairs with those before it, so there is a sum for each count.
    long cost = 0;
    for (int most = 1; most < scope.size() && cost < problem.top(); most++) {
      cost = LongMath.saturatedAdd(cost, LongMath.saturatedMultiply(graph.price, most));
      Penalty penalty = cost < problem.top() ? Penalty.each(graph.price) : Penalty.HARD;
      builder.add(scope.toIntArray(), SumTable.of(terms.toArray(new long[0][]), 0, most, penalty));
      work += most > 1 ? 16L * clique.size() * terms.get(0).length : 0;
    }
    return scope.size();
  }
}
