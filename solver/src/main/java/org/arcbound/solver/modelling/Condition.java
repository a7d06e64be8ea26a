package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.arcbound.engine.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Something to {@link Rules#require(String, Condition) require} or {@link Rules#prefer(String,
 * Number, Condition) prefer} of many variables. Each kind says how its violations are counted.
 * Unlike a lambda, a condition lets the solver reason while most of its variables are still open.
 *
 * <p>Ranges are inclusive; {@code Long.MIN_VALUE} or {@code Long.MAX_VALUE} leaves an end open.
 * Lists are copied here, and checked when the condition is given to a rule.
 */
public final class Condition {
  private final List<Variable<?>> scope;
  private final BiConsumer<Draft, LongUnaryOperator> decomposition;

  private Condition(
      List<? extends Variable<?>> scope, BiConsumer<Draft, LongUnaryOperator> decomposition) {
    this.scope = new ArrayList<>(scope);
    this.decomposition = decomposition;
  }

  /**
   * No two variables have equal values. Each variable that repeats an earlier one's value is a
   * violation.
   */
  public static Condition allDifferent(List<? extends Variable<?>> variables) {
    List<Variable<?>> scope = new ArrayList<>(variables);
    return new Condition(scope, (draft, price) -> new AllDifferent(draft, scope, price).add());
  }

  /**
   * From {@code min} to {@code max} of the variables have this value. Each one too few or too many
   * is a violation.
   *
   * <p>The solver does not add separate counts up. If they are the capacities of tables, check that
   * there is a seat for each guest: proving that there is not takes exponential time.
   */
  public static <T> Condition count(
      List<? extends Variable<T>> variables, T value, long min, long max) {
    Condition count = countIf(variables, value::equals, min, max);
    return new Condition(
        count.scope,
        (draft, price) -> {
          if (!count.scope.isEmpty()
              && count.scope.stream().allMatch(variable -> variable.values().indexOf(value) < 0)) {
            throw draft.mistake(value + " is not a value of any of " + count.scope);
          }
          count.decompose(draft, price);
        });
  }

  /** As {@link #count}, for the variables whose values pass a test. */
  public static <T> Condition countIf(
      List<? extends Variable<? extends T>> variables,
      Predicate<? super T> test,
      long min,
      long max) {
    return Condition.<T>sum(variables, (position, value) -> test.test(value) ? 1 : 0, min, max);
  }

  /**
   * The values add up to something from {@code min} to {@code max}. Each unit too little or too
   * much is a violation. The work grows with the number of different partial sums.
   */
  public static Condition sum(List<? extends Variable<Integer>> variables, long min, long max) {
    return Condition.<Integer>sum(variables, (position, value) -> value, min, max);
  }

  /**
   * As {@link #sum(List, long, long)}, for a term that is worked out from each variable's position
   * in the list and its value, as in {@code (i, packed) -> packed ? weight[i] : 0}. Terms are
   * whole, so count money in cents or coarser.
   */
  public static <T> Condition sum(
      List<? extends Variable<? extends T>> variables,
      ToLongBiFunction<Integer, ? super T> term,
      long min,
      long max) {
    List<Variable<? extends T>> scope = new ArrayList<>(variables);
    return new Condition(scope, (draft, price) -> Sum.<T>add(draft, scope, term, min, max, price));
  }

  /**
   * An automaton accepts the values in order. The violations are the fewest positions at which the
   * sequence would have to change.
   *
   * @param start the first state; states are any objects with {@code equals} and {@code hashCode}
   * @param next the state after reading a value, or null if the value may not come now
   * @param accepting whether the sequence may end in a state
   */
  public static <S, T> Condition regular(
      List<? extends Variable<? extends T>> variables,
      S start,
      BiFunction<? super S, ? super T, ? extends @Nullable S> next,
      Predicate<? super S> accepting) {
    List<Variable<? extends T>> scope = new ArrayList<>(variables);
    return new Condition(
        scope,
        (draft, price) -> new Regular<S, T>(draft, scope, next).add(start, accepting, price));
  }

  /** The values are one of these rows. Anything else is one violation. */
  public static Condition oneOf(
      List<? extends Variable<?>> variables, Collection<? extends List<?>> rows) {
    return table(variables, rows, 0);
  }

  /** The values are none of these rows. Any of them is one violation. */
  public static Condition noneOf(
      List<? extends Variable<?>> variables, Collection<? extends List<?>> rows) {
    return table(variables, rows, 1);
  }

  private static Condition table(
      List<? extends Variable<?>> variables, Collection<? extends List<?>> rows, int violations) {
    List<Variable<?>> scope = new ArrayList<>(variables);
    List<List<?>> copy = rows.stream().<List<?>>map(ArrayList::new).toList();
    return new Condition(
        scope,
        (draft, price) -> {
          Listing listing = new Listing(draft, scope);
          copy.forEach(row -> listing.list(row, price.applyAsLong(violations)));
          listing.add(price.applyAsLong(1L - violations));
        });
  }

  static <T> Condition passing(
      List<? extends Variable<? extends T>> variables, Predicate<Tuple<T>> test) {
    return new Condition(
        variables,
        (draft, price) -> {
          long failing = price.applyAsLong(1);
          ToLongFunction<Tuple<T>> penalty = tuple -> test.test(tuple) ? 0 : failing;
          new Lambda<>(draft, variables, penalty).add(0, failing == FORBIDDEN ? 0 : failing);
        });
  }

  List<Variable<?>> scope() {
    return scope;
  }

  /** Adds tables to the draft, given the penalty for a number of violations. */
  void decompose(Draft draft, LongUnaryOperator price) {
    decomposition.accept(draft, price);
  }
}
