package org.arcbound.solver;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.SumTable;
import org.arcbound.engine.valuation.Structures;

/** Seeded problems with the structure of plans. */
final class Plans {
  private Plans() {}

  /** Jobs for agents with tight capacities. */
  static Problem assignment(long seed, int agents, int jobs) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    for (int job = 0; job < jobs; job++) {
      builder.variable(agents);
      builder.add(
          new int[] {job},
          CostTable.dense(new int[] {agents}, random.longs(agents, 10, 50).toArray()));
    }
    for (int agent = 0; agent < agents; agent++) {
      long[] loads = random.longs(jobs, 5, 25).toArray();
      builder.add(
          IntStream.range(0, jobs).toArray(),
          load(agents, agent, loads, LongStream.of(loads).sum() * 3 / 4 / agents));
    }
    return builder.build();
  }

  /** Items whose profits follow their weights, for budgets that each take a quarter of them. */
  static Problem knapsack(long seed, int budgets, int items) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    long[] profits = random.longs(items, 0, 500).toArray();
    IntStream.range(0, items).forEach(item -> builder.variable(2));
    for (int budget = 0; budget < budgets; budget++) {
      long[] weights = random.longs(items, 1, 1000).toArray();
      IntStream.range(0, items).forEach(item -> profits[item] += weights[item] / budgets);
      builder.add(
          IntStream.range(0, items).toArray(),
          load(2, 1, weights, LongStream.of(weights).sum() / 4));
    }
    for (int item = 0; item < items; item++) {
      builder.add(new int[] {item}, CostTable.dense(new int[] {2}, new long[] {profits[item], 0}));
    }
    return builder.build();
  }

  /** The variables that take one value must not have more load than a capacity. */
  static CostTable load(int size, int value, long[] loads, long capacity) {
    long[][] terms = new long[loads.length][size];
    for (int k = 0; k < loads.length; k++) {
      terms[k][value] = loads[k];
    }
    return SumTable.of(terms, 0, capacity, Penalty.HARD);
  }

  /** Bids for a few goods each, of which those that share a good exclude each other. */
  static Problem auction(long seed, int goods, int bids) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    long[] wanted = new long[bids];
    CostTable notBoth =
        CostTable.dense(new int[] {2, 2}, new long[] {0, 0, 0, CostTable.FORBIDDEN});
    for (int bid = 0; bid < bids; bid++) {
      wanted[bid] =
          random.ints(2, 0, goods).mapToLong(good -> 1L << good).reduce(0, (a, b) -> a | b);
      builder.variable(2);
      builder.add(
          new int[] {bid}, CostTable.dense(new int[] {2}, new long[] {50 + random.nextInt(50), 0}));
      for (int other = 0; other < bid; other++) {
        if ((wanted[bid] & wanted[other]) != 0) {
          builder.add(new int[] {other, bid}, notBoth);
        }
      }
    }
    return builder.build();
  }

  /** Random costs between random pairs of variables. */
  static Problem graph(long seed, int count, int size, int edges) {
    Random random = new Random(seed);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    IntStream.range(0, count).forEach(variable -> builder.variable(size));
    for (int edge = 0; edge < edges; edge++) {
      builder.add(
          random.ints(0, count).distinct().limit(2).toArray(),
          CostTable.dense(
              new int[] {size, size}, random.longs((long) size * size, 0, 9).toArray()));
    }
    return builder.build();
  }
}
