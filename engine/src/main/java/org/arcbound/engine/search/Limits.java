package org.arcbound.engine.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** When a solve has to stop. Shared by its threads. Once stopped, it stays so. */
public final class Limits implements BooleanSupplier {
  private static final int NODES_BETWEEN_POLLS = 64;

  private final long start = System.nanoTime();
  private final long nanos;
  private final long nodeLimit;
  private final AtomicLong nodes = new AtomicLong();
  private final AtomicLong looks = new AtomicLong();
  private volatile @Nullable Thread caller;
  private @Nullable Limits outer;
  private volatile boolean stopped;

  /** Limits whose time runs from now. */
  public Limits(long nanos, long nodeLimit) {
    this.nanos = nanos;
    this.nodeLimit = nodeLimit;
  }

  /** Limits for a side search, which stop with these but count no nodes against them. */
  public Limits withoutNodes() {
    Limits side = new Limits(Long.MAX_VALUE, Long.MAX_VALUE);
    side.outer = this;
    return side;
  }

  /** Stops also when the current thread is interrupted. */
  public void watchCurrentThread() {
    caller = Thread.currentThread();
  }

  /** Asks the solve to stop. */
  public void stop() {
    stopped = true;
  }

  /** Whether a stop has been noticed. Cheap, since it looks at neither clock nor thread. */
  public boolean isStopped() {
    return stopped;
  }

  /** Looks at the clock and the caller's thread, and returns whether to stop. */
  @Override
  public boolean getAsBoolean() {
    looks.incrementAndGet();
    Thread watched = caller;
    if (elapsedNanos() >= nanos
        || (watched != null && watched.isInterrupted())
        || (outer != null && outer.getAsBoolean())) {
      stopped = true;
    }
    return stopped;
  }

  /** How often it has been asked whether to stop. */
  public long looks() {
    return looks.get();
  }

  /** Counts a node, unless it is time to stop. */
  boolean admitNode() {
    if (stopped) {
      return false;
    }
    long count = nodes.getAndIncrement();
    if (count >= nodeLimit || (count % NODES_BETWEEN_POLLS == 0 && getAsBoolean())) {
      nodes.decrementAndGet();
      stopped = true;
      return false;
    }
    return true;
  }

  /** The nodes so far. */
  public long nodes() {
    return Math.min(nodes.get(), nodeLimit);
  }

  /** The time so far. */
  public long elapsedNanos() {
    return System.nanoTime() - start;
  }
}
