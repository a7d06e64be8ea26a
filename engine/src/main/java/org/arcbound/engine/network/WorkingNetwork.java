package org.arcbound.engine.network;

import static org.arcbound.engine.plugin.Network.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Propagator;
import org.arcbound.engine.plugin.Side;

/**
 * A network as search drives it: decisions, levels and the limit. This class reacts to removed
 * values (it assigns, absorbs, queues and fails) and leaves the arithmetic of moves to its
 * subclasses.
 *
 * <p>Search can {@linkplain #focus focus} on a range of ranks. Then c∅ and the limit are those of
 * that part alone, and only its leading variables are pruned against the limit.
 */
public abstract class WorkingNetwork extends NetworkState {
  private static final int WORK_BETWEEN_POLLS = 1 << 16;

  /** A node may requeue this often, which small costs never need, and so much more for each arc. */
  private static final long REQUEUES = 2048;

  private static final long REQUEUES_PER_ARC = 8;

  /**
   * More variables than this are pruned only when the slack has fallen by a part, or a dive would
   * be quadratic.
   */
  private static final int MOST_ALWAYS_PRUNED = 1 << 12;

  private static final int PRUNED_PART = 8;

  private final WaitingFunctions waiting;
  private final BooleanSupplier stopped;
  final boolean movesCost;
  final GlobalFilters filters;
  private final IndexQueue shrunk;
  private final RankQueue raised;

  /** Variables that the network itself has yet to react to. */
  private final IndexQueue pending;

  /** One trailed cell: the value of limit − c∅ at the last {@link #prune}. */
  private final long[] prunedAt = {Long.MAX_VALUE};

  private long[] savedConstants = new long[64];
  long constant;
  long limit;
  int culprit = NONE;
  private boolean failed;
  private boolean toldToStop;
  private int focusStart;
  private int pruneEnd;
  private int focusEnd;
  private long rootConstant;
  private long work;
  private long requeues;
  private long nextPoll = WORK_BETWEEN_POLLS;

  /** A subclass sets up its costs and then calls {@link #start}. */
  WorkingNetwork(Problem problem, NetworkPlan plan, long top, boolean isAdditive) {
    super(problem, plan.order());
    movesCost = plan.movesCost();
    stopped = plan.stopped();
    waiting = new WaitingFunctions(this, top, isAdditive);
    shrunk = new IndexQueue(variableCount());
    raised = new RankQueue(variableCount());
    pending = new IndexQueue(variableCount());
    pruneEnd = variableCount();
    focusEnd = variableCount();
    filters = new GlobalFilters(this, top);
  }

  /** Project on an active function. Returns whether a unary cost rose. */
  abstract boolean projectArc(int arc);

  /** Extend on an active function. */
  abstract void extendArc(int arc);

  /** {@link #projectFully} on an active function; tells {@link #raise} of other heads that rose. */
  abstract boolean projectArcFully(int arc);

  /** Adds a function whose other variables are assigned to the head's unary costs. */
  abstract void absorb(int arc);

  /** Absorbs what a variable that has just been assigned has beside its functions. */
  void absorbTriangles(int variable) {}

  /** Adds the unary cost of a variable's last value to c∅. */
  abstract void payUnary(int variable, int value);

  /** Moves a variable's least unary cost to c∅. */
  abstract void lowerUnary(int variable);

  /** Excludes the values of a variable whose unary cost and c∅ pass the limit. */
  abstract void pruneValues(int variable);

  /** Opens a level for whatever the subclass keeps off the shared trail. */
  void pushCosts() {}

  /** Closes the level that {@link #pushCosts} opened. */
  void popCosts() {}

  final void start() {
    failIfPastLimit();
    for (int rank = 0; rank < variableCount(); rank++) {
      announce(variableAt(rank));
      pending.add(variableAt(rank));
    }
    react();
  }

