package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongBiFunction;
import org.arcbound.engine.model.Variable;

/**
 * A sum within a range, as a machine whose state is the partial sum.
 *
 * <p>A violation is charged at the first variable that makes it certain, and the state is put back
 * to the edge of what can still reach the range. So a soft sum has no more states than a hard one,
 * the bound sees its cost early, and the visible variables determine every state.
 */
final class Sum implements Diagram.Machine<Long> {
  /** Keeps every partial sum, and its distance from the range, within a {@code long}. */
  private static final long MAX_MAGNITUDE = 1L << 60;

  private final long[][] terms;
  private final long min;
  private final long max;
  private final LongUnaryOperator price;

  /** The least and the most that the terms from a position on add up to. */
  private final long[] leastFrom;

  private final long[] mostFrom;

  private Sum(long[][] terms, long min, long max, LongUnaryOperator price) {
    this.terms = terms;
    this.min = Math.max(min, -2 * MAX_MAGNITUDE);
    this.max = Math.min(max, 2 * MAX_MAGNITUDE);
    this.price = price;
    leastFrom = new long[terms.length + 1];
    mostFrom = new long[terms.length + 1];
    for (int at = terms.length - 1; at >= 0; at--) {
      leastFrom[at] = leastFrom[at + 1] + Arrays.stream(terms[at]).min().orElseThrow();
      mostFrom[at] = mostFrom[at + 1] + Arrays.stream(terms[at]).max().orElseThrow();
    }
  }

  static <T> void add(
      Draft draft,
      List<? extends Variable<? extends T>> scope,
      ToLongBiFunction<Integer, ? super T> term,
      long min,
      long max,
      LongUnaryOperator price) {
    if (min > max) {
      throw draft.mistake("its range from " + min + " to " + max + " is empty");
    }
    long[][] terms = new long[scope.size()][];
    Arrays.setAll(terms, position -> terms(draft, position, scope.get(position), term));
    if (min > MAX_MAGNITUDE || max < -MAX_MAGNITUDE || magnitude(terms) > MAX_MAGNITUDE) {
      throw draft.mistake("its sum overflows 60 bits. Use coarser units.");
    }
    Sum sum = new Sum(terms, min, max, price);
    if (scope.isEmpty()) {
      draft.addConstant(price.applyAsLong(Math.abs(sum.withinReach(0, 0))));
    } else if (!Diagram.add(draft, scope, 0L, sum, state -> true)) {
      draft.addConstant(FORBIDDEN);
    }
  }

  private static <T> long[] terms(
      Draft draft,
      int position,
      Variable<? extends T> variable,
      ToLongBiFunction<Integer, ? super T> term) {
    return variable.values().stream()
        .mapToLong(
            value ->
                draft.attempt(
                    () -> term.applyAsLong(position, value), () -> variable + "=" + value))
        .toArray();
  }

  private static double magnitude(long[][] terms) {
    double magnitude = 0;
    for (long[] row : terms) {
      magnitude += Arrays.stream(row).asDoubleStream().map(Math::abs).max().orElseThrow();
    }
    return magnitude;
  }

  @Override
  public void moves(int position, Long partial, Diagram.Moves<Long> moves) {
    for (int value = 0; value < terms[position].length; value++) {
      long sum = partial + terms[position][value];
      long kept = withinReach(position + 1, sum);
      long penalty = kept == sum ? 0 : price.applyAsLong(Math.abs(sum - kept));
      moves.add(value, representative(position + 1, kept), penalty);
    }
  }

  /** The nearest partial sum from which the remaining terms are not certain to miss the range. */
  private long withinReach(int position, long sum) {
    return Math.max(min - mostFrom[position], Math.min(sum, max - leastFrom[position]));
  }

  /** One partial sum stands for all those that can no longer miss the range. */
  private long representative(int position, long sum) {
    long lowestSafe = min - leastFrom[position];
    boolean safe = sum >= lowestSafe && sum <= max - mostFrom[position];
    return safe ? lowestSafe : sum;
  }
}
