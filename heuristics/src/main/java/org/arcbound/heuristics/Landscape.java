package org.arcbound.heuristics;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A complete assignment of a problem of sums, with what each change of one value would cost kept up
 * to date. A forbidden tuple costs the top, so local search can pass through infeasible
 * assignments.
 */
final class Landscape {
  private static final long LARGEST_TABULATED = 1 << 16;

  /** A function, with its costs in one array if it is small. */
  private static final class Term {
    final CostTable table;
    final int[] scope;
    final int[] strides;
    final int[] tuple;
    final long @Nullable [] costs;

    Term(CostFunction function, long @Nullable [] costs) {
      table = function.table();
      scope = function.scope();
      tuple = new int[scope.length];
      strides = new int[scope.length];
      for (int position = scope.length - 1, stride = 1; position >= 0; position--) {
        strides[position] = stride;
        stride *= table.size(position);
      }
      this.costs = costs;
    }
  }

  final int[] assignment;

  /**
   * For each variable and value, what its functions would cost if only it changed to that value.
   */
  final long[][] costs;

  private final List<List<Term>> termsOf = new ArrayList<>();
  private final long top;
  long total;
  long work;

  Landscape(Problem problem, long top, int[] start) {
    this.top = top;
    assignment = start.clone();
    costs = new long[start.length][];
    for (int variable = 0; variable < start.length; variable++) {
      costs[variable] = new long[problem.domainSize(variable)];
      termsOf.add(new ArrayList<>());
    }
    IdentityHashMap<CostTable, long[]> arrays = new IdentityHashMap<>();
    for (CostFunction function : problem.functions()) {
      CostTable table = function.table();
      if (isTabulated(table) && !arrays.containsKey(table)) {
        arrays.put(table, table.toArray());
      }
      Term term = new Term(function, arrays.get(table));
      total += Math.min(top, function.cost(assignment));
      for (int position = 0; position < term.scope.length; position++) {
        termsOf.get(term.scope[position]).add(term);
        count(term, position, 1);
      }
    }
  }

  static boolean isTabulated(CostTable table) {
    return table.tupleCount()
        <= Math.min(LARGEST_TABULATED, 64 * Math.min(LARGEST_TABULATED, table.listedCount() + 1));
  }

  void change(int variable, int value) {
    total += costs[variable][value] - costs[variable][assignment[variable]];
    countAround(variable, -1);
    assignment[variable] = value;
    countAround(variable, 1);
  }

  private void countAround(int variable, int sign) {
    for (Term term : termsOf.get(variable)) {
      for (int position = 0; position < term.scope.length; position++) {
        if (term.scope[position] != variable) {
          count(term, position, sign);
        }
      }
    }
  }

  /** Adds or takes away what a function contributes to the costs of one of its variables. */
  private void count(Term term, int position, int sign) {
    long[] row = costs[term.scope[position]];
    int start = 0;
    for (int other = 0; other < term.scope.length; other++) {
      term.tuple[other] = assignment[term.scope[other]];
      start += other == position ? 0 : term.tuple[other] * term.strides[other];
    }
    long[] array = term.costs;
    int stride = term.strides[position];
    for (int value = 0; value < row.length; value++) {
      term.tuple[position] = value;
      row[value] +=
          sign
              * Math.min(
                  top, array == null ? term.table.cost(term.tuple) : array[start + value * stride]);
    }
    work += term.scope.length + (array == null ? 16L : 1L) * row.length;
  }
}