  /**
   * Opens a level. The network must not have failed, and its queues are dropped by {@link #pop}.
   */
  public final void push() {
    if (trail.depth() == savedConstants.length) {
      savedConstants = Arrays.copyOf(savedConstants, 2 * savedConstants.length);
    }
    assert failed || pending.isEmpty() : "A level is opened before the network has reacted";
    savedConstants[trail.depth()] = constant;
    trail.push();
    pushCosts();
    requeues = 0;
    culprit = NONE;
  }

  /** Goes back to the state at the matching {@link #push}, but for the limit and the focus. */
  public final void pop() {
    trail.pop();
    popCosts();
    requeues = 0;
    constant = savedConstants[trail.depth()];
    failed = false;
    culprit = NONE;
    pending.clear();
    filters.clear();
    clearQueues();
  }

  /** Drops the changes that a bound has not asked about. */
  public final void clearQueues() {
    shrunk.clear();
    raised.clear();
  }

  /** A value that c∅ has had at the root between two moves, which holds even after a stop. */
  public final long rootConstant() {
    return rootConstant;
  }

  /** Looks only for assignments whose valuation is under this one. */
  public final void setUpperBound(long valuation) {
    limit = limitUnder(valuation);
    failIfPastLimit();
    if (focusStart == 0 && !failed) {
      filters.noticeLimit();
      react();
    }
  }

  /**
   * Lets the global functions take the unary costs in, pay what they must to c∅ and hand reduced
   * costs back. Returns whether any had a turn; none does unless costs add up.
   */
  public boolean rebalance() {
    return false;
  }

  /** Whether the root should {@link #rebalance} again even though the last turn gained nothing. */
  public boolean owesRebalance() {
    return false;
  }

  /**
   * A bound on what a part of the problem cost originally: what its clusters have given to c∅, plus
   * what its functions have passed over these arcs to assigned variables outside it.
   */
  public abstract long partConstant(int firstCluster, int endCluster, int[] arcsOut);

  /** The largest cost in the network's units that is still a valuation under this one. */
  public abstract long limitUnder(long valuation);

  /** The least valuation that a cost in the network's units allows. */
  public final long valuation(long cost) {
    return cost <= 0 ? 0 : (cost - 1) / scale() + 1;
  }

  /**
   * Works on the ranks from {@code start} to {@code end}, and prunes those before {@code pruneEnd}.
   */
  public final void focus(int start, int pruneEnd, int end) {
    this.focusStart = start;
    this.pruneEnd = pruneEnd;
    this.focusEnd = end;
  }

  /** Replaces c∅, until the next {@link #pop}, by that of a part about to be solved alone. */
  public final void rebase(long partConstant) {
    constant = partConstant;
    trail.set(prunedAt, 0, Long.MAX_VALUE);
  }

  /** Fails the node, for a bound that the network does not hold. */
  public final void fail() {
    failed = true;
  }

  /** Applies a decision. */
  public final void restrict(int variable, Decision.Relation relation, int value) {
    if (failed) {
      return;
    }
    if (relation == Decision.Relation.DIFFERENT) {
      exclude(variable, value);
    } else {
      int low =
          relation == Decision.Relation.AT_MOST
              ? 0
              : relation == Decision.Relation.ABOVE ? value + 1 : value;
      int high = relation == Decision.Relation.ABOVE ? Integer.MAX_VALUE : value;
      if (domains.retainBetween(variable, low, high)) {
        shrink(variable);
      }
    }
    pending.add(variable);
    react();
  }

  @Override
  public final long probe(Decision decision, Propagator propagator) {
    if (failed || !isInFocus(decision.variable())) {
      return failed ? Long.MAX_VALUE : constant;
    }
    int[] wereShrunk = drain(this::nextShrunk);
    int[] wereRaised = drain(this::nextRaised);
    int culpritBefore = culprit;
    long requeuesBefore = requeues;
    push();
    requeue(wereShrunk, wereRaised);
    restrict(decision.variable(), decision.relation(), decision.value());
    long bound = failed ? 0 : propagator.propagate();
    bound = failed ? Long.MAX_VALUE : Math.max(bound, constant);
    pop();
    requeue(wereShrunk, wereRaised);
    culprit = culpritBefore;
    requeues = requeuesBefore;
    // A stop looks like a failure, and must not pass for a refutation of the decision.
    failed = toldToStop;
    return failed ? constant : bound;
  }

