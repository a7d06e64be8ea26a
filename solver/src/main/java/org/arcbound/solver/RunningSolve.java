package org.arcbound.solver;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;

/** A solve on a thread of its own. Any thread may call these methods at any time. */
public final class RunningSolve {
  private final Solve solve;
  private final CompletableFuture<Result> future = new CompletableFuture<>();
  private final Thread thread = new Thread(this::run, "arcbound-solve");

  private RunningSolve(Solve solve) {
    this.solve = solve;
  }

  static RunningSolve start(Solve solve) {
    RunningSolve running = new RunningSolve(solve);
    running.thread.start();
    return running;
  }

  private void run() {
    try {
      future.complete(solve.run());
    } catch (RuntimeException | Error e) {
      future.completeExceptionally(e);
    }
  }

  /** Asks the solve to stop, even if it has not begun. It still gives a result. */
  public void cancel() {
    solve.stop();
  }

  /** What has been found and proven so far. */
  public Result progress() {
    return solve.progress();
  }

  /**
   * Waits for the result, and throws what the solve threw. If the waiting thread is interrupted,
   * the solve is cancelled, what it has is returned, and the thread stays interrupted.
   */
  public Result await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      cancel();
      com.google.common.util.concurrent.Uninterruptibles.joinUninterruptibly(thread);
      Thread.currentThread().interrupt();
    }
    try {
      return future.join();
    } catch (java.util.concurrent.CompletionException e) {
      com.google.common.base.Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw e;
    }
  }

  /** The result as a future. Cancelling the future cancels the solve. */
  public CompletableFuture<Result> toFuture() {
    CompletableFuture<Result> copy = future.copy();
    var unused = copy.whenComplete((result, failure) -> cancel());
    return copy;
  }
}
