package org.arcbound.engine.model;

import java.util.function.ToLongFunction;

/** Costs that a function works out when asked. */
final class ComputedTable extends CostTable {
  private final long ceiling;
  private final ToLongFunction<int[]> function;

  ComputedTable(int[] sizes, long ceiling, ToLongFunction<int[]> function) {
    super(sizes);
    this.ceiling = checked(ceiling);
    this.function = function;
  }

  @Override
  public long cost(int[] tuple) {
    return checked(function.applyAsLong(tuple));
  }

  @Override
  public boolean forbids(long top) {
    return true;
  }

  @Override
  public long ceiling(long top) {
    return Math.min(ceiling, top - 1);
  }
}
