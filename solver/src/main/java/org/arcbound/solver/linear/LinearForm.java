package org.arcbound.solver.linear;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * A problem of sums as an integer programme, with an <em>entry</em> for each value of each
 * variable. The variables of a function that has no {@linkplain RowWriter rows} are
 * <em>frozen</em>: the form tells the cost of a change only if that leaves them alone. Immutable.
 */
public final class LinearForm {
  /** The most entries or terms, so that a pass over them takes some milliseconds. */
  private static final int LARGEST = 1 << 20;

  /** By variable, its first entry. */
  final int[] firstEntry;

  /** By entry. */
  final int[] variables;

  final long[] costs;
  final List<PricedRange> rows;

  /** The terms of entry e, and their rows, lie from {@code firstTerm[e]} to the next. */
  final int[] firstTerm;

  final int[] termRows;
  final long[] terms;

  private final boolean[] isFrozen;

  private LinearForm(int[] firstEntry, long[] costs, RowWriter writer, boolean[] isFrozen) {
    this.firstEntry = firstEntry;
    this.costs = costs;
    this.isFrozen = isFrozen;
    variables = new int[costs.length];
    for (int variable = 0; variable < isFrozen.length; variable++) {
      Arrays.fill(variables, firstEntry[variable], firstEntry[variable + 1], variable);
    }
    rows = writer.rows;
    firstTerm = new int[variables.length + 2];
    termRows = new int[writer.terms.size()];
    terms = new long[termRows.length];
    sortByEntry(writer);
  }

  /**
   * The form of a problem, or null if it would be too large, or most of its values frozen.
   *
   * @throws Stopped if it is told to stop
   */
  public static @Nullable LinearForm of(Problem problem, BooleanSupplier stop) {
    boolean[] isFrozen = new boolean[problem.variableCount()];
    List<CostFunction> linear = linearFunctions(problem, isFrozen, stop);
    if (linear == null) {
      return null;
    }
    int[] firstEntry = new int[isFrozen.length + 1];
    for (int variable = 0; variable < isFrozen.length; variable++) {
      firstEntry[variable + 1] = firstEntry[variable] + problem.domainSize(variable);
    }
    long[] costs = new long[firstEntry[isFrozen.length]];
    RowWriter writer = new RowWriter(firstEntry, problem.top());
    for (CostFunction function : linear) {
      Stopped.throwIf(stop);
      if (isUnary(function.table())) {
        int entry = firstEntry[function.variable(0)];
        for (long cost : function.table().toArray()) {
          long total = LongMath.saturatedAdd(costs[entry], cost);
          costs[entry++] = total < problem.top() ? total : CostTable.FORBIDDEN;
        }
      } else {
        writer.write(function);
      }
      if (writer.terms.size() > LARGEST) {
        return null;
      }
    }
    return new LinearForm(firstEntry, costs, writer, isFrozen);
  }

  /** Freezes the variables of the others. */
  private static @Nullable List<CostFunction> linearFunctions(
      Problem problem, boolean[] isFrozen, BooleanSupplier stop) {
    long values = IntStream.range(0, isFrozen.length).mapToLong(problem::domainSize).sum();
    long frozenValues = 0;
    List<CostFunction> linear = new ArrayList<>();
    for (CostFunction function : problem.functions()) {
      Stopped.throwIf(stop);
      if (isUnary(function.table()) || RowWriter.suits(function.table(), problem.top())) {
        linear.add(function);
        continue;
      }
      for (int variable : function.scope()) {
        frozenValues += isFrozen[variable] ? 0 : problem.domainSize(variable);
        isFrozen[variable] = true;
      }
      if (2 * frozenValues > values) {
        return null;
      }
    }
    return values > LARGEST ? null : linear;
  }

  private static boolean isUnary(CostTable table) {
    return table.arity() == 1 && !table.isComputed();
  }

  private void sortByEntry(RowWriter writer) {
    for (int term = 0; term < terms.length; term++) {
      firstTerm[writer.termEntries.getInt(term) + 2]++;
    }
    for (int entry = 0; entry < variables.length; entry++) {
      firstTerm[entry + 2] += firstTerm[entry + 1];
    }
    for (int term = 0; term < terms.length; term++) {
      int at = firstTerm[writer.termEntries.getInt(term) + 1]++;
      termRows[at] = writer.termRows.getInt(term);
      terms[at] = writer.terms.getLong(term);
    }
  }

  /** Whether it tells the cost of every change. */
  public boolean isWhole() {
    return IntStream.range(0, isFrozen.length).noneMatch(variable -> isFrozen[variable]);
  }

  /** The entries to which a solution may change. */
  public int[] changes(int[] solution) {
    return IntStream.range(0, costs.length).filter(entry -> isChange(entry, solution)).toArray();
  }

  boolean isChange(int entry, int[] solution) {
    int variable = variables[entry];
    return !isFrozen[variable]
        && entry != firstEntry[variable] + solution[variable]
        && costs[entry] != CostTable.FORBIDDEN;
  }

  /** The total of each row under a solution. */
  long[] totals(int[] solution) {
    long[] totals = new long[rows.size()];
    for (int variable = 0; variable < solution.length; variable++) {
      int entry = firstEntry[variable] + solution[variable];
      for (int at = firstTerm[entry]; at < firstTerm[entry + 1]; at++) {
        totals[termRows[at]] += terms[at];
      }
    }
    return totals;
  }

  /** The work of a pass over it. */
  public long size() {
    return (long) costs.length + terms.length + rows.size();
  }
}
