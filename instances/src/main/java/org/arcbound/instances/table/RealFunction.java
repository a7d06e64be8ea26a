package org.arcbound.instances.table;

import java.math.BigDecimal;

/** A table of real costs on its variables. */
final class RealFunction {
  final String name;
  final int[] scope;
  final RealTable table;

  RealFunction(String name, int[] scope, RealTable table) {
    this.name = name;
    this.scope = scope;
    this.table = table;
  }

  BigDecimal cost(int[] assignment) {
    int[] tuple = new int[scope.length];
    for (int position = 0; position < tuple.length; position++) {
      tuple[position] = assignment[scope[position]];
    }
    return table.cost(tuple);
  }
}
