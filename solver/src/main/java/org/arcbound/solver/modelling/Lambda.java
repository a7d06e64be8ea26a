package org.arcbound.solver.modelling;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableLongArray;
import java.util.List;
import java.util.function.ToLongFunction;
import org.arcbound.engine.model.Variable;

/**
 * A rule given as code. A small one is asked about every tuple at once, which finds its mistakes
 * early and lets the solver work on a table. A large one is asked during the search.
 */
final class Lambda<T> {
  private static final long SMALL_BINARY = 1 << 20;
  private static final long SMALL = 1 << 16;

  /** Without a stated range the only way to learn it is to tabulate, so this limit is generous. */
  private static final long MAX_TABULATED = 1 << 22;

  private final Draft draft;
  private final List<? extends Variable<? extends T>> scope;
  private final ToLongFunction<Tuple<T>> penalty;

  /** The variables without repeats, so that the code never sees a tuple that cannot occur. */
  private final List<? extends Variable<? extends T>> distinct;

  /** For each position of the scope, its variable's position among the distinct ones. */
  private final int[] source;

  private final long tupleCount;

  Lambda(
      Draft draft, List<? extends Variable<? extends T>> scope, ToLongFunction<Tuple<T>> penalty) {
    this.draft = draft;
    this.scope = List.copyOf(scope);
    this.penalty = penalty;
    distinct = scope.stream().distinct().toList();
    source = scope.stream().mapToInt(distinct::indexOf).toArray();
    tupleCount = distinct.stream().mapToLong(Variable::size).reduce(1, LongMath::saturatedMultiply);
  }

  /** Adds it to the draft, given that its allowed penalties lie in this range. */
  void add(long least, long most) {
    if (tupleCount <= (distinct.size() <= 2 ? SMALL_BINARY : SMALL)) {
      tabulate();
    } else {
      draft.add(distinct, new Penalties.Computed(Draft.sizes(distinct), least, most, this::ask));
    }
  }

  /** Adds it to the draft as a table. */
  void tabulate() {
    if (tupleCount > MAX_TABULATED) {
      throw draft.mistake(
          "its variables have more than "
              + MAX_TABULATED
              + " combinations, too many to try. State the least and greatest cost:"
              + " cost(name, variables, least, greatest, function).");
    }
    ImmutableLongArray.Builder penalties = ImmutableLongArray.builder((int) tupleCount);
    int[] tuple = new int[distinct.size()];
    for (int row = 0; row < tupleCount; row++) {
      for (int position = tuple.length - 1, rest = row; position >= 0; position--) {
        tuple[position] = rest % distinct.get(position).size();
        rest /= distinct.get(position).size();
      }
      penalties.add(ask(tuple));
    }
    draft.add(distinct, new Penalties.Dense(Draft.sizes(distinct), penalties.build()));
  }

  private long ask(int[] distinctIndices) {
    int[] indices = new int[source.length];
    for (int position = 0; position < indices.length; position++) {
      indices[position] = distinctIndices[source[position]];
    }
    Tuple<T> tuple = new Tuple<>(scope, indices);
    return draft.attempt(() -> penalty.applyAsLong(tuple), tuple::describe);
  }
}
