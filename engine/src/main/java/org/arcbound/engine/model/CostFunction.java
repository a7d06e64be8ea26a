package org.arcbound.engine.model;

/** A cost table applied to distinct variables. Immutable. */
public final class CostFunction {
  private final String name;
  private final int[] scope;
  private final CostTable table;

  CostFunction(String name, int[] scope, CostTable table) {
    this.name = name;
    this.scope = scope;
    this.table = table;
  }

  /** The rule that it comes from, or "" if none was named. Functions may share a name. */
  public String name() {
    return name;
  }

  /** The number of its variables. */
  public int arity() {
    return scope.length;
  }

  /** The index of the variable at a position of its table. */
  public int variable(int position) {
    return scope[position];
  }

  /** A new array of its variables' indices. */
  public int[] scope() {
    return scope.clone();
  }

  /** Its costs. */
  public CostTable table() {
    return table;
  }

  /** What it costs under a value index for each of the problem's variables; may pass the top. */
  public long cost(int[] assignment) {
    int[] tuple = new int[scope.length];
    for (int position = 0; position < tuple.length; position++) {
      tuple[position] = assignment[scope[position]];
    }
    return table.cost(tuple);
  }
}
