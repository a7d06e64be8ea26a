package org.arcbound.experiments;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;

/**
 * What toulbar2 printed while it solved a wcsp file under its option -s.
 *
 * @param late whether the time limit passed before it ended
 */
record Toulbar2Log(String text, boolean late) {
  private static final Pattern ROOT = Pattern.compile("Initial lower and upper bounds: \\[(\\d+)");
  private static final Pattern DUAL = Pattern.compile("(?:upper bounds|Optimality gap): \\[(\\d+)");
  private static final Pattern OPTIMUM = Pattern.compile("(?m)^Optimum: (\\d+)");
  private static final Pattern VALUES = Pattern.compile("(?m)^New solution: .*\\R([ \\d]*)\\R");
  private static final Pattern NODES = Pattern.compile("(\\d+) nodes");
  private static final Pattern SECONDS = Pattern.compile("\\) and (\\d+\\.?\\d*) seconds");

  /** Adds the outcome to a row. The cost is our own price of toulbar2's solution. */
  Row outcome(Problem problem, Duration elapsed, Row heading) throws IOException {
    Optional<Solution> best = last(VALUES).map(values -> new Solution(problem, indices(values)));
    Row.Status status = status(best.isPresent());
    Duration time =
        last(SECONDS)
            .map(seconds -> Duration.ofNanos(new BigDecimal(seconds).movePointRight(9).longValue()))
            .orElse(elapsed);
    Row row = heading.with(status).withEffort(number(NODES).orElse(0L), time);
    if (status == Row.Status.INFEASIBLE) {
      return row;
    }
    row = withCost(row, Column.COST, problem, best.map(Solution::valuation));
    row = withCost(row, Column.ROOT_BOUND, problem, number(ROOT));
    return withCost(row, Column.DUAL_BOUND, problem, number(OPTIMUM).or(() -> number(DUAL)));
  }

  private Row.Status status(boolean hasSolution) throws IOException {
    if (hasSolution && last(OPTIMUM).isPresent()) {
      return Row.Status.OPTIMAL;
    }
    if (late || text.contains("Time limit expired") || text.contains("\nPrimal bound")) {
      return hasSolution ? Row.Status.FEASIBLE : Row.Status.UNKNOWN;
    }
    if (!hasSolution && text.contains("\nNo solution")) {
      return Row.Status.INFEASIBLE;
    }
    String end = text.substring(Math.max(0, text.length() - 200));
    throw new IOException("toulbar2 gave no answer. Its last words: " + end);
  }

  private static Row withCost(Row row, Column column, Problem problem, Optional<Long> valuation) {
    return valuation.map(v -> row.with(column, problem.objective().cost(v))).orElse(row);
  }

  private static int[] indices(String values) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(values)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private Optional<Long> number(Pattern pattern) {
    return last(pattern).map(Long::valueOf);
  }

  private Optional<String> last(Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    return matcher.results().map(match -> match.group(1)).reduce((earlier, later) -> later);
  }
}
