package org.arcbound.engine.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

/** Each kind of table against a plain array. */
class CostTableTest {
  private static int[] tuple(int[] sizes, int index) {
    int[] tuple = new int[sizes.length];
    for (int k = sizes.length - 1; k >= 0; index /= sizes[k--]) {
      tuple[k] = index % sizes[k];
    }
    return tuple;
  }

  private static void assertHolds(long[] costs, int[] sizes, int[] listed, CostTable table) {
    assertArrayEquals(costs, table.toArray());
    for (int index = 0; index < costs.length; index++) {
      assertEquals(costs[index], table.cost(tuple(sizes, index)));
    }
    List<String> visited = new ArrayList<>();
    table.forEachListed((tuple, cost) -> visited.add(Arrays.toString(tuple) + cost));
    assertEquals(
        IntStream.of(listed).mapToObj(k -> Arrays.toString(tuple(sizes, k)) + costs[k]).toList(),
        visited);
    assertEquals(listed.length, table.listedCount());
  }

  private static void assertExtremes(long[] costs, CostTable table) {
    for (long top : LongStream.range(1, 8).toArray()) {
      assertEquals(LongStream.of(costs).anyMatch(cost -> cost >= top), table.forbids(top));
      assertEquals(
          LongStream.of(costs).filter(cost -> cost < top).max().orElse(0), table.ceiling(top));
    }
  }

  @Property(tries = 400, seed = "1")
  void tuplesMayBeListedInAnyOrderAndTheLastListingHolds(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(random.nextInt(4), 1, 4).toArray();
    long[] costs = new long[IntStream.of(sizes).reduce(1, (a, b) -> a * b)];
    long usual = random.nextInt(7);
    Arrays.fill(costs, usual);
    int[] rows = random.ints(random.nextInt(2 * costs.length), 0, costs.length).toArray();
    long[] prices = random.longs(rows.length, 0, 7).toArray();
    IntStream.range(0, rows.length).forEach(row -> costs[rows[row]] = prices[row]);
    int[] tuples = IntStream.of(rows).flatMap(row -> IntStream.of(tuple(sizes, row))).toArray();

    CostTable sparse = CostTable.sparse(sizes, usual, tuples, prices);
    CostTable dense = CostTable.dense(sizes, costs);
    int[] all = IntStream.range(0, costs.length).toArray();
    assertHolds(costs, sizes, IntStream.of(rows).distinct().sorted().toArray(), sparse);
    assertHolds(costs, sizes, all, dense);
    assertHolds(costs, sizes, all, CostTable.computed(sizes, 6, dense::cost));
    assertExtremes(costs, sparse);
    assertExtremes(costs, dense);
  }

  @Test
  void aCountOfTuplesNeverWraps() {
    int most = Integer.MAX_VALUE;
    assertEquals(2L * most * most, count(most, most, 2));
    assertEquals(Long.MAX_VALUE, count(most, most, 3));
    assertEquals(Long.MAX_VALUE, count(1 << 30, 1 << 30, 16));
    assertEquals(Long.MAX_VALUE, count(most, most, most, most));
  }

  private static long count(int... sizes) {
    return CostTable.computed(sizes, 0, tuple -> 0).tupleCount();
  }

  @Test
  void whatDoesNotFitIsRefused() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    int[] two = {2};
    assertThrows(refusal, () -> CostTable.sparse(two, 0, new int[] {2}, new long[1]));
    assertThrows(refusal, () -> CostTable.sparse(two, 0, new int[] {-1}, new long[1]));
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    builder.variable(3);
    CostTable table = CostTable.dense(two, new long[2]);
    assertThrows(refusal, () -> builder.add(new int[] {0}, table));
    assertThrows(refusal, () -> builder.add(new int[] {1}, table));
  }

  @Test
  void aComputedTableMayForbidAndStaysUnderItsCeiling() {
    CostTable table = CostTable.computed(new int[] {2}, 6, tuple -> 0);
    assertTrue(table.forbids(100));
    assertEquals(List.of(6L, 3L), List.of(table.ceiling(100), table.ceiling(4)));
  }

  @Test
  void aRepeatedVariableLeavesTheDiagonal() {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    builder.variable(2);
    builder.variable(2);
    int[] sizes = {2, 2, 2};
    CostTable dense = CostTable.dense(sizes, LongStream.range(0, 8).toArray());
    int[] scope = {0, 1, 0};
    builder.add(scope, dense).add(scope, CostTable.computed(sizes, 7, dense::cost));
    for (CostFunction function : builder.build().functions()) {
      assertArrayEquals(new int[] {0, 1}, function.scope());
      assertArrayEquals(new long[] {0, 2, 5, 7}, function.table().toArray());
      assertEquals(7, function.table().ceiling(100));
    }
  }
}
