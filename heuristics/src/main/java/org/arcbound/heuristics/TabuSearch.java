package org.arcbound.heuristics;

import static org.arcbound.engine.plugin.Network.NONE;

import java.util.SplittableRandom;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;

/**
 * Tabu search for good solutions of a problem of sums (Galinier and Hao 1997). Each step makes the
 * best change of one value, even for the worse, and bars its undoing for a while. It proves
 * nothing.
 */
public final class TabuSearch {
  private static final int SHORTEST_TENURE = 4;

  /** After this many steps per variable without a new low, a few variables are set at random. */
  private static final int PATIENCE = 20;

  private final Landscape landscape;
  private final long[][] barredUntil;
  private final SplittableRandom random;
  private final int tenureSpread;
  private long steps;
  private long lowest = Long.MAX_VALUE;
  private long lastLow;

  /**
   * Starts from random values.
   *
   * @param top what a forbidden tuple counts as; the functions' largest costs must then sum within
   *     63 bits
   */
  public TabuSearch(Problem problem, long top, long seed) {
    random = new SplittableRandom(seed);
    int[] start = new int[problem.variableCount()];
    barredUntil = new long[start.length][];
    for (int variable = 0; variable < start.length; variable++) {
      start[variable] = random.nextInt(problem.domainSize(variable));
      barredUntil[variable] = new long[problem.domainSize(variable)];
    }
    landscape = new Landscape(problem, top, start);
    tenureSpread = 10 + start.length / 4;
  }

  /** Whether steps on this problem are cheap enough to be worth taking. */
  public static boolean suits(Problem problem) {
    long values = 0;
    for (int variable = 0; variable < problem.variableCount(); variable++) {
      values += problem.domainSize(variable);
    }
    long tuples = 0;
    for (CostFunction function : problem.functions()) {
      tuples +=
          Landscape.isTabulated(function.table())
              ? function.table().tupleCount()
              : 1024L * function.arity();
    }
    return values > 0 && values <= 1 << 13 && tuples <= 1 << 22;
  }

  /** The steps of work so far, in about the network's units. */
  public long work() {
    return landscape.work;
  }

  /** Takes one step, and returns the cost of the assignment that it leads to. */
  public long step() {
    steps++;
    if (steps - lastLow > (long) PATIENCE * barredUntil.length) {
      shake();
    } else {
      takeBestChange();
    }
    if (landscape.total < lowest) {
      lowest = landscape.total;
      lastLow = steps;
    }
    return landscape.total;
  }

  /** A copy of the current assignment. */
  public int[] assignment() {
    return landscape.assignment.clone();
  }

  private void takeBestChange() {
    int chosenVariable = NONE;
    int chosenValue = NONE;
    long least = Long.MAX_VALUE;
    int ties = 0;
    for (int variable = 0; variable < barredUntil.length; variable++) {
      long[] costs = landscape.costs[variable];
      int current = landscape.assignment[variable];
      long others = landscape.total - costs[current];
      landscape.work += costs[current] == 0 ? 1 : costs.length;
      for (int value = 0; value < costs.length && costs[current] > 0; value++) {
        long total = others + costs[value];
        if (total <= least
            && value != current
            && (barredUntil[variable][value] < steps || total < lowest)) {
          ties = total < least ? 1 : ties + 1;
          least = total;
          if (ties == 1 || random.nextInt(ties) == 0) {
            chosenVariable = variable;
            chosenValue = value;
          }
        }
      }
    }
    if (chosenVariable != NONE) {
      barredUntil[chosenVariable][landscape.assignment[chosenVariable]] =
          steps + SHORTEST_TENURE + random.nextInt(tenureSpread);
      landscape.change(chosenVariable, chosenValue);
    }
  }

  private void shake() {
    for (int k = 0; k <= barredUntil.length / 3; k++) {
      int variable = random.nextInt(barredUntil.length);
      landscape.change(variable, random.nextInt(barredUntil[variable].length));
    }
    lowest = Long.MAX_VALUE;
  }
}
