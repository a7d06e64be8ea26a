package org.arcbound.solver.linear;

import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * Chooses the entries of least reduced cost, the <em>core</em> (Balas and Zemel 1980), with some
 * noise. The multipliers follow the duals of the cores that it has chosen, as in column generation,
 * so the whole programme is never solved.
 */
public final class CoreChoice {
  /** A core sees only some columns, so the multipliers move this part of the way to its duals. */
  private static final double LEARNING = 0.3;

  /** A reduced cost shrinks by up to this part. */
  private static final double NOISE = 0.7;

  /** Lets the noise break ties at 0. */
  private static final double LEAST_COST = 0.1;

  /** The dearest comes first. */
  private record Candidate(int entry, double score) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(other.score, score);
    }
  }

  private final LinearForm form;
  private final SplittableRandom random;
  private final double[] multipliers;
  private final double[] costs;

  /** Starts with no multipliers. */
  public CoreChoice(LinearForm form, long seed) {
    this.form = form;
    random = new SplittableRandom(seed);
    multipliers = new double[form.rows.size()];
    costs = new double[form.costs.length];
  }

  /** Up to this many entries to which a solution may change. */
  public int[] choose(int[] solution, int count) {
    PriorityQueue<Candidate> chosen = new PriorityQueue<>();
    for (int variable = 0; variable < solution.length; variable++) {
      double least = price(variable);
      for (int entry = form.firstEntry[variable]; entry < form.firstEntry[variable + 1]; entry++) {
        double score = (costs[entry] - least + LEAST_COST) * (1 - NOISE * random.nextDouble());
        if ((chosen.size() < count || score < chosen.element().score)
            && form.isChange(entry, solution)) {
          chosen.add(new Candidate(entry, score));
          if (chosen.size() > count) {
            chosen.remove();
          }
        }
      }
    }
    return chosen.stream().mapToInt(Candidate::entry).toArray();
  }

  /** Works out what a variable's entries cost under the multipliers, and returns the least. */
  private double price(int variable) {
    double least = Double.POSITIVE_INFINITY;
    for (int entry = form.firstEntry[variable]; entry < form.firstEntry[variable + 1]; entry++) {
      double cost = (double) form.costs[entry];
      for (int at = form.firstTerm[entry]; at < form.firstTerm[entry + 1]; at++) {
        cost -= multipliers[form.termRows[at]] * (double) form.terms[at];
      }
      costs[entry] = cost;
      least = Math.min(least, cost);
    }
    return least;
  }

  /** Learns from the root of a search. */
  public void learn(SimplexSearch search) {
    for (int row = 0; row < search.duals.length; row++) {
      approach(search.core.rows.get(row).number, search.duals[row]);
    }
    for (int k = 0; k < search.core.slackRows.size(); k++) {
      approach(search.core.slackRows.getInt(k), 0);
    }
  }

  private void approach(int row, double dual) {
    if (row >= 0 && Double.isFinite(dual)) {
      multipliers[row] += LEARNING * (dual - multipliers[row]);
    }
  }
}
