package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.arcbound.engine.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Adds rules to a {@link Model}, at one priority level. {@code require} says what must hold, {@code
 * prefer} what should hold and how much each violation weighs, and {@code cost} prices each case.
 *
 * <p>Explanations and conflicts speak of rules by name, and rules that share a name count as one. A
 * variable may occur more than once in a rule. A cost or weight is any {@link Number}, or {@link
 * Model#FORBIDDEN}.
 *
 * <p>A lambda must depend on its arguments alone. One on few combinations is asked about them all
 * at once; a larger one is asked during the search, from any thread. What it throws is wrapped in
 * an {@link IllegalArgumentException} that gives the rule and the values.
 */
public sealed class Rules permits Model {
  final Rulebook book;
  private final int level;

  Rules(Rulebook book, int level) {
    this.book = book;
    this.level = level;
  }

  /** Allows only the values that pass the test. */
  public <A> void require(String name, Variable<A> a, Predicate<? super A> test) {
    require(name, Arrays.asList(a), tuple -> test.test(tuple.value(a)));
  }

  /** Allows only the pairs that pass the test. */
  public <A, B> void require(
      String name, Variable<A> a, Variable<B> b, BiPredicate<? super A, ? super B> test) {
    require(name, pair(a, b), tuple -> test.test(tuple.value(a), tuple.value(b)));
  }

  /** Allows only the combinations that pass the test. */
  public <T> void require(
      String name, List<? extends Variable<? extends T>> variables, Predicate<Tuple<T>> test) {
    require(name, Condition.passing(variables, test));
  }

  /** Allows no violation of the condition. */
  public void require(String name, Condition condition) {
    Draft draft = book.draft(name, condition.scope());
    condition.decompose(draft, violations -> violations == 0 ? 0 : FORBIDDEN);
    book.addHard(draft);
  }

  /** Charges the weight if the value fails the test. */
  public <A> void prefer(String name, Number weight, Variable<A> a, Predicate<? super A> test) {
    prefer(name, weight, Arrays.asList(a), tuple -> test.test(tuple.value(a)));
  }

  /** Charges the weight if the pair fails the test. */
  public <A, B> void prefer(
      String name,
      Number weight,
      Variable<A> a,
      Variable<B> b,
      BiPredicate<? super A, ? super B> test) {
    prefer(name, weight, pair(a, b), tuple -> test.test(tuple.value(a), tuple.value(b)));
  }

  /** Charges the weight if the combination fails the test. */
  public <T> void prefer(
      String name,
      Number weight,
      List<? extends Variable<? extends T>> variables,
      Predicate<Tuple<T>> test) {
    prefer(name, weight, Condition.passing(variables, test));
  }

  /** Charges the weight, which must not be negative, for each violation of the condition. */
  public void prefer(String name, Number weight, Condition condition) {
    Draft draft = book.draft(name, condition.scope());
    Units units = book.units();
    long each = draft.attempt(() -> units.ofWeight(weight));
    condition.decompose(draft, violations -> draft.attempt(() -> units.times(each, violations)));
    book.addSoft(draft, level);
  }

  /** Charges what the function returns for the value. */
  public <A> void cost(String name, Variable<A> a, Function<? super A, ? extends Number> cost) {
    cost(name, Arrays.asList(a), tuple -> cost.apply(tuple.value(a)));
  }

  /** Charges what the function returns for the pair. */
  public <A, B> void cost(
      String name,
      Variable<A> a,
      Variable<B> b,
      BiFunction<? super A, ? super B, ? extends Number> cost) {
    cost(name, pair(a, b), tuple -> cost.apply(tuple.value(a), tuple.value(b)));
  }

  /**
   * Charges what the function returns for the combination. The variables may have up to 2^22
   * combinations; beyond that, {@link #cost(String, List, Number, Number, Function) state the
   * range}.
   */
  public <T> void cost(
      String name,
      List<? extends Variable<? extends T>> variables,
      Function<Tuple<T>, ? extends Number> cost) {
    Draft draft = book.draft(name, variables);
    new Lambda<T>(draft, variables, tuple -> penalty(cost.apply(tuple))).tabulate();
    book.addSoft(draft, level);
  }

  /**
   * Charges what the function returns, for any number of combinations. A cost that is neither
   * forbidden nor from {@code least} to {@code greatest} is a mistake.
   */
  public <T> void cost(
      String name,
      List<? extends Variable<? extends T>> variables,
      Number least,
      Number greatest,
      Function<Tuple<T>, ? extends Number> cost) {
    Draft draft = book.draft(name, variables);
    long first = draft.attempt(() -> penalty(least));
    long second = draft.attempt(() -> penalty(greatest));
    long low = Math.min(first, second);
    long high = Math.max(first, second);
    Lambda<T> lambda =
        new Lambda<>(
            draft,
            variables,
            tuple -> {
              Number charged = cost.apply(tuple);
              long penalty = penalty(charged);
              if (penalty != FORBIDDEN && (penalty < low || penalty > high)) {
                throw new IllegalArgumentException(
                    "the cost " + charged + " is not from " + least + " to " + greatest);
              }
              return penalty;
            });
    if (high == FORBIDDEN && book.units().isDecimal()) {
      throw draft.mistake("its least and greatest cost must be numbers, not FORBIDDEN");
    }
    lambda.add(low, high);
    book.addSoft(draft, level);
  }

  /** Charges the cost of the row of values that the variables take, or else the default. */
  public void cost(
      String name,
      List<? extends Variable<?>> variables,
      Map<? extends List<?>, ? extends Number> rows,
      Number otherwise) {
    Draft draft = book.draft(name, variables);
    Listing listing = new Listing(draft, variables);
    rows.forEach(
        (row, cost) -> listing.list(row, draft.attempt(() -> penalty(cost), row::toString)));
    listing.add(draft.attempt(() -> penalty(otherwise)));
    book.addSoft(draft, level);
  }

  private long penalty(@Nullable Number cost) {
    if (cost == null) {
      throw new IllegalArgumentException("the cost is null");
    }
    return book.units().ofCost(cost);
  }

  private static List<Variable<?>> pair(Variable<?> a, Variable<?> b) {
    return Arrays.asList(a, b);
  }
}
