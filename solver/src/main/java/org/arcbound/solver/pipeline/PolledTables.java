package org.arcbound.solver.pipeline;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.network.Stopped;

/** Makes every call of a user's lambda look at the limits first, whichever step makes the call. */
final class PolledTables {
  private PolledTables() {}

  /** The problem with computed tables that throw {@link Stopped} once {@code stopped} is true. */
  static Problem apply(Problem problem, BooleanSupplier stopped) {
    IdentityHashMap<CostTable, CostTable> polled = new IdentityHashMap<>();
    for (CostFunction function : problem.functions()) {
      CostTable table = function.table();
      if (table.isComputed() && !(table instanceof GlobalTable) && !polled.containsKey(table)) {
        polled.put(table, polled(table, stopped));
      }
    }
    if (polled.isEmpty()) {
      return problem;
    }
    ProblemBuilder builder = problem.withoutFunctions();
    for (CostFunction function : problem.functions()) {
      builder.add(
          function.name(),
          function.scope(),
          polled.getOrDefault(function.table(), function.table()));
    }
    return builder.build();
  }

  private static CostTable polled(CostTable table, BooleanSupplier stopped) {
    int[] sizes = new int[table.arity()];
    Arrays.setAll(sizes, table::size);
    return CostTable.computed(
        sizes,
        table.ceiling(CostTable.FORBIDDEN),
        tuple -> {
          Stopped.throwIf(stopped);
          return table.cost(tuple);
        });
  }
}