  private static int[] drain(IntSupplier queue) {
    IntArrayList variables = new IntArrayList();
    for (int variable = queue.getAsInt(); variable != NONE; variable = queue.getAsInt()) {
      variables.add(variable);
    }
    return variables.toIntArray();
  }

  private void requeue(int[] wereShrunk, int[] wereRaised) {
    for (int variable : wereShrunk) {
      shrunk.add(variable);
    }
    for (int variable : wereRaised) {
      raise(variable);
    }
  }

  @Override
  public final long work() {
    return work;
  }

  @Override
  public final void spend(long steps) {
    work += steps;
    if (work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      toldToStop = stopped.getAsBoolean();
      failed |= toldToStop;
    }
  }

  @Override
  public final int freeVariables(int[] into) {
    int count = 0;
    for (int rank = focusStart; rank < focusEnd; rank++) {
      int variable = topology.variableAt[rank];
      if (isFree(variable)) {
        into[count++] = variable;
      }
    }
    return count;
  }

  @Override
  public final boolean isActive(int function) {
    return graph.freeCount[function] >= 2 && waiting.waiting[function] == 0;
  }

  @Override
  public final long constant() {
    return constant;
  }

  @Override
  public final long limit() {
    return limit;
  }

  @Override
  public final boolean failed() {
    return failed;
  }

  @Override
  public final int culprit() {
    return culprit;
  }

  @Override
  public final int nextShrunk() {
    return failed ? NONE : shrunk.poll();
  }

  @Override
  public final int nextRaised() {
    int rank = failed ? NONE : raised.poll();
    return rank == NONE ? NONE : topology.variableAt[rank];
  }

  @Override
  public final boolean project(int arc) {
    if (!canMove(arc)) {
      return false;
    }
    int size = size(head(arc));
    return afterProjection(arc, projectArc(arc), size);
  }

  @Override
  public final boolean projectFully(int arc) {
    if (!canMove(arc)) {
      return false;
    }
    int size = size(head(arc));
    return afterProjection(arc, projectArcFully(arc), size);
  }

  private boolean afterProjection(int arc, boolean rose, int sizeBefore) {
    boolean changed = rose || size(head(arc)) < sizeBefore;
    if (changed) {
      culprit = function(arc);
      raise(head(arc));
    }
    react();
    return changed;
  }

  @Override
  public final void extend(int arc) {
    if (canMove(arc)) {
      extendArc(arc);
    }
  }

  @Override
  public void gather(int variable, Side side) {
    if (!canChange(variable)) {
      return;
    }
    int set = FreeGraph.set(variable, side);
    // A backtrack leaves the set in another order, and projections that raise tuples do not
    // commute.
    int[] arcs = Arrays.copyOf(graph.arcs[set], graph.counts[set]);
    Arrays.sort(arcs);
    for (int arc : arcs) {
      if (canMove(arc)) {
        projectArc(arc);
      }
    }
    raise(variable);
    react();
  }

  @Override
  public final void projectUnary(int variable) {
    if (canChange(variable)) {
      settle(variable);
      react();
      rootConstant = failed || trail.depth() > 0 ? rootConstant : constant;
    }
  }

  @Override
  public final boolean prune() {
    long leastFall = pruneEnd - focusStart > MOST_ALWAYS_PRUNED ? prunedAt[0] / PRUNED_PART : 0;
    if (failed || limit - constant >= prunedAt[0] - leastFall) {
      return false;
    }
    trail.set(prunedAt, 0, limit - constant);
    boolean removed = false;
    for (int rank = focusStart; rank < pruneEnd && !failed; rank++) {
      int variable = topology.variableAt[rank];
      if (isFree(variable)) {
        int size = size(variable);
        pruneValues(variable);
        removed |= size(variable) < size;
      }
    }
    spend(pruneEnd - focusStart);
    react();
    return removed && !failed;
  }

