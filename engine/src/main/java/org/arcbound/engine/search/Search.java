package org.arcbound.engine.search;

import java.util.Collection;
import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.network.NetworkPlan;
import org.arcbound.engine.network.WorkingNetwork;
import org.arcbound.engine.plugin.Propagator;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on one network, with binary branching and an explicit stack. A dive
 * starts from any subproblem and may hand back what it has not finished, which is all that
 * best-first search, threads and clusters of machines need.
 *
 * <p>It branches on the variables of one cluster, and leaves what lies under that to {@link
 * Subtrees}. Without a tree decomposition there is one cluster.
 */
public final class Search {
  /** The bound of a node under which nothing is left to find. */
  static final long CLOSED = Long.MAX_VALUE;

  /**
   * All nodes start from the root's moves, so a bound that stops short of its fixed point is run
   * again there while that closes this part of the gap, within a limit of work.
   */
  private static final long ROOT_PATIENCE = 2000;

  private static final long MOST_ROOT_WORK = 50_000_000;

  /**
   * Choosing a variable counts a step for each on offer, up to what the built-in orders look at.
   */
  private static final int MOST_CHOICE_WORK = 1 << 12;

  /** Turns at a node stop once this many more, at the last one's gain, would not close the gap. */
  private static final long TURN_PATIENCE = 4;

  /** What one dive is after: the user's goal at the root, and a subtree's record below it. */
  interface Target {
    long upperBound();

    void accept(long valuation, SubtreeRecord.Fragment solution);
  }

  private final WorkingNetwork network;
  private final Propagator propagator;
  private final VariableOrder.Selector variables;
  private final ValueOrder.Selector values;
  private final int splitAbove;
  private final Limits limits;
  private final RankedCluster root;
  private final Subtrees subtrees;
  private final Goal goal;
  private Runnable eachNode = () -> {};
  private Runnable eachPoll = () -> {};
  private long nodes;
  private long replayWork;

  /**
   * Builds the network.
   *
   * @throws org.arcbound.engine.network.Stopped if the limits strike before that is done
   */
  public Search(Problem problem, Strategy strategy, Limits limits, Goal goal) {
    TreeDecomposition tree = strategy.decomposition();
    int[] plan = strategy.variableOrder().plan(problem);
    network =
        new NetworkPlan(
                strategy.bound(),
                tree == null ? plan : tree.regroup(plan),
                tree == null ? null : tree.clusters(),
                () -> {
                  eachPoll.run();
                  return limits.getAsBoolean();
                })
            .build(problem);
    propagator = strategy.bound().attach(network);
    variables = strategy.variableOrder().attach(network);
    values = strategy.valueOrder().attach(network);
    splitAbove = strategy.splitAbove();
    root = RankedCluster.root(network, tree);
    subtrees = new Subtrees(this, network, limits, strategy.cacheSize());
    this.limits = limits;
    this.goal = goal;
  }

  /** The network, which is at the root between dives. */
  public WorkingNetwork network() {
    return network;
  }

  /** The nodes of this search alone. */
  public long nodes() {
    return nodes;
  }

  /** The work spent on getting back to the start of a dive. */
  public long replayWork() {
    return replayWork;
  }

  /** Runs something whenever the network looks at the limits. It must leave this search alone. */
  public void atEachPoll(Runnable action) {
    eachPoll = action;
  }

  /** Runs something before each node. */
  public void beforeEachNode(Runnable action) {
    eachNode = action;
  }

  /**
   * Propagates at the root for good, and returns a valuation that no solution under the goal's
   * upper bound undercuts. Call it before the first dive, and again when the upper bound has
   * fallen.
   */
  public long propagateRoot() {
    network.focus(0, root.end, root.end);
    network.setUpperBound(goal.upperBound());
    long workLimit = network.work() + MOST_ROOT_WORK;
    long bound = 0;
    long before;
    do {
      before = network.constant();
      long next = propagate(root);
      bound =
          Math.max(bound, limits.isStopped() ? network.valuation(network.rootConstant()) : next);
    } while (!network.failed()
        && network.work() < workLimit
        && (network.owesRebalance()
            || network.constant() - before
                > (network.limit() - network.constant()) / ROOT_PATIENCE));
    return bound;
  }

  /** An assignment that follows the root's costs, whatever it costs itself, or null. */
  public int @Nullable [] roundRoot() {
    return network.failed() ? null : Rounding.of(network, propagator, values, goal);
  }

  /**
   * Searches a subproblem for valuations under both the goal's upper bound and a cap. It gives up
   * at the first backtrack after this many nodes, or when the limits strike, and adds what is left
   * to {@code open}.
   */
  public void dive(Subproblem start, long cap, long budget, Collection<Subproblem> open) {
    if (network.failed()) {
      if (limits.isStopped()) {
        open.add(start);
      }
      return;
    }
    Target target =
        new Target() {
          @Override
          public long upperBound() {
            return Math.min(cap, goal.upperBound());
          }

          @Override
          public void accept(long valuation, SubtreeRecord.Fragment solution) {
            int[] assignment = new int[network.variableCount()];
            solution.writeTo(assignment, network);
            goal.accept(valuation, assignment);
          }
        };
    dive(root, target, start, nodes + Math.min(budget, Long.MAX_VALUE - nodes), open);
  }

