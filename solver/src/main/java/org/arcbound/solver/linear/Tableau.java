package org.arcbound.solver.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dual simplex method (Lemke 1954) on a dense tableau. Each unknown lies between two finite
 * bounds, so there is always a dual feasible start, and fixing an unknown keeps it so. The first
 * unknowns are <em>binary</em>: a solution has them at 0 or 1.
 */
final class Tableau {
  static final int NONE = -1;

  /** For rows whose largest term is 1. */
  private static final double TOLERANCE = 1e-7;

  /** A value this near to a whole one is not worth branching on. */
  private static final double NEARLY_WHOLE = 1e-6;

  /** Lets one direction decide between branchings where the other costs nothing. */
  private static final double LEAST_SLOPE = 1e-3;

  private static final double STEEPEST_SLOPE = 1e100;

  /** By unknown. */
  private final double[] values;

  private final double[] lows;
  private final double[] highs;

  /** What a basic unknown, and in the last row the cost, gains with a unit of a non-basic one. */
  private final double[][] cells;

  private final int[] basic;
  private final int[] nonBasic;

  /** By column: 1 if its unknown is at its lower bound, -1 at its upper, 0 if those are equal. */
  private final double[] directions;

  private int width;
  private double cost;

  /** A row that no column can move into its range, and which way it would have to go. */
  private int blockedRow = NONE;

  private double blockedSign;
  private long work;

  /** Takes the rows and then the costs, and the bounds of the columns and then of the totals. */
  Tableau(double[][] cells, double[] lows, double[] highs) {
    this.cells = cells;
    this.lows = lows;
    this.highs = highs;
    width = cells[0].length;
    values = new double[lows.length];
    nonBasic = IntStream.range(0, width).toArray();
    basic = IntStream.range(width, values.length).toArray();
    directions = new double[width];
    for (int column = 0; column < width; column++) {
      directions[column] = costs()[column] < 0 ? -1 : 1;
      shift(column, directions[column] < 0 ? highs[column] : lows[column]);
    }
  }

  /** A copy. */
  Tableau(Tableau from) {
    width = from.width;
    cost = from.cost;
    values = from.values.clone();
    lows = from.lows.clone();
    highs = from.highs.clone();
    basic = from.basic.clone();
    nonBasic = Arrays.copyOf(from.nonBasic, width);
    directions = Arrays.copyOf(from.directions, width);
    cells = new double[from.cells.length][];
    for (int row = 0; row < cells.length; row++) {
      cells[row] = Arrays.copyOf(from.cells[row], width);
    }
    work = cellCount() + 10L * cells.length;
  }

  long cellCount() {
    return (long) cells.length * nonBasic.length + 3L * values.length;
  }

  private double[] costs() {
    return cells[basic.length];
  }

  /** The cost of its basis, which rises with every pivot. */
  double cost() {
    return cost;
  }

  double value(int unknown) {
    return values[unknown];
  }

