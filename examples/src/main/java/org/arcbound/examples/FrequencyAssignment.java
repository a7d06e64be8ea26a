package org.arcbound.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.modelling.Model;

/**
 * Gives one of eight channels to each of 48 transmitters along a valley, with the least
 * interference. Shows ranges, and decimal costs from a formula.
 */
public final class FrequencyAssignment {
  private static final int ROWS = 4;
  private static final int COLUMNS = 12;
  private static final int CHANNELS = 8;
  private static final double SPACING_KM = 10;
  private static final double REACH_KM = 16;
  private static final double TOO_CLOSE_KM = 9;
  private static final double AIRPORT_KM = 26;

  /** The share of its signal that a transmitter leaks into the next channel. */
  private static final double LEAKAGE = 0.2;

  private record Transmitter(double east, double north, Variable<Integer> channel) {}

  private final Model model = Model.weighted(2);
  private final List<Transmitter> transmitters = new ArrayList<>();

  private FrequencyAssignment() {
    Random terrain = new Random(1);
    for (int site = 0; site < ROWS * COLUMNS; site++) {
      int row = site / COLUMNS;
      int column = site % COLUMNS;
      Transmitter added =
          new Transmitter(
              SPACING_KM * (column + terrain.nextDouble(-0.3, 0.3)),
              SPACING_KM * (row + terrain.nextDouble(-0.3, 0.3)),
              model.range("site " + (site + 1), 1, CHANNELS));
      transmitters.forEach(other -> addInterference(added, other));
      transmitters.add(added);
      if (Math.hypot(added.east, added.north) < AIRPORT_KM) {
        model.require("the airport uses channels 6 to 8", added.channel, c -> c < 6);
      }
    }
  }

  private void addInterference(Transmitter a, Transmitter b) {
    double km = Math.hypot(a.east - b.east, a.north - b.north);
    if (km < TOO_CLOSE_KM) {
      model.require("guard channel", a.channel, b.channel, (x, y) -> Math.abs(x - y) > 1);
    } else if (km < REACH_KM) {
      double signal = 100 / (km * km);
      model.prefer("same channel", signal, a.channel, b.channel, (x, y) -> !x.equals(y));
      model.cost(
          "next channel",
          a.channel,
          b.channel,
          (x, y) -> Math.abs(x - y) == 1 ? LEAKAGE * signal : 0);
    }
  }

  private void print(Solution plan) {
    System.out.println("Channels, from west to east, with the airport at the top left:");
    for (int row = 0; row < ROWS; row++) {
      for (Transmitter site : transmitters.subList(row * COLUMNS, (row + 1) * COLUMNS)) {
        System.out.print("  " + plan.value(site.channel));
      }
      System.out.println();
    }
    plan.explain().forEach(System.out::println);
  }

  /** Prints a map of the best plan, and its interference. */
  public static void main(String[] args) {
    FrequencyAssignment valley = new FrequencyAssignment();
    Result result = Solver.create().solve(valley.model.build());
    valley.print(result.best().orElseThrow());
    System.out.println(result);
  }
}