  @Override
  public final void remove(int variable, int value) {
    if (isPruned(variable)) {
      restrict(variable, Decision.Relation.DIFFERENT, value);
    }
  }

  final boolean canMove(int arc) {
    return isActive(topology.function[arc]) && canChange(topology.head[arc]);
  }

  /** Cost from outside the focus must not reach its c∅, whichever variables a plug-in visits. */
  final boolean canChange(int variable) {
    return !failed && isFree(variable) && isInFocus(variable);
  }

  final boolean isInFocus(int variable) {
    return rank(variable) >= focusStart && rank(variable) < focusEnd;
  }

  /** Whether the limit applies to a variable's values. */
  final boolean isPruned(int variable) {
    return rank(variable) >= focusStart && rank(variable) < pruneEnd;
  }

  /** Gives up building the network if the search has been told to stop. */
  final void checkpoint() {
    Stopped.throwIf(stopped);
  }

  final boolean hasPending() {
    return !pending.isEmpty();
  }

  /**
   * Notes that a variable's unary costs have changed, for the bound and the next {@link #react}.
   */
  final void reconsider(int variable) {
    raise(variable);
    pending.add(variable);
  }

  /** Removes a value, and leaves the consequences to the next {@link #react}. */
  final void exclude(int variable, int value) {
    if (contains(variable, value)) {
      retain(variable, value >> 6, ~(1L << value));
    }
  }

  /** Like {@link #exclude} for all values of one word of the domain but these. */
  final void retain(int variable, int word, long kept) {
    if (domains.retain(variable, word, kept)) {
      shrink(variable);
    }
  }

  private void shrink(int variable) {
    failed |= size(variable) == 0;
    announce(variable);
    pending.add(variable);
  }

  /** Puts a variable on both of the bound's queues. */
  final void announce(int variable) {
    shrunk.add(variable);
    raise(variable);
  }

  /** Notes that a unary cost of this variable has risen. */
  final void raise(int variable) {
    raised.add(topology.rank[variable]);
  }

  /**
   * Whether this node may still queue a variable because cost came back to it. Functions that share
   * two variables can send cost round a unit at a time, for as many rounds as costs are large. Once
   * this says no, only removals start another pass, which weakens the bound but keeps it sound.
   */
  final boolean mayRequeue() {
    return requeues++ < REQUEUES + REQUEUES_PER_ARC * topology.head.length;
  }

  /** Follows up all removals. A loop and not a recursion, since one can set off a long chain. */
  final void react() {
    while (!failed) {
      int variable = pending.poll();
      if (variable == NONE) {
        if (filters.filterNext()) {
          continue;
        }
        return;
      }
      filters.notice(variable);
      if (isFree(variable) && size(variable) == 1) {
        assign(variable);
      } else if (isFree(variable) && movesCost) {
        settle(variable);
      }
      if (waiting.concern(variable)) {
        waiting.revisit(variable);
      }
    }
  }

  private void settle(int variable) {
    lowerUnary(variable);
    failIfPastLimit();
    if (!failed && topology.rank[variable] < pruneEnd) {
      pruneValues(variable);
    }
  }

  private void assign(int variable) {
    assert size(variable) == 1;
    payUnary(variable, nextValue(variable, 0));
    failIfPastLimit();
    graph.assign(variable);
    absorbTriangles(variable);
    for (int arc : topology.arcsOnto[variable]) {
      int last = failed ? NONE : graph.leave(arc);
      if (last != NONE) {
        culprit = function(arc);
        absorb(last);
        raise(head(last));
        if (movesCost && !failed) {
          settle(head(last));
        }
      }
    }
  }

  final void failIfPastLimit() {
    failed |= constant > limit;
  }
}
