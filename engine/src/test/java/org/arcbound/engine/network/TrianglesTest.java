package org.arcbound.engine.network;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Decision.Relation;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.plugin.Side;
import org.arcbound.engine.plugin.Triangles;
import org.arcbound.engine.valuation.Structures;
import org.jspecify.annotations.Nullable;

/** The moves of triangles and chords, in any order, against prices from the raw numbers. */
class TrianglesTest {
  private static final int[][] SHAPES = {
    {2, 2, 2, 2, 2, 2}, {3, 4, 2, 5, 3}, {9, 8, 4, 2}, {17, 3, 10}, {64, 2, 4, 2}, {65, 2, 3, 2}
  };

  /** A random walk through moves and decisions, which notes all that it reads. */
  private static final class Run {
    final List<Long> readings = new ArrayList<>();
    private final Random random;
    private final int[] sizes;
    private final int[][] assignments;
    private final long[] prices;
    private final AdditiveNetwork network;
    private final Triangles triangles;
    private final Reading reading;

    Run(long seed, boolean vector) {
      random = new Random(seed);
      sizes = SHAPES[random.nextInt(SHAPES.length)];
      assignments = Sample.tuples(sizes);
      prices = new long[assignments.length];
      Problem problem = problem();
      int[] order = random.ints(0, sizes.length).distinct().limit(sizes.length).toArray();
      network = (AdditiveNetwork) NetworkPlan.of(new Idle(1024), order).build(problem);
      triangles = network.triangles().orElseThrow();
      reading = new Reading(network, assignments);
      if (vector) {
        assertTrue(network.useVectorKernel());
        network.triangleKernels().orElseThrow().useVector();
      }
    }

    private Problem problem() {
      long unit = new long[] {1, 1, 3000, 1L << 40}[random.nextInt(4)];
      double hardness = new double[] {0, 0.05, 0.2}[random.nextInt(3)];
      ProblemBuilder builder = Problem.builder(Structures.weighted());
      IntStream.of(sizes).forEach(builder::variable);
      for (int left = 2 * sizes.length; left > 0; left--) {
        int arity = new int[] {1, 2, 2, 2, 3, Math.min(4, sizes.length)}[random.nextInt(6)];
        int[] scope = random.ints(0, sizes.length).distinct().limit(arity).toArray();
        int[] shape = IntStream.of(scope).map(variable -> sizes[variable]).toArray();
        long[] costs = new long[Sample.tuples(shape).length];
        Arrays.setAll(
            costs, k -> random.nextDouble() < hardness ? FORBIDDEN : random.nextLong(6 * unit));
        builder.add(scope, CostTable.dense(shape, costs));
        for (int k = 0; k < prices.length; k++) {
          int[] assignment = assignments[k];
          int[] tuple = IntStream.of(scope).map(variable -> assignment[variable]).toArray();
          long cost = costs[Sample.index(shape, tuple)];
          prices[k] = Math.max(cost, prices[k]) == FORBIDDEN ? FORBIDDEN : prices[k] + cost;
        }
      }
      return builder.build();
    }

    Run walk() {
      // Under a tight limit the unit is fine, so large costs drive the entries to their ends.
      long optimum = LongStream.of(prices).min().orElseThrow();
      if (random.nextBoolean() && optimum != FORBIDDEN) {
        network.setUpperBound(optimum + 1 + random.nextInt(3));
      }
      grow();
      long before = check();
      triangles.tentatively(this::grow);
      assertEquals(before, check());
      grow();
      descend(3);
      return this;
    }

    private boolean grow() {
      for (int k = 0; k < 3; k++) {
        triangles.add(variable(), variable(), variable());
        triangles.add(variable(), variable(), variable());
        for (int f = 0; f < network.functionCount(); f++) {
          int[] scope = reading.scope(f).toArray();
          triangles.addPair(f, scope[random.nextInt(scope.length)], scope[random.nextInt(2)]);
        }
        move();
      }
      return check() != 0;
    }

    private int variable() {
      return random.nextInt(sizes.length);
    }

    private void move() {
      for (int k = 0; k < 12; k++) {
        int variable = variable();
        Side ahead = random.nextBoolean() ? Side.LATER : Side.EARLIER;
        triangles.rebalance(variable, ahead);
        network.gather(variable, ahead.opposite());
        for (int arc : k % 4 == 0 ? network.arcsOnto(variable) : new int[0]) {
          network.projectFully(arc);
        }
        network.projectUnary(variable);
        network.share(variable, ahead, 1 + random.nextInt(3));
      }
    }

