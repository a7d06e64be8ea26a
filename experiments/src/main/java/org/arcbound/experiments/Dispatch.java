package org.arcbound.experiments;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps a number of trials in flight. Only the calling thread writes rows, so a run that an
 * interrupt cut short is never taken for one that reached its limit.
 */
record Dispatch(Function<Trial, Row> bench, int jobs, Consumer<? super Progress> listener) {
  void run(List<Trial> trials, Journal journal) throws IOException, InterruptedException {
    BlockingQueue<Row> ended = new LinkedBlockingQueue<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            jobs,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("arcbound-job-%d").build());
    try {
      long start = System.nanoTime();
      trials.forEach(trial -> pool.execute(() -> ended.add(attempt(trial))));
      for (int done = 1; done <= trials.size(); done++) {
        Row row = ended.take();
        journal.append(row);
        listener.accept(
            new Progress(row, done, trials.size(), Duration.ofNanos(System.nanoTime() - start)));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private Row attempt(Trial trial) {
    try {
      return bench.apply(trial);
    } catch (Throwable failure) { // Every trial must yield a row, or the caller waits for ever.
      return trial.heading().failed(Bench.describe(failure));
    }
  }
}
