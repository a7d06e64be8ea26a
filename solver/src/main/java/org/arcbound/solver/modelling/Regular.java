package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.arcbound.engine.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The user's automaton as a machine (Pesant 2004). For a penalty it may move as if it had read
 * another value, so the cheapest path counts the positions to change. That choice makes a soft
 * automaton the one rule whose hidden states the visible variables do not determine.
 */
final class Regular<S, T> {
  private final Draft draft;
  private final List<? extends Variable<? extends T>> scope;
  private final BiFunction<? super S, ? super T, ? extends @Nullable S> next;

  Regular(
      Draft draft,
      List<? extends Variable<? extends T>> scope,
      BiFunction<? super S, ? super T, ? extends @Nullable S> next) {
    this.draft = draft;
    this.scope = scope;
    this.next = next;
  }

  void add(S start, Predicate<? super S> accepting, LongUnaryOperator price) {
    long change = price.applyAsLong(1);
    boolean acceptsAny =
        Diagram.add(
            draft,
            scope,
            start,
            (position, state, moves) -> moves(scope.get(position), state, change, moves),
            state -> draft.attempt(() -> accepting.test(state), () -> "state " + state));
    if (acceptsAny) {
      return;
    }
    if (change != FORBIDDEN) {
      throw draft.mistake("the automaton accepts no sequence of values of " + scope);
    }
    draft.addConstant(FORBIDDEN);
  }

  private void moves(Variable<? extends T> variable, S state, long change, Diagram.Moves<S> moves) {
    Set<S> successors = new LinkedHashSet<>();
    for (int index = 0; index < variable.size(); index++) {
      Optional<S> successor = successor(state, variable, variable.values().get(index));
      if (successor.isPresent()) {
        moves.add(index, successor.get(), 0);
        successors.add(successor.get());
      }
    }
    for (int index = 0; index < variable.size() && change != FORBIDDEN; index++) {
      for (S successor : successors) {
        moves.add(index, successor, change);
      }
    }
  }

  private Optional<S> successor(S state, Variable<?> variable, T value) {
    return draft.attempt(
        () -> Optional.ofNullable(next.apply(state, value)),
        () -> "state " + state + ", " + variable + "=" + value);
  }
}
