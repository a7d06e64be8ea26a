package org.arcbound.solver;

import java.util.function.Function;
import java.util.function.Supplier;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.search.Frontier;
import org.arcbound.engine.search.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A second complete search, over a full tree decomposition. Where bounds are weak and the width is
 * small, recorded subtrees do what pruning cannot, and cheap nodes then count for more than strong
 * ones. Its share of the work grows with the gap that the main search leaves at the root.
 */
final class DecompositionSideline implements Sideline {
  /** It gets as much work as the main search when the gap is this part of the root's bound. */
  private static final double EVEN_GAP = 0.25;

  private static final double LEAST_SHARE = 0.125;
  private static final double MOST_SHARE = 3;

  private final Supplier<@Nullable Strategy> strategies;
  private final Function<Strategy, Worker> workers;
  private final Incumbent incumbent;
  private final Report report;

  private final long headStart;
  private final long rootBound;
  private final Frontier frontier = new Frontier(Subproblem.whole(), true);
  private boolean started;
  private @Nullable Worker worker;

  /** Asks for its strategy once the main search has done {@code headStart} work. */
  DecompositionSideline(
      Supplier<@Nullable Strategy> strategies,
      Function<Strategy, Worker> workers,
      Incumbent incumbent,
      Report report,
      long headStart) {
    this.strategies = strategies;
    this.workers = workers;
    this.incumbent = incumbent;
    this.report = report;

    this.headStart = headStart;
    rootBound = incumbent.dualBound();
  }

  @Override
  public void catchUp(long searchWork) {
    if (!started && searchWork >= headStart) {
      started = true;
      Strategy strategy = strategies.get();
      worker = strategy == null ? null : workers.apply(strategy);
    }
    boolean more = true;
    while (more && worker != null && worker.work() < share() * (double) searchWork) {
      more = worker.advance(frontier, incumbent, true);
      if (incumbent.isClosed()) {
        report.searching(worker.strategy, worker.kernel);
      }
    }
  }

  private double share() {
    double gap = (double) (incumbent.upperBound() - rootBound) / (rootBound + 1.0);
    return Math.max(LEAST_SHARE, Math.min(MOST_SHARE, gap / EVEN_GAP));
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
    }
  }
}
