package org.arcbound.engine.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.arcbound.engine.model.Problem;

/**
 * Clusters of variables in a tree, such that assigning a cluster's separator cuts its subtree off
 * from the rest of the problem. Clusters are numbered in preorder, and each variable belongs to the
 * highest cluster that holds it. Independent components hang from the root by empty separators.
 */
public final class TreeDecomposition {
  /** Search recurses once per level of clusters. */
  private static final int DEEPEST = 128;

  private final int[] clusterOf;
  private final List<int[]> separators = new ArrayList<>();

  private final IntArrayList parents = new IntArrayList();

  /** A set of variables on its way to becoming a cluster, in a tree that has no root yet. */
  private static final class Bag {
    final IntArrayList variables = new IntArrayList();
    final List<Edge> edges = new ArrayList<>();
    boolean reached;
    int depth;
    int cluster;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Edge(Bag from, Bag to, int[] separator) {}

  private TreeDecomposition(int variableCount) {
    clusterOf = new int[variableCount];
    parents.add(-1);
    separators.add(new int[0]);
  }

  /**
   * The clusters of an elimination order, merged wherever a separator would have more than 2^{@code
   * separatorBits} assignments. The largest cluster is the root.
   */
  public static TreeDecomposition of(
      Problem problem, EliminationOrder order, double separatorBits) {
    TreeDecomposition tree = new TreeDecomposition(problem.variableCount());
    List<Bag> bags = bags(problem, order, Math.min(separatorBits, Long.SIZE - 2));
    bags.sort((a, b) -> b.variables.size() - a.variables.size());
    Arrays.fill(tree.clusterOf, -1);
    for (Bag bag : bags) {
      if (!bag.reached && !bag.variables.isEmpty()) {
        tree.addComponent(bag, bag.equals(bags.get(0)));
      }
    }
    return tree;
  }

  /** log₂ of the number of assignments of these variables. */
  private static double bits(Problem problem, int[] variables) {
    double bits = 0;
    for (int variable : variables) {
      bits += Math.log(problem.domainSize(variable)) / Math.log(2);
    }
    return bits;
  }

  private static List<Bag> bags(Problem problem, EliminationOrder order, double separatorBits) {
    int n = problem.variableCount();
    Bag core = new Bag();
    List<Bag> bags = new ArrayList<>(List.of(core));
    Bag[] bagOf = new Bag[n];
    for (int v = 0; v < n; v++) {
      if (order.turn(v) == n) {
        core.variables.add(v);
        bagOf[v] = core;
      }
    }
    for (int turn = order.count() - 1; turn >= 0; turn--) {
      int v = order.variableAt(turn);
      int[] separator = order.neighbours(v);
      Bag parent = separator.length == 0 ? null : bagOf[firstEliminated(order, separator)];
      if (parent != null
          && (separator.length == parent.variables.size()
              || bits(problem, separator) > separatorBits)) {
        bagOf[v] = parent;
      } else {
        bagOf[v] = new Bag();
        bagOf[v].variables.addElements(0, separator);
        bags.add(bagOf[v]);
        if (parent != null) {
          parent.edges.add(new Edge(parent, bagOf[v], separator));
          bagOf[v].edges.add(new Edge(bagOf[v], parent, separator));
        }
      }
      bagOf[v].variables.add(v);
    }
    return bags;
  }

  private static int firstEliminated(EliminationOrder order, int[] variables) {
    int first = variables[0];
    for (int variable : variables) {
      first = order.turn(variable) < order.turn(first) ? variable : first;
    }
    return first;
  }

  private void addComponent(Bag root, boolean isFirst) {
    List<Edge> preorder = preorder(root);
    int deepest = 0;
    for (Edge edge : preorder) {
      deepest = Math.max(deepest, edge.to().depth);
    }
    int levelsPerCluster = deepest / DEEPEST + 1;
    place(root, isFirst ? 0 : addCluster(0, new int[0]));
    for (Edge edge : preorder) {
      int above = edge.from().cluster;
      boolean starts =
          edge.to().depth % levelsPerCluster == 0
              && edge.to().variables.size() > edge.separator().length;
      place(edge.to(), starts ? addCluster(above, edge.separator()) : above);
    }
  }

  private static List<Edge> preorder(Bag root) {
    List<Edge> preorder = new ArrayList<>();
    Deque<Edge> stack = new ArrayDeque<>(root.edges);
    root.reached = true;
    while (!stack.isEmpty()) {
      Edge edge = stack.removeLast();
      if (!edge.to().reached) {
        edge.to().reached = true;
        edge.to().depth = edge.from().depth + 1;
        preorder.add(edge);
        stack.addAll(edge.to().edges);
      }
    }
    return preorder;
  }

  private int addCluster(int parent, int[] separator) {
    parents.add(parent);
    separators.add(separator);
    return parents.size() - 1;
  }

  private void place(Bag bag, int cluster) {
    bag.cluster = cluster;
    for (int k = 0; k < bag.variables.size(); k++) {
      if (clusterOf[bag.variables.getInt(k)] < 0) {
        clusterOf[bag.variables.getInt(k)] = cluster;
      }
    }
  }

  /** The number of clusters. */
  public int size() {
    return parents.size();
  }

  /** A cluster's parent, or −1 for the root. */
  public int parent(int cluster) {
    return parents.getInt(cluster);
  }

  /** The variables that a cluster shares with its parent. */
  public int[] separator(int cluster) {
    return separators.get(cluster).clone();
  }

  /** The cluster of each variable. */
  public int[] clusters() {
    return clusterOf.clone();
  }

  /** The number of a cluster's own variables, for each cluster. */
  public int[] ownCounts() {
    int[] counts = new int[size()];
    for (int cluster : clusterOf) {
      counts[cluster]++;
    }
    return counts;
  }

  /** One less than the most variables in a cluster and its separator. */
  public int width() {
    int[] counts = ownCounts();
    int width = 0;
    for (int cluster = 0; cluster < counts.length; cluster++) {
      width = Math.max(width, counts[cluster] + separators.get(cluster).length - 1);
    }
    return width;
  }

  /** A planned order regrouped by cluster, so that each subtree is a range of it. */
  public int[] regroup(int[] plan) {
    int[] regrouped = plan.clone();
    IntArrays.stableSort(regrouped, (a, b) -> clusterOf[a] - clusterOf[b]);
    return regrouped;
  }
}
