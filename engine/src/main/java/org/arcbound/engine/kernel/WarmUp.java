package org.arcbound.engine.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the vector kernel compiled beside a running search. Until C2 has compiled it, vector code is
 * far slower than plain code. Both give the same bits, so a search starts plain and changes over
 * when this has seen the vector kernel win on a copy of the search's own rows.
 */
public final class WarmUp implements Runnable {
  private static final int CALLS = 256;
  private static final int ROUNDS_PER_YARDSTICK = 8;
  private static final int PAUSE_MILLIS = 2;
  private static final int MOST_ROUNDS = 4000;

  private final Lanes copy;
  private final BinaryArc[] arcs;
  private volatile boolean warm;
  private volatile boolean abandoned;

  private WarmUp(Lanes copy, BinaryArc[] arcs) {
    this.copy = copy;
    this.arcs = arcs;
  }

  /** Starts on a thread that ends by itself once warm or abandoned. There must be an arc. */
  public static WarmUp start(Lanes lanes, BinaryArc[] arcs) {
    WarmUp warmUp = new WarmUp(lanes.snapshot(), arcs);
    Thread thread = new Thread(warmUp, "arcbound-warm-up");
    thread.setDaemon(true);
    thread.start();
    return warmUp;
  }

  /** Whether the vector kernel is now the faster one. */
  public boolean isWarm() {
    return warm;
  }

  /** Gives up, because the search is over. */
  public void abandon() {
    abandoned = true;
  }

  @Override
  public void run() {
    RowKernel vector = VectorKernels.on(copy).orElse(null);
    RowKernel plain = copy.plainKernel();
    long plainNanos = Long.MAX_VALUE;
    for (int round = 0; vector != null && round < MOST_ROUNDS && !abandoned && !warm; round++) {
      if (round % ROUNDS_PER_YARDSTICK == 0) {
        plainNanos = Math.min(plainNanos, time(plain, round));
      }
      warm = time(vector, round) < plainNanos;
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
  }

  private long time(RowKernel kernel, int round) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      exercise(kernel, arcs[(round * CALLS + call) % arcs.length], call);
    }
    return System.nanoTime() - start;
  }

  /** Takes each branch both ways, or the compiled code would be thrown away at its first use. */
  private void exercise(RowKernel kernel, BinaryArc arc, int call) {
    kernel.minima(arc, arc.otherUnary());
    kernel.project(arc);
    kernel.minima(arc, copy.zeros);
    kernel.lower(arc.unary());
    kernel.exceeds(arc.unary(), call % 2 == 0 ? -1 : Integer.MAX_VALUE);
    kernel.shareOut(arc.unary(), call);
    kernel.move(arc.unary(), arc.delta());
  }
}
