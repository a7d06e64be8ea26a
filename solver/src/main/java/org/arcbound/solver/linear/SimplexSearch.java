package org.arcbound.solver.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on the relaxation of a {@link Core} (Land and Doig 1960). With few
 * rows, a node takes a microsecond or two. A unit of its work is about half a nanosecond.
 */
public final class SimplexSearch {
  /** The most memory that the nodes on its stack take. */
  public static final long MOST_BYTES = 1 << 25;

  /** Pivots can go round in circles, so a node is given up after this many for each unknown. */
  private static final int PIVOTS_PER_UNKNOWN = 4;

  /** In granules of cost, how far the pivots go past the cut-off, to make up for rounding. */
  private static final double OVERSHOOT = 0.01;

  /** A node, and its part of the whole tree if siblings have equal parts. */
  private record Node(Tableau tableau, double part) {}

  final Core core;

  /**
   * The dual of each of the core's rows at the root, in its own units; empty until that is solved.
   */
  double[] duals = {};

  private final Relaxation relaxation;
  private final Deque<Node> stack = new ArrayDeque<>();
  private final long granularity;

  /** A valuation less the core's cost of the same solution. */
  private final long offset;

  private long upperBound;
  private long stackedBytes;
  private int pivots;
  private double progress;
  private boolean hasSkipped;
  private long work;

  private SimplexSearch(Core core, long valuation) {
    this.core = core;
    relaxation = new Relaxation(core);
    granularity = core.granularity();
    offset = valuation - core.cost(new IntArrayList());
    upperBound = valuation;
    push(relaxation.start(), 1);
    work = 10 * core.cellCount();
  }

  /**
   * A search among the changes of a feasible solution to some entries, or null if that takes too
   * large a tableau.
   */
  public static @Nullable SimplexSearch of(
      LinearForm form, int[] solution, long valuation, int[] entries) {
    Core core = Core.of(form, solution, entries);
    return core == null ? null : new SimplexSearch(core, valuation);
  }

  /** Whether no node is left. */
  public boolean isFinished() {
    return stack.isEmpty();
  }

  /** Whether it is finished, and has shown that it passed over no better solution. */
  public boolean isProof() {
    return isFinished() && !hasSkipped;
  }

  /** A rough guess at the part of its tree that it has searched; 0 if it can be no proof. */
  public double progress() {
    return hasSkipped ? 0 : progress;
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
              && node.pivot();
      if (!goesOn) {
        pivots = 0;
        branch(onBetter);
      }
      work += node.takeWork() + 1;
    }
  }

  /** No better solution costs more than this in the core. */
  private double cutOff() {
    return Math.nextUp((double) (upperBound - offset - granularity));
  }

  private void branch(ObjLongConsumer<int[]> onBetter) {
    Node popped = stack.pop();
    Tableau node = popped.tableau;
    stackedBytes -= Double.BYTES * node.cellCount();
    double bound = relaxation.bound(node);
    if (popped.part == 1 && !node.isBlocked()) {
      keepDuals();
    }
    if (bound <= cutOff() && !node.isBlocked()) {
      node.dropDear(core.entries.length, relaxation.reducedCosts, Math.nextUp(cutOff() - bound));
      int row = node.branchingRow(core.entries.length);
      if (row == Tableau.NONE) {
        round(node, onBetter);
      } else if (stackedBytes + 2 * Double.BYTES * node.cellCount() <= MOST_BYTES) {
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
    stack.push(new Node(node, part));
    stackedBytes += Double.BYTES * node.cellCount();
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
    IntArrayList taken = new IntArrayList();
    for (int column = 0; column < core.entries.length; column++) {
      if (node.value(column) > 0.5) {
        taken.add(column);
      }
    }
    long cost = core.cost(taken);
    work += (long) taken.size() * core.rows.size();
    if (cost < upperBound - offset) {
      upperBound = offset + cost;
      onBetter.accept(core.changed(taken), upperBound);
    }
  }
}
