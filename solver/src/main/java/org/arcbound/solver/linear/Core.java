package org.arcbound.solver.linear;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * The integer programme of changing a solution to some entries of a form. It has a column for each
 * of those, which is 1 if the variable takes that value, and only the rows that they can violate.
 */
final class Core {
  /** A dense tableau of more cells takes too long over a pivot. */
  private static final int MOST_CELLS = 1 << 20;

  /** That a variable changes to one value at most. */
  private static final Row CHOICE = new Row(0, 1, CostTable.FORBIDDEN);

  final int[] entries;

  /** By column, what it adds to the unary costs. */
  final long[] costs;

  final List<Change> rows = new ArrayList<>();

  /** The rows of the form that the columns change but cannot violate. */
  final IntArrayList slackRows = new IntArrayList();

  private final LinearForm form;
  private final int[] solution;
  private final long[] totals;
  private final Int2ObjectLinkedOpenHashMap<Change> touched = new Int2ObjectLinkedOpenHashMap<>();

  /** What the columns add to a row of the form or, under a negative number, to a choice. */
  static final class Change {
    final int number;
    final Row range;
    final long[] terms;
    long least;
    long most;

    /** The size of its largest term. */
    long unit;

    private Change(int number, Row range, int width) {
      this.number = number;
      this.range = range;
      terms = new long[width];
    }

    private boolean canBeViolated() {
      for (long term : terms) {
        least += Math.min(0, term);
        most += Math.max(0, term);
        unit = Math.max(unit, Math.abs(term));
      }
      return unit > 0 && (least < range.min() || most > range.max());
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
    Core core = new Core(form, solution, entries);
    Int2IntOpenHashMap firstColumns = new Int2IntOpenHashMap();
    for (int column = 0; column < entries.length && core.fits(); column++) {
      core.addColumn(column);
      int variable = form.variables[entries[column]];
      if (firstColumns.containsKey(variable)) {
        long[] choice = core.change(~variable).terms;
        choice[firstColumns.get(variable)] = 1;
        choice[column] = 1;
      } else {
        firstColumns.put(variable, column);
      }
    }
    long width = entries.length;
    for (Change change : core.touched.values()) {
      if (change.canBeViolated()) {
        core.rows.add(change);
        width += change.range.isSoft() ? 1 : 0;
      } else if (change.number >= 0) {
        core.slackRows.add(change.number);
      }
    }
    return core.fits() && width * core.rows.size() <= MOST_CELLS ? core : null;
  }

  private boolean fits() {
    return cellCount() <= MOST_CELLS;
  }

  long cellCount() {
    return (long) touched.size() * entries.length;
  }

  private void addColumn(int column) {
    int variable = form.variables[entries[column]];
    int held = form.firstEntry[variable] + solution[variable];
    costs[column] = form.costs[entries[column]] - form.costs[held];
    addTerms(column, entries[column], 1);
    addTerms(column, held, -1);
  }

  private void addTerms(int column, int entry, int sign) {
    for (int at = form.firstTerm[entry]; at < form.firstTerm[entry + 1] && fits(); at++) {
      change(form.termRows[at]).terms[column] += sign * form.terms[at];
    }
  }

  private Change change(int number) {
    if (!touched.containsKey(number)) {
      Row range = number < 0 ? CHOICE : form.rows.get(number).after(totals[number]);
      touched.put(number, new Change(number, range, entries.length));
    }
    return touched.get(number);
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
  long cost(IntArrayList taken) {
    long violations = 0;
    for (Change row : rows) {
      violations = LongMath.saturatedAdd(violations, row.range.cost(total(row.terms, taken)));
    }
    return violations == CostTable.FORBIDDEN
        ? violations
        : LongMath.saturatedAdd(violations, total(costs, taken));
  }

  private static long total(long[] terms, IntArrayList taken) {
    long total = 0;
    for (int k = 0; k < taken.size(); k++) {
      total += terms[taken.getInt(k)];
    }
    return total;
  }

  /** The solution after some columns have changed it. */
  int[] changed(IntArrayList taken) {
    int[] values = solution.clone();
    for (int k = 0; k < taken.size(); k++) {
      int entry = entries[taken.getInt(k)];
      values[form.variables[entry]] = entry - form.firstEntry[form.variables[entry]];
    }
    return values;
  }
}
