package org.arcbound.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable with a finite list of values. It belongs to the builder that made it and to the
 * problems built from that, and equals only itself.
 *
 * @param <T> the type of its values
 */
public final class Variable<T> {
  private final int index;
  private final @Nullable String name;
  private final List<T> values;
  private final boolean hidden;

  Variable(int index, @Nullable String name, List<T> values, boolean hidden) {
    this.index = index;
    this.name = name;
    this.values = values;
    this.hidden = hidden;
  }

  /** Its position among the problem's variables. */
  public int index() {
    return index;
  }

  /** Its name, or "x" and its index if it was given none. */
  public String name() {
    return name == null ? "x" + index : name;
  }

  /** Its values, unmodifiable. Tables and assignments refer to a value by its index here. */
  public List<T> values() {
    return values;
  }

  /**
   * The index of one of its values.
   *
   * @throws IllegalArgumentException if it has no such value
   */
  public int indexOf(Object value) {
    int found = values.indexOf(value);
    if (found >= 0) {
      return found;
    }
    Object first = values.get(0);
    boolean otherType = value instanceof Number && !first.getClass().isInstance(value);
    throw new IllegalArgumentException(
        "Variable \"%s\" has no value %s%s"
            .formatted(
                this, value, otherType ? " of type " + value.getClass().getSimpleName() : ""));
  }

  /** The number of its values. */
  public int size() {
    return values.size();
  }

  /** Whether it only serves to decompose a larger rule, and so is never shown in a result. */
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public String toString() {
    return name();
  }
}