  void dive(
      RankedCluster cluster,
      Target target,
      Subproblem start,
      long until,
      Collection<Subproblem> open) {
    Path path = cluster.path;
    long workBefore = network.work();
    network.push();
    aim(cluster, target);
    for (Decision decision : start.decisions()) {
      network.restrict(decision.variable(), decision.relation(), decision.value());
    }
    long bound = start.bound();
    while (true) {
      boolean branched =
          limits.admitNode()
              && branch(cluster, target, Math.max(bound, evaluate(cluster, workBefore)));
      if (!branched) {
        if (limits.isStopped()) {
          path.suspend(network, start, bound, open);
          break;
        }
        long left = finish(cluster, target, until);
        if (left < target.upperBound()) {
          path.suspend(network, start, Math.max(bound, left), open);
          break;
        } else if (!path.backtrack(network, target.upperBound())) {
          break;
        } else if (nodes >= until) {
          path.suspend(network, start, path.lastBound(), open);
          break;
        }
      }
      bound = path.lastBound();
      aim(cluster, target);
      path.applyLast(network);
    }
    network.pop();
  }

  private void aim(RankedCluster cluster, Target target) {
    network.focus(cluster.start, cluster.ownEnd, cluster.end);
    network.setUpperBound(target.upperBound());
  }

  private long evaluate(RankedCluster cluster, long workAtStart) {
    nodes++;
    eachNode.run();
    long bound = propagate(cluster);
    if (cluster.path.isEmpty()) {
      replayWork += network.work() - workAtStart;
    }
    return network.failed() ? CLOSED : Math.max(bound, subtrees.recordedBound(cluster));
  }

  /** The global functions and the bound take turns while the bound gains from them. */
  private long propagate(RankedCluster cluster) {
    long cost;
    boolean pays;
    do {
      boolean rebalanced = network.rebalance();
      long before = network.constant();
      cost = network.failed() ? 0 : propagator.propagate();
      pays =
          rebalanced
              && network.constant() - before
                  > (network.limit() - network.constant()) / TURN_PATIENCE;
    } while (pays && !network.failed());
    network.clearQueues();
    // Below the root cluster, an estimate may count cost from outside the subtree being searched.
    cost = cluster == root ? cost : 0;
    return network.failed() ? CLOSED : network.valuation(Math.max(cost, network.constant()));
  }

  /** Adds a decision to the path, unless the node fails or the cluster has no free variable. */
  private boolean branch(RankedCluster cluster, Target target, long bound) {
    if (bound >= target.upperBound()) {
      network.fail();
    }
    int first = cluster.path.isEmpty() ? cluster.start : cluster.path.lastFirstFreeRank();
    while (!network.failed()) {
      while (first < cluster.ownEnd && !network.isFree(network.variableAt(first))) {
        first++;
      }
      if (first == cluster.ownEnd) {
        return false;
      }
      int variable = variables.select(first, cluster.ownEnd);
      network.spend(Math.min(cluster.ownEnd - first, MOST_CHOICE_WORK));
      if (!network.isFree(variable) || network.rank(variable) >= cluster.ownEnd) {
        throw new IllegalStateException(
            "The variable order chose " + variable + ", which is not on offer");
      }
      propagator.beforeBranching(variable);
      if (!network.failed() && network.isFree(variable)) {
        decide(cluster.path, variable, bound, first);
        return true;
      }
    }
    return false;
  }

  private void decide(Path path, int variable, long bound, int firstFreeRank) {
    int value = values.select(variable, goal.remembered(variable));
    if (!network.contains(variable, value)) {
      throw new IllegalStateException("The value order chose " + value + ", which is not live");
    }
    if (network.size(variable) <= splitAbove) {
      path.add(variable, Decision.Relation.EQUAL, value, bound, firstFreeRank);
    } else {
      int middle = network.nextValue(variable, 0);
      for (int k = 1; k < network.size(variable) / 2; k++) {
        middle = network.nextValue(variable, middle + 1);
      }
      path.add(
          variable,
          value <= middle ? Decision.Relation.AT_MOST : Decision.Relation.ABOVE,
          middle,
          bound,
          firstFreeRank);
    }
    network.push();
  }

  /**
   * Deals with a node that has no decision to take, and returns the bound of what is left of it.
   */
  private long finish(RankedCluster cluster, Target target, long until) {
    if (!network.failed()) {
      return subtrees.complete(cluster, target, until);
    }
    if (!cluster.path.isEmpty()) {
      variables.onFailure(cluster.path.lastVariable());
    }
    return CLOSED;
  }
}
