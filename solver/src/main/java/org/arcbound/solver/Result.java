package org.arcbound.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.arcbound.engine.model.Solution;

/** What a solve has found and proven, at its end or on the way. Immutable. */
public final class Result {
  private final Status status;
  private final List<Solution> solutions;
  private final BigDecimal dualBound;
  private final Statistics statistics;

  Result(Status status, List<Solution> solutions, BigDecimal dualBound, Statistics statistics) {
    this.status = status;
    this.solutions = List.copyOf(solutions);
    this.dualBound = dualBound;
    this.statistics = statistics;
  }

  /** What is established. */
  public Status status() {
    return status;
  }

  /** The best solution found, priced on the original problem. */
  public Optional<Solution> best() {
    return solutions.isEmpty() ? Optional.empty() : Optional.of(solutions.get(0));
  }

  /** The solutions kept, best first: at most one unless more were asked for. */
  public List<Solution> solutions() {
    return solutions;
  }

  /**
   * A cost, in the user's terms, that no solution beats. The best one's cost if that is optimal.
   */
  public BigDecimal dualBound() {
    return dualBound;
  }

  /** What the solve did. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return status
        + best().map(s -> ", cost " + s.cost().toPlainString()).orElse("")
        + ", dual bound "
        + dualBound.toPlainString();
  }
}
