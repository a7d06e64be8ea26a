package org.arcbound.solver.modelling;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.StringJoiner;
import org.arcbound.engine.model.Variable;

/**
 * What a rule on a list of variables is shown: their values, in the same order. Unmodifiable.
 *
 * @param <T> what the values have in common; {@link #value} gives each its own type
 */
public final class Tuple<T> extends AbstractList<T> implements RandomAccess {
  private final List<? extends Variable<? extends T>> scope;
  private final int[] indices;

  Tuple(List<? extends Variable<? extends T>> scope, int[] indices) {
    this.scope = scope;
    this.indices = indices;
  }

  /**
   * The value of one of the rule's variables.
   *
   * @throws IllegalArgumentException if the rule does not list the variable
   */
  public <V> V value(Variable<V> variable) {
    int position = scope.indexOf(variable);
    if (position < 0) {
      throw new IllegalArgumentException("it reads \"" + variable + "\", which it does not list");
    }
    return variable.values().get(indices[position]);
  }

  @Override
  public T get(int position) {
    return scope.get(position).values().get(indices[position]);
  }

  @Override
  public int size() {
    return indices.length;
  }

  /** As in "talk=MON, lab=TUE". */
  String describe() {
    StringJoiner text = new StringJoiner(", ");
    for (int position = 0; position < indices.length; position++) {
      text.add(scope.get(position) + "=" + get(position));
    }
    return text.toString();
  }
}
