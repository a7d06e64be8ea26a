package org.arcbound.engine.model;

/** Every cost in one array. */
final class DenseTable extends CostTable {
  private final long[] costs;
  private final Extremes extremes;

  DenseTable(int[] sizes, long[] costs) {
    super(sizes);
    if (costs.length != tupleCount()) {
      throw new IllegalArgumentException(
          "A table of " + tupleCount() + " tuples was given " + costs.length + " costs");
    }
    this.costs = costs;
    extremes = Extremes.of(costs);
  }

  @Override
  public boolean forbids(long top) {
    return extremes.largest() >= top;
  }

  @Override
  public long cost(int[] tuple) {
    return costs[offset(tuple, 0)];
  }

  @Override
  public long ceiling(long top) {
    return extremes.largestUnder(top, costs);
  }

  @Override
  public long[] toArray() {
    return costs.clone();
  }
}
