package org.arcbound.solver.modelling;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.modelling.Diagram.Arc;

/**
 * A decision diagram as tables over hidden variables.
 *
 * <p>A hidden variable per layer says which step is taken, from which state to which. One binary
 * table ties it to the layer's variable and one to the next step. That is a tree of binary tables,
 * on which the kernels are fastest and directional consistency is exact. Those tables grow with the
 * square of the steps, so a diagram with too many has hidden states and ternary tables instead.
 */
final class Chain {
  private static final int MAX_STEPS = 512;

  private final Draft draft;
  private final List<? extends Variable<?>> scope;

  /** For each position, the arcs of each step. */
  private final List<Map<Step, List<Arc>>> layers = new ArrayList<>();

  private record Step(int from, int to) {}

  /** A table's column: a variable and its number of values. */
  private record Column(int variable, int size) {}

  /** Takes, for each position and each state before it, the arcs that leave the state. */
  Chain(Draft draft, List<? extends Variable<?>> scope, List<List<List<Arc>>> diagram) {
    this.draft = draft;
    this.scope = scope;
    for (List<List<Arc>> states : diagram) {
      Map<Step, List<Arc>> steps = new LinkedHashMap<>();
      for (int from = 0; from < states.size(); from++) {
        for (Arc arc : states.get(from)) {
          steps.computeIfAbsent(new Step(from, arc.to()), step -> new ArrayList<>()).add(arc);
        }
      }
      layers.add(steps);
    }
  }

  void add() {
    if (layers.stream().allMatch(steps -> steps.size() <= MAX_STEPS)) {
      addSteps();
    } else {
      addStates();
    }
  }

  private void addSteps() {
    Column before = hidden(1);
    for (int position = 0; position < layers.size(); position++) {
      List<List<Arc>> arcs = List.copyOf(layers.get(position).values());
      Column taken = hidden(arcs.size());
      Table reads = new Table(taken, visible(position));
      for (int step = 0; step < arcs.size(); step++) {
        for (Arc arc : arcs.get(step)) {
          reads.allow(arc.penalty(), step, arc.value());
        }
      }
      reads.add();
      if (position > 0 && states(position) > 1) {
        link(position, new Table(before, taken));
      }
      before = taken;
    }
  }

  /** Each step starts where the one before it ended. */
  private void link(int position, Table follows) {
    List<Step> earlier = List.copyOf(layers.get(position - 1).keySet());
    List<Step> later = List.copyOf(layers.get(position).keySet());
    for (int first = 0; first < earlier.size(); first++) {
      for (int second = 0; second < later.size(); second++) {
        if (earlier.get(first).to == later.get(second).from) {
          follows.allow(0, first, second);
        }
      }
    }
    follows.add();
  }

  private void addStates() {
    Column before = hidden(1);
    for (int position = 0; position < layers.size(); position++) {
      Column after = hidden(position + 1 < layers.size() ? states(position + 1) : 1);
      Table moves = new Table(before, visible(position), after);
      layers
          .get(position)
          .forEach(
              (step, arcs) ->
                  arcs.forEach(arc -> moves.allow(arc.penalty(), step.from, arc.value(), step.to)));
      moves.add();
      before = after;
    }
  }

  /** The number of states before a position. */
  private int states(int position) {
    return 1 + layers.get(position).keySet().stream().mapToInt(Step::from).max().orElseThrow();
  }

  private Column visible(int position) {
    return new Column(scope.get(position).index(), scope.get(position).size());
  }

  /** Tables leave out a column with one value, so that needs no variable. */
  private Column hidden(int size) {
    return new Column(size > 1 ? draft.hiddenVariable(size) : 0, size);
  }

  /** A table that forbids every tuple that it was not told to allow. */
  private final class Table {
    private final List<Column> columns;
    private final ImmutableIntArray.Builder tuples = ImmutableIntArray.builder();
    private final ImmutableLongArray.Builder penalties = ImmutableLongArray.builder();

    Table(Column... columns) {
      this.columns = List.of(columns);
    }

    void allow(long penalty, int... values) {
      for (int column = 0; column < values.length; column++) {
        if (columns.get(column).size > 1) {
          tuples.add(values[column]);
        }
      }
      penalties.add(penalty);
    }

    void add() {
      List<Column> kept = columns.stream().filter(column -> column.size > 1).toList();
      ImmutableIntArray sizes = ImmutableIntArray.copyOf(kept.stream().mapToInt(Column::size));
      draft.add(
          ImmutableIntArray.copyOf(kept.stream().mapToInt(Column::variable)),
          new Penalties.Sparse(sizes, FORBIDDEN, tuples.build(), penalties.build()));
    }
  }
}
