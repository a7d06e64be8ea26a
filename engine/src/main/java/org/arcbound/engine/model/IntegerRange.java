package org.arcbound.engine.model;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Consecutive integers as a list that takes no room. */
final class IntegerRange extends AbstractList<Integer> implements RandomAccess {
  private final int first;
  private final int size;

  IntegerRange(int first, int size) {
    this.first = first;
    this.size = size;
  }

  @Override
  public Integer get(int index) {
    return first + Objects.checkIndex(index, size);
  }

  @Override
  public int indexOf(@Nullable Object value) {
    return value instanceof Integer i && i >= first && (long) i - first < size ? i - first : -1;
  }

  @Override
  public int size() {
    return size;
  }
}
