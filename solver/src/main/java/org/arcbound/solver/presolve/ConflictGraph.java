package org.arcbound.solver.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.network.TableSizes;

/**
 * The values of a problem of sums as nodes, with an edge between two for which a binary table
 * charges one price. Nodes are numbered variable after variable. If the price is under the top, the
 * edges are all that their tables say, and no two tables give the same edge.
 */
final class ConflictGraph {
  /** Past this many edges, further tables are left out. */
  private static final int MOST_EDGES = 1 << 21;

  final long price;
  final int[] firstNode;
  final int[] variableOf;

  /** By node, ascending. */
  final int[][] neighbours;

  /** By function, whether all that it says is edges of this graph. */
  final boolean[] isRestated;

  private final IntArrayList ends = new IntArrayList();

  ConflictGraph(Problem problem, long price, BooleanSupplier stopped) {
    this.price = price;
    firstNode = new int[problem.variableCount() + 1];
    for (int variable = 0; variable < problem.variableCount(); variable++) {
      firstNode[variable + 1] = firstNode[variable] + problem.domainSize(variable);
    }
    variableOf = new int[firstNode[problem.variableCount()]];
    for (int variable = 0; variable < problem.variableCount(); variable++) {
      Arrays.fill(variableOf, firstNode[variable], firstNode[variable + 1], variable);
    }
    isRestated = new boolean[problem.functions().size()];
    LongOpenHashSet pairs = new LongOpenHashSet();
    for (int f = 0; f < isRestated.length && ends.size() < 2 * MOST_EDGES; f++) {
      CostFunction function = problem.functions().get(f);
      CostTable table = function.table();
      Stopped.throwIf(stopped);
      if (price < problem.top()
          ? solePrice(table) == price && pairs.add(pairOf(function))
          : isSmallBinary(table) && table.forbids(price)) {
        isRestated[f] = addEdges(function);
      }
    }
    neighbours = lists();
  }

  private static boolean isSmallBinary(CostTable table) {
    return table.arity() == 2 && table.tupleCount() <= TableSizes.SMALL;
  }

  /** The one cost over 0 of a binary table that charges no more tuples than "differ" does, or 0. */
  static long solePrice(CostTable table) {
    if (!isSmallBinary(table)) {
      return 0;
    }
    long price = 0;
    int room = Math.max(table.size(0), table.size(1));
    for (long cost : table.toArray()) {
      if (cost > 0 && (room-- == 0 || (price > 0 && cost != price))) {
        return 0;
      }
      price = Math.max(price, cost);
    }
    return price;
  }

  private static long pairOf(CostFunction function) {
    long low = Math.min(function.variable(0), function.variable(1));
    return low << Integer.SIZE | Math.max(function.variable(0), function.variable(1));
  }

  private boolean addEdges(CostFunction function) {
    long[] costs = function.table().toArray();
    int columns = function.table().size(1);
    boolean isCrisp = true;
    for (int k = 0; k < costs.length; k++) {
      if (costs[k] >= price) {
        ends.add(firstNode[function.variable(0)] + k / columns);
        ends.add(firstNode[function.variable(1)] + k % columns);
      } else {
        isCrisp &= costs[k] == 0;
      }
    }
    return isCrisp;
  }

  private int[][] lists() {
    int[] degrees = new int[variableOf.length];
    for (int k = 0; k < ends.size(); k++) {
      degrees[ends.getInt(k)]++;
    }
    int[][] lists = new int[degrees.length][];
    Arrays.setAll(lists, node -> new int[degrees[node]]);
    for (int k = 0; k < ends.size(); k++) {
      lists[ends.getInt(k)][--degrees[ends.getInt(k)]] = ends.getInt(k ^ 1);
    }
    Arrays.setAll(
        lists,
        node ->
            lists[node].length < 2
                ? lists[node]
                : IntStream.of(lists[node]).sorted().distinct().toArray());
    return lists;
  }

  int edgeCount() {
    return ends.size() / 2;
  }
}
