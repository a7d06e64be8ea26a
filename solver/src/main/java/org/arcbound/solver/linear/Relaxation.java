package org.arcbound.solver.linear;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The linear relaxation of a {@link Core}, in floating point. Its <em>unknowns</em> are the core's
 * columns, then one for each way to violate a soft row, then the totals of the rows. Each row is
 * divided by its largest term.
 *
 * <p>The simplex method only suggests multipliers. The {@linkplain #bound bound} that they give is
 * worked out here, from the data, less the most that rounding can have added (Neumaier and
 * Shcherbina 2004). So no error in a tableau can cut a solution off.
 */
final class Relaxation {
  /** So many rows join a tableau at a time. Most of the others are then violated no more. */
  private static final int BATCH = 16;

  /** By unknown, as the last {@link #bound} left them. */
  final double[] reducedCosts;

  private final DoubleArrayList costs = new DoubleArrayList();
  private final DoubleArrayList highs = new DoubleArrayList();

  /** By row, its columns and their terms. */
  private final int[][] columns;

  private final double[][] terms;

  /** By row, the range of its total, and what no part of it exceeds in size. */
  private final double[] lowTotals;

  private final double[] highTotals;
  private final double[] rowSizes;
  private final double costSize;
  private final double roundingError;
  private int cursor;
  private long work;

  Relaxation(Core core) {
    int rowCount = core.rows.size();
    columns = new int[rowCount][];
    terms = new double[rowCount][];
    lowTotals = new double[rowCount];
    highTotals = new double[rowCount];
    rowSizes = new double[rowCount];
    for (long cost : core.costs) {
      costs.add((double) cost);
      highs.add(1);
    }
    for (int row = 0; row < rowCount; row++) {
      addRow(row, core.rows.get(row));
    }
    double size = 0;
    for (int column = 0; column < costs.size(); column++) {
      size += Math.abs(costs.getDouble(column)) * highs.getDouble(column);
    }
    costSize = size;
    reducedCosts = new double[costs.size() + rowCount];
    // No number passes through more roundings than this, each of half a unit in the last place.
    roundingError = (reducedCosts.length + rowCount + 16) * Math.ulp(1.0);
  }

  private void addRow(int row, Core.Change change) {
    double unit = (double) change.unit;
    IntArrayList ownColumns = new IntArrayList();
    DoubleArrayList ownTerms = new DoubleArrayList();
    for (int k = 0; k < change.terms.size(); k++) {
      if (change.terms.getLong(k) != 0) {
        ownColumns.add(change.columns.getInt(k));
        ownTerms.add((double) change.terms.getLong(k) / unit);
      }
    }
    PricedRange range = change.range;
    lowTotals[row] = (double) range.nearest(change.least) / unit;
    highTotals[row] = (double) range.nearest(change.most) / unit;
    rowSizes[row] = ownColumns.size() + Math.abs(lowTotals[row]) + Math.abs(highTotals[row]);
    for (int sign = -1; sign <= 1 && range.isSoft(); sign += 2) {
      long most = sign > 0 ? range.min() - change.least : change.most - range.max();
      if (most > 0) {
        ownColumns.add(costs.size());
        ownTerms.add(sign);
        costs.add((double) range.price() * unit);
        highs.add((double) most / unit);
        rowSizes[row] += (double) most / unit;
      }
    }
    columns[row] = ownColumns.toIntArray();
    terms[row] = ownTerms.toDoubleArray();
  }

  /** The unknown that is the total of a row. */
  int total(int row) {
    return costs.size() + row;
  }

  /** A tableau that has none of the rows yet. */
  Tableau start() {
    double[] lowBounds = new double[reducedCosts.length];
    double[] highBounds = Arrays.copyOf(highs.toDoubleArray(), lowBounds.length);
    System.arraycopy(lowTotals, 0, lowBounds, costs.size(), columns.length);
    System.arraycopy(highTotals, 0, highBounds, costs.size(), columns.length);
    return new Tableau(costs.toDoubleArray(), lowBounds, highBounds);
  }

  /**
   * Adds to a node some of the rows that it lacks and violates, and tells whether there are any.
   */
  boolean separate(Tableau node) {
    int added = 0;
    for (int left = columns.length; left > 0 && added < BATCH; left--) {
      cursor = cursor + 1 == columns.length ? 0 : cursor + 1;
      added += node.addIfViolated(total(cursor), columns[cursor], terms[cursor]) ? 1 : 0;
    }
    return added > 0;
  }

  /**
   * A cost that nothing within a node's bounds undercuts. It is infinite if the node is blocked by
   * a row that does prove it empty (Farkas 1902).
   */
  double bound(Tableau node) {
    boolean isBlocked = node.isBlocked();
    if (isBlocked) {
      Arrays.fill(reducedCosts, 0);
    } else {
      costs.getElements(0, reducedCosts, 0, costs.size());
    }
    node.writeMultipliers(reducedCosts, costs.size());
    double size = isBlocked ? 0 : costSize;
    for (int row = 0; row < columns.length; row++) {
      double multiplier = reducedCosts[total(row)];
      if (multiplier != 0) {
        subtract(multiplier, columns[row], terms[row]);
        size += Math.abs(multiplier) * rowSizes[row];
      }
    }
    double bound = node.least(reducedCosts) - roundingError * size;
    work += 3L * reducedCosts.length;
    return !isBlocked ? bound : bound > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  private void subtract(double multiplier, int[] ownColumns, double[] ownTerms) {
    for (int k = 0; k < ownColumns.length; k++) {
      reducedCosts[ownColumns[k]] -= multiplier * ownTerms[k];
    }
    work += ownColumns.length;
  }

  long work() {
    return work;
  }
}
