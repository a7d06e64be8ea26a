package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.arcbound.engine.model.Variable;

/**
 * All values differ. The hard form is a table for each pair, and the soft form a count for each
 * value. Neither sees that there are fewer values than variables, so that is charged up front.
 */
final class AllDifferent {
  private final Draft draft;
  private final List<Variable<?>> scope;
  private final LongUnaryOperator price;

  /** For each value, the variables that can take it. */
  private final Map<Object, List<Variable<?>>> takers = new LinkedHashMap<>();

  AllDifferent(Draft draft, List<Variable<?>> scope, LongUnaryOperator price) {
    this.draft = draft;
    this.scope = scope;
    this.price = price;
    for (Variable<?> variable : scope) {
      for (Object value : variable.values()) {
        takers.computeIfAbsent(value, v -> new ArrayList<>()).add(variable);
      }
    }
  }

  void add() {
    int shortfall = scope.size() - takers.size();
    boolean hard = price.applyAsLong(1) == FORBIDDEN;
    if (shortfall > 0) {
      draft.addConstant(price.applyAsLong(shortfall));
      if (!hard) {
        addCounts(1, Long.MAX_VALUE); // Each value left unused means one more repeat.
      }
    } else if (hard) {
      addPairs();
    } else {
      addCounts(0, 1);
    }
  }

  private void addCounts(long min, long max) {
    takers.forEach(
        (value, variables) ->
            Sum.<Object>add(
                draft, variables, (position, v) -> value.equals(v) ? 1 : 0, min, max, price));
  }

  private void addPairs() {
    List<Map<Object, Integer>> indices = scope.stream().map(AllDifferent::indices).toList();
    for (int i = 0; i < scope.size(); i++) {
      for (int j = i + 1; j < scope.size(); j++) {
        ImmutableIntArray equal = equalPairs(indices.get(i), indices.get(j));
        if (!equal.isEmpty()) {
          List<Variable<?>> pair = List.of(scope.get(i), scope.get(j));
          ImmutableLongArray forbidden =
              ImmutableLongArray.copyOf(Collections.nCopies(equal.length() / 2, FORBIDDEN));
          draft.add(pair, new Penalties.Sparse(Draft.sizes(pair), 0, equal, forbidden));
        }
      }
    }
  }

  private static Map<Object, Integer> indices(Variable<?> variable) {
    Map<Object, Integer> indices = new LinkedHashMap<>();
    variable.values().forEach(value -> indices.put(value, indices.size()));
    return indices;
  }

  private static ImmutableIntArray equalPairs(
      Map<Object, Integer> first, Map<Object, Integer> second) {
    ImmutableIntArray.Builder pairs = ImmutableIntArray.builder();
    first.forEach(
        (value, index) -> {
          Integer other = second.get(value);
          if (other != null) {
            pairs.add(index).add(other);
          }
        });
    return pairs.build();
  }
}
