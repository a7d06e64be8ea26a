package org.arcbound.engine.closure;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;

/** Writes current costs down as a problem over the original's variables. */
final class Equivalent {
  private static final long MOST_TUPLES = 1L << 26;

  private final Problem original;
  private final ProblemBuilder builder;

  Equivalent(Problem original) {
    this.original = original;
    builder = original.withoutFunctions();
  }

  static void requireWalkable(CostTable table, CostFunction function, Problem problem) {
    if (table.tupleCount() > MOST_TUPLES) {
      throw new IllegalArgumentException(
          "Function %s has more than %d tuples, too many to list in a closure."
              .formatted(Trace.name(function, problem), MOST_TUPLES));
    }
  }

  void addConstant(long cost) {
    if (cost > 0) {
      builder.add(new int[0], CostTable.dense(new int[0], new long[] {cost}));
    }
  }

  void addUnary(int variable, long[] costs) {
    if (Arrays.stream(costs).anyMatch(cost -> cost > 0)) {
      builder.add(new int[] {variable}, CostTable.dense(new int[] {costs.length}, costs));
    }
  }

  /** Adds a function under its old name, with new costs on all or some of its variables. */
  void add(CostFunction source, int[] scope, ToLongFunction<int[]> cost) {
    int[] sizes = Arrays.stream(scope).map(original::domainSize).toArray();
    CostTable table = CostTable.computed(sizes, CostTable.FORBIDDEN, cost);
    requireWalkable(table, source, original);
    builder.add(source.name(), scope, CostTable.dense(sizes, table.toArray()));
  }

  void addUnchanged(CostFunction source) {
    builder.add(source.name(), source.scope(), source.table());
  }

  Problem build() {
    return builder.build();
  }
}