  boolean isBlocked() {
    return blockedRow != NONE;
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Brings the unknown that is furthest out back to its range. Returns false if none is, or can.
   */
  boolean pivot() {
    int leaving = NONE;
    double miss = 0;
    for (int row = 0; row < basic.length; row++) {
      double under = lows[basic[row]] - values[basic[row]];
      double over = highs[basic[row]] - values[basic[row]];
      double own = under > 0 ? under : over < 0 ? over : 0;
      if (Math.abs(own) > Math.abs(miss) + TOLERANCE) {
        leaving = row;
        miss = own;
      }
    }
    work += 4L * basic.length + 10;
    if (leaving == NONE) {
      return false;
    }
    double sign = miss > 0 ? 1 : -1;
    int entering = cheapest(leaving, sign);
    if (entering == NONE) {
      blockedRow = leaving;
      blockedSign = sign;
      return false;
    }
    shift(entering, miss / cells[leaving][entering]);
    exchange(leaving, entering);
    directions[entering] = lows[nonBasic[entering]] < highs[nonBasic[entering]] ? sign : 0;
    return true;
  }

  /** The column that moves a row up or down at the least cost, or {@link #NONE}. */
  private int cheapest(int row, double sign) {
    double[] terms = cells[row];
    double[] costs = costs();
    int best = NONE;
    double bestCost = 1;
    double bestTerm = 0;
    for (int column = 0; column < width; column++) {
      double term = sign * directions[column] * terms[column];
      double own = Math.abs(costs[column]) + TOLERANCE;
      if (own * bestTerm < bestCost * term && term > TOLERANCE) {
        best = column;
        bestCost = own;
        bestTerm = term;
      }
    }
    work += 2L * width + 10;
    return best;
  }

  private void shift(int column, double step) {
    values[nonBasic[column]] += step;
    for (int row = 0; row < basic.length; row++) {
      values[basic[row]] += step * cells[row][column];
    }
    cost += step * costs()[column];
  }

  private void exchange(int row, int column) {
    double[] terms = cells[row];
    double factor = -1 / terms[column];
    terms[column] = -1;
    for (int k = 0; k < width; k++) {
      terms[k] *= factor;
    }
    for (int other = 0; other < cells.length; other++) {
      double multiple = cells[other][column];
      if (other != row && Math.abs(multiple) > TOLERANCE * TOLERANCE) {
        cells[other][column] = 0;
        addMultiple(cells[other], multiple, terms);
      }
    }
    int leaving = basic[row];
    basic[row] = nonBasic[column];
    nonBasic[column] = leaving;
  }

  private void addMultiple(double[] target, double multiple, double[] terms) {
    for (int k = 0; k < width; k++) {
      target[k] += multiple * terms[k];
    }
    work += width / 2 + 10;
  }

  /** Writes a multiplier for each unknown from one on: the blocked row's, or else the duals. */
  void writeMultipliers(double[] into, int first) {
    Arrays.fill(into, first, into.length, 0);
    double[] terms = isBlocked() ? cells[blockedRow] : costs();
    double factor = isBlocked() ? -blockedSign : 1;
    for (int column = 0; column < width; column++) {
      if (nonBasic[column] >= first) {
        into[nonBasic[column]] = factor * terms[column];
      }
    }
    if (isBlocked() && basic[blockedRow] >= first) {
      into[basic[blockedRow]] = blockedSign;
    }
  }

  /** The least that the unknowns can cost within their bounds, at these prices. */
  double least(double[] prices) {
    double least = 0;
    for (int unknown = 0; unknown < prices.length; unknown++) {
      least += prices[unknown] * (prices[unknown] > 0 ? lows[unknown] : highs[unknown]);
    }
    return least;
  }

  /**
   * Takes out the non-basic binary unknowns that are fixed, or cost more than a slack to change.
   */
  void dropDear(int binaryCount, double[] reducedCosts, double slack) {
    for (int column = width - 1; column >= 0; column--) {
      int unknown = nonBasic[column];
      double direction = directions[column];
      if (unknown < binaryCount && (direction == 0 || direction * reducedCosts[unknown] > slack)) {
        fix(unknown, direction < 0 ? highs[unknown] : lows[unknown]);
        width--;
        nonBasic[column] = nonBasic[width];
        directions[column] = directions[width];
        for (double[] terms : cells) {
          terms[column] = terms[width];
        }
        work += cells.length;
      }
    }
  }

  /**
   * The row of the fractional binary unknown whose first pivots up and down cost most (Driebeek
   * 1966), or {@link #NONE}.
   */
  int branchingRow(int binaryCount) {
    int best = NONE;
    double bestScore = -1;
    for (int row = 0; row < basic.length; row++) {
      int unknown = basic[row];
      if (unknown < binaryCount
          && lows[unknown] < highs[unknown]
          && Math.abs(values[unknown] - 0.5) < 0.5 - NEARLY_WHOLE) {
        double score = penalty(row, 0) * penalty(row, 1);
        if (score > bestScore) {
          bestScore = score;
          best = row;
        }
      }
    }
    return best;
  }

  /** What the first pivot would cost if the unknown of a row were fixed at a value. */
  double penalty(int row, int value) {
    double miss = value - values[basic[row]];
    int column = cheapest(row, miss > 0 ? 1 : -1);
    return column == NONE
        ? STEEPEST_SLOPE
        : Math.abs(miss) * (LEAST_SLOPE + Math.abs(costs()[column] / cells[row][column]));
  }

  /** Fixes the unknown of a row. */
  void fixRow(int row, int value) {
    fix(basic[row], value);
  }

  private void fix(int unknown, double value) {
    lows[unknown] = value;
    highs[unknown] = value;
  }
}
