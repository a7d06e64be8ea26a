package org.arcbound.solver.linear;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * The integer programme of changing a solution to some entries of a form. It has a column for each
 * of those, which is 1 if the variable takes that value, and only the rows that they can violate.
 */
final class Core {
  /** With more columns or terms, a pivot on a dense tableau takes too long. */
  private static final int MOST_COLUMNS = 1 << 13;

  private static final int MOST_TERMS = 1 << 18;

  /** That a variable changes to one value at most. */
  private static final PricedRange CHOICE = new PricedRange(0, 1, CostTable.FORBIDDEN);

  final int[] entries;

  /** By column, what it adds to the unary costs. */
  final long[] costs;

  final List<Change> rows = new ArrayList<>();

  /** The rows of the form that the columns change but cannot violate. */
  final IntArrayList slackRows = new IntArrayList();

  int termCount;

  private final LinearForm form;
  private final int[] solution;
  private final long[] totals;
  private final Int2ObjectOpenHashMap<Change> byNumber = new Int2ObjectOpenHashMap<>();
  private final List<Change> touched = new ArrayList<>();

  /** What the columns add to a row of the form or, under a negative number, to a choice. */
  static final class Change {
    final int number;
    final PricedRange range;
    final IntArrayList columns = new IntArrayList(2);
    final LongArrayList terms = new LongArrayList(2);
    long least;
    long most;

    /** The size of its largest term. */
    long unit;

    private Change(int number, PricedRange range) {
      this.number = number;
      this.range = range;
    }

    /** Columns come in ascending order. */
    private void add(int column, long term) {
      if (columns.isEmpty() || columns.topInt() != column) {
        columns.add(column);
        terms.add(term);
      } else {
        terms.add(terms.popLong() + term);
      }
    }

    private boolean canBeViolated() {
      for (int k = 0; k < terms.size(); k++) {
        least += Math.min(0, terms.getLong(k));
        most += Math.max(0, terms.getLong(k));
        unit = Math.max(unit, Math.abs(terms.getLong(k)));
      }
      return unit > 0 && (least < range.min() || most > range.max());
    }

    private long cost(boolean[] isTaken) {
      long total = 0;
      for (int k = 0; k < terms.size(); k++) {
        total += isTaken[columns.getInt(k)] ? terms.getLong(k) : 0;
      }
      return range.cost(total);
    }
  }

  private Core(LinearForm form, int[] solution, int[] entries) {
    this.form = form;
    this.solution = solution;
    this.entries = entries;
    totals = form.totals(solution);
    costs = new long[entries.length];
  }

  /** The core of some entries around a feasible solution, or null if it is too large. */
  static @Nullable Core of(LinearForm form, int[] solution, int[] entries) {
    if (entries.length > MOST_COLUMNS) {
      return null;
    }
    Core core = new Core(form, solution, entries);
    for (int column = 0; column < entries.length && core.termCount <= MOST_TERMS; column++) {
      core.addColumn(column);
    }
    int width = entries.length;
    for (Change change : core.touched) {
      if (change.canBeViolated()) {
        core.rows.add(change);
        width += change.range.isSoft() ? 1 : 0;
      } else if (change.number >= 0) {
        core.slackRows.add(change.number);
      }
    }
    return core.termCount <= MOST_TERMS && width <= MOST_COLUMNS ? core : null;
  }

  private void addColumn(int column) {
    int variable = form.variables[entries[column]];
    int held = form.firstEntry[variable] + solution[variable];
    costs[column] = form.costs[entries[column]] - form.costs[held];
    addTerms(column, entries[column], 1);
    addTerms(column, held, -1);
    change(~variable).add(column, 1);
  }

  private void addTerms(int column, int entry, int sign) {
    int end = form.firstTerm[entry + 1];
    for (int at = form.firstTerm[entry]; at < end && ++termCount <= MOST_TERMS; at++) {
      change(form.termRows[at]).add(column, sign * form.terms[at]);
    }
  }

  private Change change(int number) {
    Change change = byNumber.get(number);
    if (change == null) {
      change =
          new Change(number, number < 0 ? CHOICE : form.rows.get(number).after(totals[number]));
      byNumber.put(number, change);
      touched.add(change);
    }
    return change;
  }

  /** A number of which every difference between two of its costs is a multiple. */
  long granularity() {
    long factor = 0;
    for (long cost : costs) {
      factor = LongMath.gcd(factor, Math.abs(cost));
    }
    for (Change row : rows) {
      factor = row.range.isSoft() ? LongMath.gcd(factor, row.range.price()) : factor;
    }
    return Math.max(1, factor);
  }

  /**
   * Exactly what some columns add to the unary costs, plus what the rows then cost. It is {@link
   * CostTable#FORBIDDEN} if they are.
   */
  long cost(boolean[] isTaken) {
    long cost = 0;
    for (Change row : rows) {
      cost = LongMath.saturatedAdd(cost, row.cost(isTaken));
    }
    for (int column = 0; column < costs.length && cost != CostTable.FORBIDDEN; column++) {
      cost = LongMath.saturatedAdd(cost, isTaken[column] ? costs[column] : 0);
    }
    return cost;
  }

  /** The solution after some columns have changed it. */
  int[] changed(boolean[] isTaken) {
    int[] values = solution.clone();
    for (int column = 0; column < entries.length; column++) {
      int variable = form.variables[entries[column]];
      if (isTaken[column]) {
        values[variable] = entries[column] - form.firstEntry[variable];
      }
    }
    return values;
  }
}
