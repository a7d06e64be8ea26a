package org.arcbound.solver.linear;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on the relaxation of a {@link Core} (Land and Doig 1960). With few
 * rows, a node takes some microseconds. A unit of its work is a nanosecond or two.
 */
public final class SimplexSearch {
  /** The most memory that the nodes on its stack take. */
  private static final long MOST_BYTES = 1 << 28;

  /** A larger tableau takes too long over a pivot. */
  private static final long MOST_CELLS = 1 << 22;

  /** The work of building a core and its relaxation, for each term. */
  private static final long SET_UP = 200;

  /** Pivots can go round in circles, so a node is given up after this many for each unknown. */
  private static final int PIVOTS_PER_UNKNOWN = 4;

  /** In granules of cost, how far the pivots go past the cut-off, to make up for rounding. */
  private static final double OVERSHOOT = 0.01;

  /** A node, and its part of the whole tree if siblings have equal parts. */
  private record Node(Tableau tableau, double part, long bytes) {}

  final Core core;

  /**
   * The dual of each of the core's rows at the root, in its own units; empty until that is solved.
   */
  double[] duals = {};

  private final Relaxation relaxation;
  private final Deque<Node> stack = new ArrayDeque<>();
  private final LongPredicate mayTake;
  private final long granularity;

  /** A valuation less the core's cost of the same solution. */
  private final long offset;

  private long upperBound;
  private long stackedBytes;
  private int pivots;
  private double costAtDrop = Double.NEGATIVE_INFINITY;
  private long rootBound = -1;
  private double progress;
  private boolean hasSkipped;
  private long work;

  private SimplexSearch(Core core, long valuation, LongPredicate mayTake) {
    this.mayTake = mayTake;
    this.core = core;
    relaxation = new Relaxation(core);
    granularity = core.granularity();
    offset = valuation - core.cost(new boolean[core.entries.length]);
    upperBound = valuation;
    push(relaxation.start(), 1);
    work = SET_UP * core.termCount;
  }

  /**
   * A search among the changes of a feasible solution to some entries, or null if that takes too
   * large a tableau.
   *
   * @param mayTake tells whether its nodes may take this many bytes in all
   */
  public static @Nullable SimplexSearch of(
      LinearForm form, int[] solution, long valuation, int[] entries, LongPredicate mayTake) {
    Core core = Core.of(form, solution, entries);
    return core == null ? null : new SimplexSearch(core, valuation, mayTake);
  }

  /** Whether no node is left. */
  public boolean isFinished() {
    return stack.isEmpty();
  }

  /** Whether it has given up a node, for want of memory or of precision. */
  public boolean hasSkipped() {
    return hasSkipped;
  }

  /** Whether it has shown that its core holds no better solution. */
  public boolean isProof() {
    return isFinished() && !hasSkipped;
  }

  /** A rough guess at the part of its tree that it has searched. */
  public double progress() {
    return progress;
  }

  /** No valuation in its core is under this, which is -1 until its root is solved. */
  public long rootBound() {
    return rootBound;
  }

  /** The work so far. */
  public long work() {
    return work + relaxation.work();
  }

  /**
   * Looks for valuations under a limit for about this much more work, and reports each better one.
   */
  public void run(long limit, long more, ObjLongConsumer<int[]> onBetter) {
    if (limit < upperBound) {
      // All valuations here are the first one plus a multiple of the granularity.
      upperBound -= (upperBound - limit) / granularity * granularity;
    }
    for (long end = work() + more; !isFinished() && work() < end; ) {
      Tableau node = stack.element().tableau;
      boolean goesOn =
          node.cost() <= cutOff() + OVERSHOOT * (double) granularity
              && pivots++ < PIVOTS_PER_UNKNOWN * relaxation.reducedCosts.length
              && (node.pivot() || separate(node));
      if (!goesOn) {
        pivots = 0;
        costAtDrop = Double.NEGATIVE_INFINITY;
        branch(onBetter);
      }
      work += node.takeWork() + 1;
    }
  }

  /** Rows leave only once the cost has risen, or they could come and go for ever. */
  private boolean separate(Tableau node) {
    if (node.isBlocked()) {
      return false;
    } else if (node.cost() > costAtDrop) {
      costAtDrop = node.cost() + OVERSHOOT;
      node.dropSlack(relaxation.total(0));
    }
    return hasRoomFor(node) && relaxation.separate(node);
  }

  private boolean hasRoomFor(Tableau copy) {
    long bytes = stackedBytes + 2 * Double.BYTES * copy.cellCount();
    return copy.cellCount() <= MOST_CELLS && bytes <= MOST_BYTES && mayTake.test(bytes);
  }

  /** No better solution costs more than this in the core. */
  private double cutOff() {
    return Math.nextUp((double) (upperBound - offset - granularity));
  }

  private void branch(ObjLongConsumer<int[]> onBetter) {
    Node popped = stack.pop();
    Tableau node = popped.tableau;
    stackedBytes -= popped.bytes;
    double bound = relaxation.bound(node);
    if (popped.part == 1 && !node.isBlocked()) {
      keepDuals();
      rootBound = bound > (double) -offset ? offset + (long) Math.ceil(bound) : 0;
    }
    if (bound <= cutOff() && !node.isBlocked()) {
      node.dropDear(core.entries.length, relaxation.reducedCosts, Math.nextUp(cutOff() - bound));
      int row = node.branchingRow(core.entries.length);
      if (row == Tableau.NONE) {
        round(node, onBetter);
      } else if (hasRoomFor(node)) {
        int first = node.penalty(row, 1) < node.penalty(row, 0) ? 1 : 0;
        Tableau child = new Tableau(node);
        node.fixRow(row, 1 - first);
        child.fixRow(row, first);
        push(node, popped.part / 2);
        push(child, popped.part / 2);
        return;
      }
    }
    boolean isClosed = bound > cutOff(); // Not so if it is not a number.
    hasSkipped |= !isClosed;
    progress += popped.part;
  }

  private void push(Tableau node, double part) {
    stack.push(new Node(node, part, Double.BYTES * node.cellCount()));
    stackedBytes += stack.element().bytes;
  }

  private void keepDuals() {
    duals = new double[core.rows.size()];
    for (int row = 0; row < duals.length; row++) {
      Core.Change change = core.rows.get(row);
      double dual = relaxation.reducedCosts[relaxation.total(row)] / (double) change.unit;
      // A total can also rest at the end of what the columns reach, which says nothing of the row.
      boolean binds =
          dual > 0 ? change.least < change.range.min() : change.most > change.range.max();
      duals[row] = binds ? dual : 0;
    }
  }

  private void round(Tableau node, ObjLongConsumer<int[]> onBetter) {
    boolean[] taken = new boolean[core.entries.length];
    for (int column = 0; column < taken.length; column++) {
      taken[column] = node.value(column) > 0.5;
    }
    long cost = core.cost(taken);
    work += 4L * core.termCount;
    if (cost < upperBound - offset) {
      upperBound = offset + cost;
      onBetter.accept(core.changed(taken), upperBound);
    }
  }
}
