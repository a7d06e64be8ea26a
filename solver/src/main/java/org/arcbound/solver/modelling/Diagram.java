package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.arcbound.engine.model.Variable;

/**
 * Turns a state machine that reads a sequence of variables into a chain of ternary tables: the
 * state before, a variable, and the state after. The states are hidden variables.
 *
 * <p>The machine is unrolled into a layered decision diagram, which is then reduced from the end:
 * states with no way to acceptance go, and states with the same future merge. The hidden domains
 * are as small as that allows, and a layer with one state needs no variable.
 */
final class Diagram<S> {
  private static final int MAX_ARCS = 4_000_000;
  private static final int DEAD = -1;
  private static final Comparator<Arc> CANONICAL =
      Comparator.comparingInt(Arc::value).thenComparingInt(Arc::to).thenComparingLong(Arc::penalty);

  private final Draft draft;
  private final List<? extends Variable<?>> scope;

  /** For each position, and each state before it, the arcs that leave the state. */
  private final List<List<List<Arc>>> layers = new ArrayList<>();

  private int arcCount;

  /** Lists the moves from a state on reading the variable at a position. */
  interface Machine<S> {
    void moves(int position, S state, Moves<S> moves);
  }

  /** Receives moves. One whose penalty is forbidden is no move. */
  interface Moves<S> {
    void add(int value, S next, long penalty);
  }

  private record Arc(int value, int to, long penalty) {}

  private Diagram(Draft draft, List<? extends Variable<?>> scope) {
    this.draft = draft;
    this.scope = scope;
  }

  /** Adds the chain to the draft, or else returns false: the machine accepts nothing. */
  static <S> boolean add(
      Draft draft,
      List<? extends Variable<?>> scope,
      S start,
      Machine<S> machine,
      Predicate<S> accepting) {
    Diagram<S> diagram = new Diagram<>(draft, scope);
    List<S> states = List.of(start);
    for (int position = 0; position < scope.size(); position++) {
      states = diagram.unroll(position, states, machine);
    }
    int[] merged = states.stream().mapToInt(state -> accepting.test(state) ? 0 : DEAD).toArray();
    for (int position = scope.size() - 1; position >= 0; position--) {
      merged = diagram.reduce(position, merged);
    }
    if (merged[0] == DEAD) {
      return false;
    }
    diagram.addTables();
    return true;
  }

  private List<S> unroll(int position, List<S> states, Machine<S> machine) {
    Map<S, Integer> reached = new LinkedHashMap<>();
    List<List<Arc>> layer = new ArrayList<>();
    for (S state : states) {
      List<Arc> arcs = new ArrayList<>();
      machine.moves(
          position,
          state,
          (value, next, penalty) -> {
            if (penalty != FORBIDDEN) {
              countArc();
              arcs.add(new Arc(value, reached.computeIfAbsent(next, s -> reached.size()), penalty));
            }
          });
      layer.add(arcs);
    }
    layers.add(layer);
    return new ArrayList<>(reached.keySet());
  }

  private void countArc() {
    if (++arcCount > MAX_ARCS) {
      throw draft.mistake(
          "it needs more than "
              + MAX_ARCS
              + " transitions. Use coarser units, fewer states, or fewer variables per rule.");
    }
  }

  /** Reduces a layer, given what the next layer's states became, and says what its own became. */
  private int[] reduce(int position, int[] mergedAfter) {
    List<List<Arc>> layer = layers.get(position);
    Map<List<Arc>, Integer> futures = new LinkedHashMap<>();
    int[] merged = new int[layer.size()];
    for (int state = 0; state < merged.length; state++) {
      List<Arc> future = redirect(layer.get(state), mergedAfter);
      merged[state] =
          future.isEmpty() ? DEAD : futures.computeIfAbsent(future, arcs -> futures.size());
    }
    layers.set(position, new ArrayList<>(futures.keySet()));
    return merged;
  }

  /** The arcs to living states in canonical order, with only the cheapest of parallel ones. */
  private static List<Arc> redirect(List<Arc> arcs, int[] mergedAfter) {
    List<Arc> living = new ArrayList<>();
    for (Arc arc : arcs) {
      if (mergedAfter[arc.to] != DEAD) {
        living.add(new Arc(arc.value, mergedAfter[arc.to], arc.penalty));
      }
    }
    living.sort(CANONICAL);
    List<Arc> cheapest = new ArrayList<>();
    Arc last = null;
    for (Arc arc : living) {
      if (last == null || last.value != arc.value || last.to != arc.to) {
        cheapest.add(arc);
      }
      last = arc;
    }
    return cheapest;
  }

  private void addTables() {
    int before = 0;
    for (int position = 0; position < scope.size(); position++) {
      int statesBefore = layers.get(position).size();
      int statesAfter = position + 1 < scope.size() ? layers.get(position + 1).size() : 1;
      int after = statesAfter > 1 ? draft.hiddenVariable(statesAfter) : 0;
      Variable<?> variable = scope.get(position);
      Columns columns = new Columns(statesBefore > 1, statesAfter > 1);
      draft.add(
          columns.of(before, variable.index(), after),
          table(position, columns, columns.of(statesBefore, variable.size(), statesAfter)));
      before = after;
    }
  }

  private Penalties table(int position, Columns columns, ImmutableIntArray sizes) {
    ImmutableIntArray.Builder tuples = ImmutableIntArray.builder();
    ImmutableLongArray.Builder penalties = ImmutableLongArray.builder();
    List<List<Arc>> layer = layers.get(position);
    for (int state = 0; state < layer.size(); state++) {
      for (Arc arc : layer.get(state)) {
        tuples.addAll(columns.of(state, arc.value, arc.to));
        penalties.add(arc.penalty);
      }
    }
    return new Penalties.Sparse(sizes, FORBIDDEN, tuples.build(), penalties.build());
  }

  /** Which of a table's two state columns exist. */
  private record Columns(boolean hasBefore, boolean hasAfter) {
    ImmutableIntArray of(int before, int value, int after) {
      return ImmutableIntArray.of(before, value, after)
          .subArray(hasBefore ? 0 : 1, hasAfter ? 3 : 2);
    }
  }
}
