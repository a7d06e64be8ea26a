package org.arcbound.solver.linear;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;

/**
 * The dual simplex method (Lemke 1954) on a dense tableau. Each unknown lies between two finite
 * bounds, so there is always a dual feasible start, and fixing an unknown keeps it so. The first
 * unknowns are <em>binary</em>: a solution has them at 0 or 1. The last are the totals of rows,
 * which join the tableau when they are violated and leave it when they are slack.
 */
final class Tableau {
  static final int NONE = -1;

  private static final int ABSENT = Integer.MIN_VALUE;

  /** A smaller cell is what rounding has left of 0. */
  private static final double RESIDUE = 1e-11;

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

  /** By unknown: its row, the complement of its column, or {@link #ABSENT}. */
  private final int[] places;

  /** What a basic unknown, or the cost, gains with a unit of a non-basic one. */
  private double[][] cells;

  private final double[] costs;
  private int[] basic;
  private final int[] nonBasic;

  /** By column: 1 if its unknown is at its lower bound, -1 at its upper, 0 if those are equal. */
  private final double[] directions;

  private int height;
  private int width;
  private double cost;

  /** A row that no column can move into its range, and which way it would have to go. */
  private int blockedRow = NONE;

  private double blockedSign;
  private long work;

  /** Takes the costs of the columns, and the bounds of those and then of the totals. */
  Tableau(double[] costs, double[] lows, double[] highs) {
    this.costs = costs;
    this.lows = lows;
    this.highs = highs;
    width = costs.length;
    values = new double[lows.length];
    places = new int[lows.length];
    Arrays.fill(places, ABSENT);
    cells = new double[0][];
    basic = new int[0];
    nonBasic = new int[width];
    directions = new double[width];
    for (int column = 0; column < width; column++) {
      setColumn(column, column, costs[column] < 0 ? -1 : 1);
      shift(column, costs[column] < 0 ? highs[column] : lows[column]);
    }
  }

  /** A copy. */
  Tableau(Tableau from) {
    height = from.height;
    width = from.width;
    cost = from.cost;
    values = from.values.clone();
    lows = from.lows.clone();
    highs = from.highs.clone();
    places = from.places.clone();
    basic = from.basic.clone();
    costs = Arrays.copyOf(from.costs, width);
    nonBasic = Arrays.copyOf(from.nonBasic, width);
    directions = Arrays.copyOf(from.directions, width);
    cells = new double[basic.length][];
    for (int row = 0; row < height; row++) {
      cells[row] = Arrays.copyOf(from.cells[row], width);
    }
    work = cellCount() + 10L * height;
  }

  long cellCount() {
    return (height + 3L) * costs.length + 4L * values.length;
  }

  private void setColumn(int column, int unknown, double direction) {
    nonBasic[column] = unknown;
    directions[column] = lows[unknown] < highs[unknown] ? direction : 0;
    places[unknown] = ~column;
  }

  private void setRow(int row, int unknown, double[] terms) {
    basic[row] = unknown;
    cells[row] = terms;
    places[unknown] = row;
  }

  /** Adds the row of a total, given its unknowns and their terms, if it is absent and violated. */
  boolean addIfViolated(int total, int[] unknowns, double[] terms) {
    if (places[total] != ABSENT) {
      return false;
    }
    double sum = 0;
    for (int k = 0; k < unknowns.length; k++) {
      sum += terms[k] * values[unknowns[k]];
    }
    values[total] = sum;
    work += 2L * unknowns.length + 8;
    if (Math.abs(miss(total)) <= TOLERANCE) {
      return false;
    }
    double[] row = new double[width];
    for (int k = 0; k < unknowns.length; k++) {
      int place = places[unknowns[k]];
      if (place >= 0) {
        addMultiple(row, terms[k], cells[place]);
      } else if (place != ABSENT) {
        row[~place] += terms[k];
      }
    }
    basic = IntArrays.grow(basic, height + 1);
    cells = ObjectArrays.ensureCapacity(cells, basic.length);
    setRow(height++, total, row);
    return true;
  }

  /** Takes out the rows of the totals, from one on, that are not at a bound. */
  void dropSlack(int firstTotal) {
    for (int row = height - 1; row >= 0; row--) {
      int unknown = basic[row];
      double room = Math.min(values[unknown] - lows[unknown], highs[unknown] - values[unknown]);
      if (unknown >= firstTotal && room > TOLERANCE) {
        height--;
        setRow(row, basic[height], cells[height]);
        places[unknown] = ABSENT;
      }
    }
  }

  /** How far an unknown must move to be in its range. */
  private double miss(int unknown) {
    double under = lows[unknown] - values[unknown];
    double over = highs[unknown] - values[unknown];
    return under > 0 ? under : over < 0 ? over : 0;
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
   * Brings back to its range the unknown that is furthest out for the length of its row (Forrest
   * and Goldfarb 1992). Returns false if none is out, or that one cannot be brought back.
   */
  boolean pivot() {
    int leaving = NONE;
    double steepest = 0;
    for (int row = 0; row < height; row++) {
      double miss = miss(basic[row]);
      if (Math.abs(miss) > TOLERANCE && miss * miss > steepest) {
        double slope = miss * miss / squaredLength(cells[row]);
        leaving = slope > steepest ? row : leaving;
        steepest = Math.max(steepest, slope);
      }
    }
    work += 4L * height + 10;
    if (leaving == NONE) {
      return false;
    }
    double miss = miss(basic[leaving]);
    double sign = miss > 0 ? 1 : -1;
    int entering = cheapest(leaving, sign);
    if (entering == NONE) {
      blockedRow = leaving;
      blockedSign = sign;
      return false;
    }
    shift(entering, miss / cells[leaving][entering]);
    exchange(leaving, entering, sign);
    return true;
  }

  private double squaredLength(double[] terms) {
    double sum = 1;
    for (int column = 0; column < width; column++) {
      sum += terms[column] * terms[column];
    }
    work += width;
    return sum;
  }

  /** The column that moves a row up or down at the least cost, or {@link #NONE}. */
  private int cheapest(int row, double sign) {
    double[] terms = cells[row];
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
    for (int row = 0; row < height; row++) {
      values[basic[row]] += step * cells[row][column];
    }
    cost += step * costs[column];
  }

  private void exchange(int row, int column, double direction) {
    double[] terms = cells[row];
    double factor = -1 / terms[column];
    terms[column] = -1;
    for (int k = 0; k < width; k++) {
      terms[k] *= factor;
    }
    for (int other = 0; other < height; other++) {
      substitute(other == row ? costs : cells[other], column, terms);
    }
    int leaving = basic[row];
    setRow(row, nonBasic[column], terms);
    setColumn(column, leaving, direction);
  }

  private void substitute(double[] target, int column, double[] terms) {
    double multiple = target[column];
    target[column] = 0;
    if (Math.abs(multiple) > RESIDUE) {
      addMultiple(target, multiple, terms);
    }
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
    double[] terms = isBlocked() ? cells[blockedRow] : costs;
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
        setColumn(column, nonBasic[width], directions[width]);
        places[unknown] = ABSENT;
        costs[column] = costs[width];
        for (int row = 0; row < height; row++) {
          cells[row][column] = cells[row][width];
        }
        work += height;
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
    for (int row = 0; row < height; row++) {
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
        : Math.abs(miss) * (LEAST_SLOPE + Math.abs(costs[column] / cells[row][column]));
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