    private void descend(int depth) {
      for (int child = 0; child < 2 && depth > 0 && !network.failed(); child++) {
        long before = check();
        network.push();
        int variable = variable();
        int[] values = reading.values(variable);
        int value = values[random.nextInt(values.length)];
        network.restrict(variable, child == 0 ? Relation.EQUAL : Relation.DIFFERENT, value);
        move();
        if (!network.failed()) {
          descend(depth - 1);
          check();
        }
        network.pop();
        assertEquals(before, check());
      }
    }

    /** Holds each live assignment to its price, and returns a digest of its parts. */
    private long check() {
      long digest = 0;
      for (int k = 0; k < prices.length && !network.failed(); k++) {
        if (reading.isLive(assignments[k])) {
          long[] parts = reading.parts(assignments[k]);
          long held = triangles.cost(assignments[k]);
          assertTrue(held >= 0 && LongStream.of(parts).allMatch(part -> part >= 0));
          long total = LongStream.of(parts).reduce(held, network::combine);
          if (prices[k] == FORBIDDEN) {
            assertTrue(total > network.limit());
          } else {
            assertEquals(prices[k] * network.scale(), total);
          }
          digest = 31 * digest + Arrays.hashCode(parts) + held;
        }
      }
      readings.add(digest);
      readings.add(network.work());
      return digest;
    }
  }

  @Property(tries = 300, seed = "1")
  void movesKeepEveryPriceAndBacktracksUndoThem(@ForAll long seed) {
    assertFalse(new Run(seed, false).walk().readings.isEmpty());
  }

  @Property(tries = 60, seed = "2")
  void bothKernelsGiveTheSameBitsAndWork(@ForAll long seed) {
    assertEquals(new Run(seed, false).walk().readings, new Run(seed, true).walk().readings);
  }

  /** A ring of Boolean variables, in which neighbours pay 1 for being equal. */
  private static AdditiveNetwork ring(int count) {
    return ring(count, null);
  }

  private static AdditiveNetwork ring(int count, int @Nullable [] clusters) {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    IntStream.range(0, count).forEach(variable -> builder.variable(2));
    for (int x = 0; x < count; x++) {
      builder.add(
          new int[] {x, (x + 1) % count},
          CostTable.dense(new int[] {2, 2}, new long[] {1, 0, 0, 1}));
    }
    int[] order = IntStream.range(0, count).toArray();
    return (AdditiveNetwork)
        new NetworkPlan(new Idle(1024), order, clusters, () -> false).build(builder.build());
  }

  @Example
  void chordsLetAnOddRingPayWhatArcsCannotSee() {
    AdditiveNetwork network = ring(5);
    Triangles triangles = network.triangles().orElseThrow();
    assertTrue(triangles.add(0, 1, 2) && triangles.add(3, 0, 2) && triangles.add(4, 3, 0));
    assertFalse(triangles.add(2, 1, 0));
    assertTrue(triangles.contains(2, 0, 3));
    assertEquals(4, network.degree(0, Side.LATER));
    assertArrayEquals(new long[] {1024, 0, 0, 1024}, triangles.edgeCosts(1, 0));
    for (int step = 0; step < 5 * 40; step++) {
      Side ahead = step / 5 % 2 == 0 ? Side.LATER : Side.EARLIER;
      int variable = ahead == Side.LATER ? step % 5 : 4 - step % 5;
      triangles.rebalance(variable, ahead);
      network.gather(variable, ahead.opposite());
      network.projectUnary(variable);
      network.share(variable, ahead, 2);
    }
    assertTrue(network.constant() > 1000 && network.constant() <= 1024);
  }

  @Example
  void noChordJoinsAClusterToAVariableOutsideItsSeparator() {
    Triangles triangles = ring(6, new int[] {0, 0, 0, 1, 1, 1}).triangles().orElseThrow();
    assertFalse(triangles.add(1, 2, 3));
    assertFalse(triangles.add(1, 3, 4));
    assertFalse(triangles.add(0, 1, 5));
    assertTrue(triangles.add(2, 3, 4));
    assertTrue(triangles.add(2, 4, 5));
    assertTrue(triangles.add(0, 2, 5));
  }

  @Example
  void aTrialLeavesNoTriangleAndNoChord() {
    AdditiveNetwork network = ring(5);
    Triangles triangles = network.triangles().orElseThrow();
    assertTrue(triangles.tentatively(() -> triangles.add(0, 1, 2)));
    assertFalse(triangles.contains(0, 1, 2));
    assertEquals(2, network.degree(0, Side.LATER));
  }

  @Example
  void trianglesAreAddedOnlyAtTheRoot() {
    AdditiveNetwork network = ring(3);
    Triangles triangles = network.triangles().orElseThrow();
    network.push();
    assertThrows(IllegalStateException.class, () -> triangles.add(0, 1, 2));
    assertThrows(IllegalStateException.class, () -> triangles.tentatively(() -> true));
  }
}
