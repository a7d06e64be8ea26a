package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.arcbound.engine.model.Variable;

/**
 * Unrolls a state machine that reads a sequence of variables into a layered decision diagram, and
 * reduces that from the end: states with no way to acceptance go, and states with the same future
 * merge. A {@link Chain} turns what is left into tables.
 */
final class Diagram<S> {
  private static final int MAX_ARCS = 4_000_000;
  private static final int DEAD = -1;
  private static final Comparator<Arc> CANONICAL =
      Comparator.comparingInt(Arc::value).thenComparingInt(Arc::to).thenComparingLong(Arc::penalty);

  private final Draft draft;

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

  /** A move on a value index to a state of the next layer. */
  record Arc(int value, int to, long penalty) {}

  private Diagram(Draft draft) {
    this.draft = draft;
  }

  /** Adds the chain to the draft, or else returns false: the machine accepts nothing. */
  static <S> boolean add(
      Draft draft,
      List<? extends Variable<?>> scope,
      S start,
      Machine<S> machine,
      Predicate<S> accepting) {
    Diagram<S> diagram = new Diagram<>(draft);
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
    new Chain(draft, scope, diagram.layers).add();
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
}
