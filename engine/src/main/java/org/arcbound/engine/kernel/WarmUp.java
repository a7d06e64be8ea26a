package org.arcbound.engine.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets the vector kernel compiled beside a running search. Until C2 has compiled it, vector code is
 * far slower than plain code. Both give the same bits, so a search starts plain and changes over
 * when this has seen the vector kernel win on a copy of the search's own rows. Its thread ends by
 * itself, once warm or closed.
 */
public final class WarmUp implements Runnable, AutoCloseable {
  /** What makes C2 compile a method is calls, which are cheapest on a few live values. */
  private static final int DRILLS = 512;

  private static final int DRILL_SIZE = 24;

  /** Calls on real rows are dear until compiled, so a single one has to win before these run. */
  private static final int TRIALS = 16;

  /** After these rounds the drill pauses now and then, to leave its core to C2. */
  private static final int BUSY_ROUNDS = 4;

  private static final int MOST_ROUNDS = 2000;
  private static final int PAUSE_MILLIS = 4;

  private final Lanes drillLanes;
  private final BinaryArc drill;
  private final Lanes copy;
  private final BinaryArc[] arcs;
  private volatile boolean warm;
  private volatile boolean closed;

  private WarmUp(boolean narrow, @Nullable Lanes copy, BinaryArc[] arcs) {
    // One live value each, in the last vector, so that the loops both skip vectors and take them.
    long[] live = {1L << (DRILL_SIZE - 1)};
    drillLanes = narrow ? new IntLanes(live, DRILL_SIZE) : new LongLanes(live, DRILL_SIZE);
    Row unary = drillLanes.place(DRILL_SIZE, 0);
    Row delta = drillLanes.place(DRILL_SIZE, 0);
    drill =
        new BinaryArc(
            unary, delta, unary, delta, drillLanes.addTable(new long[DRILL_SIZE * DRILL_SIZE]));
    drillLanes.allocate();
    this.copy = copy == null ? drillLanes : copy;
    this.arcs = arcs;
  }

  /** Starts for a search on these lanes. There must be an arc. */
  public static WarmUp start(Lanes lanes, BinaryArc[] arcs) {
    return new WarmUp(lanes instanceof IntLanes, lanes.snapshot(), arcs).start();
  }

  /**
   * Starts ahead of a search whose rows are not there yet. It only drills, and never turns warm.
   */
  public static WarmUp startAhead(boolean narrow) {
    return new WarmUp(narrow, null, new BinaryArc[0]).start();
  }

  private WarmUp start() {
    Thread thread = new Thread(this, "arcbound-warm-up");
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  /** Whether the vector kernel is now the faster one. */
  public boolean isWarm() {
    return warm;
  }

  /** Gives up, because the search is over. */
  @Override
  public void close() {
    closed = true;
  }

  @Override
  public void run() {
    RowKernel drilled = VectorKernels.on(drillLanes).orElse(null);
    RowKernel vector = VectorKernels.on(copy).orElse(null);
    RowKernel plain = copy.plainKernel();
    int rounds = arcs.length == 0 ? BUSY_ROUNDS : MOST_ROUNDS;
    for (int round = 0;
        drilled != null && vector != null && round < rounds && !closed && !warm;
        round++) {
      for (int call = 0; call < DRILLS && !closed; call++) {
        exercise(drilled, drill, drillLanes, call);
      }
      warm =
          arcs.length > 0
              && wins(vector, plain, round, 1)
              && wins(vector, plain, round, TRIALS)
              && wins(vector, plain, round + 1, TRIALS);
      if (round >= BUSY_ROUNDS) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
    }
  }

  /** The least time of each counts, since any one trial may lose its core half way. */
  private boolean wins(RowKernel vector, RowKernel plain, int round, int trials) {
    long vectorNanos = Long.MAX_VALUE;
    long plainNanos = Long.MAX_VALUE;
    for (int repeat = 0; repeat < 2; repeat++) {
      vectorNanos = Math.min(vectorNanos, time(vector, round, trials));
      plainNanos = Math.min(plainNanos, time(plain, round, trials));
    }
    return vectorNanos < plainNanos;
  }

  private long time(RowKernel kernel, int round, int trials) {
    long start = System.nanoTime();
    for (int call = 0; call < trials; call++) {
      exercise(kernel, arcs[(round * trials + call) % arcs.length], copy, call);
    }
    return System.nanoTime() - start;
  }

  /** Takes each branch both ways, or the compiled code would be thrown away at its first use. */
  private static void exercise(RowKernel kernel, BinaryArc arc, Lanes lanes, int call) {
    kernel.minima(arc, call % 2 == 0 ? arc.otherUnary() : lanes.zeros);
    kernel.project(arc);
    kernel.lower(arc.unary());
    kernel.above(arc.unary(), 0, call % 2 == 0 ? -1 : Integer.MAX_VALUE);
    kernel.shareOut(arc.unary(), call);
    kernel.move(arc.unary(), arc.delta());
  }
}
