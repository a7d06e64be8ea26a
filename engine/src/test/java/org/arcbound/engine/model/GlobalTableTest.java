package org.arcbound.engine.model;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GlobalTableTest {
  private static final long[] BIT = {0, 1};
  private static final long[] THREE = {0, 1, 2};

  private static long cost(CostTable table, int... tuple) {
    return table.cost(tuple);
  }

  @Test
  void aSumChargesEachUnitOutsideItsRange() {
    CostTable sum = SumTable.of(new long[][] {{0, 5}, {-2, 7}}, 1, 8, Penalty.each(10));
    assertArrayEquals(new long[] {30, 0, 0, 40}, sum.toArray());
    assertEquals(40, sum.ceiling(FORBIDDEN));
    assertEquals(30, sum.ceiling(40));
    assertTrue(sum.forbids(40));
    assertFalse(sum.forbids(41));
  }

  @Test
  void aSumThatCouldOverflowIsRefused() {
    long[][] terms = {{0, 1L << 60}, {Long.MIN_VALUE, 0}};
    assertThrows(IllegalArgumentException.class, () -> SumTable.of(terms, 0, 1, Penalty.HARD));
  }

  @Test
  void allDifferentCountsRepeatsOrEqualPairs() {
    long[] keys = {0, 1, AllDifferentTable.EXEMPT};
    AllDifferentTable table =
        AllDifferentTable.of(new long[][] {keys, keys, keys, keys}, Penalty.each(1));
    assertEquals(2, cost(table, 1, 1, 0, 1));
    assertEquals(3, cost(table.countingEqualPairs(), 1, 1, 0, 1));
    assertEquals(0, cost(table, 2, 2, 2, 1));
    assertEquals(1, cost(table.withRepeats(1, 1), 2, 2, 2, 1));
    CostTable pairs =
        AllDifferentTable.ofPairs(new long[][] {keys, keys, keys, keys}, Penalty.HARD);
    assertEquals(0, cost(pairs, 0, 1, 1, 0));
    assertEquals(FORBIDDEN, cost(pairs, 0, 1, 0, 1));
    assertEquals(0, cost(pairs, 0, 2, 0, 2));
  }

  @Property(tries = 200, seed = "1")
  void allDifferentIsItsDefinitionInEveryVariety(
      @ForAll long seed, @ForAll boolean ofPairs, @ForAll boolean countsPairs) {
    Random random = new Random(seed);
    int width = ofPairs ? 2 : 1;
    int items = 2 + random.nextInt(ofPairs ? 2 : 4);
    int min = random.nextInt(3);
    int max = min + random.nextInt(2);
    long[] enough = LongStream.range(0, ofPairs ? 2 : items).toArray();
    long[][] keys = Collections.nCopies(items * width, enough).toArray(long[][]::new);
    AllDifferentTable plain =
        ofPairs
            ? AllDifferentTable.ofPairs(keys, Penalty.each(1))
            : AllDifferentTable.of(keys, Penalty.each(1));
    GlobalTable table = (countsPairs ? plain.countingEqualPairs() : plain).withRepeats(min, max);
    table.forEachListed(
        (tuple, cost) -> {
          List<List<Integer>> all = Lists.partition(IntStream.of(tuple).boxed().toList(), width);
          long repeats =
              countsPairs
                  ? all.stream().mapToLong(key -> Collections.frequency(all, key) - 1L).sum() / 2
                  : items - all.stream().distinct().count();
          assertEquals(repeats < min ? min - repeats : Math.max(0, repeats - max), cost);
        });
    long dearest = LongStream.of(table.toArray()).max().orElseThrow();
    assertEquals(Math.max(1, dearest), table.mostViolations());
  }

  @Test
  void aToleranceIsTheMostViolationsThatALimitPaysFor() {
    for (Penalty penalty :
        List.of(Penalty.HARD, Penalty.once(4), Penalty.each(3), Penalty.of(n -> n * n))) {
      for (long limit = 0; limit <= 50; limit++) {
        long most = 7;
        while (penalty.cost(most) > limit) {
          most--;
        }
        assertEquals(most, penalty.tolerance(limit, 7));
      }
    }
    assertEquals(25, Penalty.of(n -> n * n).cost(5));
  }

  private static AutomatonTable neverTwoOnes(long costOfOne, Penalty penalty) {
    List<AutomatonTable.Transition> moves =
        List.of(
            new AutomatonTable.Transition(0, 0, 0, 0),
            new AutomatonTable.Transition(0, 1, 1, costOfOne),
            new AutomatonTable.Transition(1, 0, 0, 0));
    return AutomatonTable.of(new long[][] {BIT, BIT, BIT, BIT}, moves, new long[2], penalty);
  }

  @Test
  void anAutomatonCountsChangesOrAddsUpItsCosts() {
    assertEquals(7, cost(neverTwoOnes(0, Penalty.each(7)), 1, 1, 1, 0));
    assertEquals(14, cost(neverTwoOnes(0, Penalty.each(7)), 1, 1, 1, 1));
    assertEquals(7, cost(neverTwoOnes(0, Penalty.once(7)), 1, 1, 1, 1));
    assertEquals(6, cost(neverTwoOnes(3, Penalty.HARD), 1, 0, 1, 0));
    assertEquals(FORBIDDEN, cost(neverTwoOnes(3, Penalty.HARD), 1, 1, 0, 0));
  }

  @Test
  void anAutomatonsChangesKeepToTheSymbolsOfEachPosition() {
    List<AutomatonTable.Transition> onlyFives = List.of(new AutomatonTable.Transition(0, 5, 0, 0));
    long[] ends = {0};
    long[] withFive = {9, 7, 5};
    assertEquals(
        2,
        cost(
            AutomatonTable.of(new long[][] {withFive, withFive}, onlyFives, ends, Penalty.each(1)),
            0,
            1));
    assertEquals(
        3,
        cost(
            AutomatonTable.of(new long[][] {withFive, BIT}, onlyFives, ends, Penalty.each(1)),
            2,
            0));
  }

  @Test
  void theCostOfEndingInAStateCountsTowardTheCeiling() {
    List<AutomatonTable.Transition> moves = List.of(new AutomatonTable.Transition(0, 0, 1, 0));
    CostTable table =
        AutomatonTable.of(new long[][] {BIT}, moves, new long[] {FORBIDDEN, 6}, Penalty.each(1));
    assertArrayEquals(new long[] {6, FORBIDDEN}, table.toArray());
    assertEquals(6, table.ceiling(FORBIDDEN));
  }

  @Test
  void aSumAddsUpTheTermsOfPositionsThatAreMerged() {
    CostTable sum = SumTable.of(new long[][] {{1, 3}, {5, 20}}, 0, 0, Penalty.each(1));
    assertArrayEquals(
        new long[] {6, 23}, sum.substitute(new int[] {2}, new int[2], new int[2][]).toArray());
  }

  @Test
  void aSparseTableKeepsTheListedTuplesThatAgreeWithASubstitution() {
    int[] listed = {1, 2, 1, 3, 1, 2, 0, 3, 4, 0, 4, 3, 2, 2, 2, 0};
    CostTable table = CostTable.sparse(new int[] {5, 5, 5, 5}, 9, listed, new long[] {1, 2, 3, 4});
    CostTable smaller =
        table.substitute(
            new int[] {5, 5},
            new int[] {1, 0, 1, GlobalTable.FIXED},
            new int[][] {null, null, null, {3}});
    assertEquals(2, smaller.listedCount());
    assertEquals(1, cost(smaller, 2, 1));
    assertEquals(3, cost(smaller, 0, 4));
    assertEquals(9, cost(smaller, 2, 2));
  }

  @Test
  void aGuardSwitchesATableOffOrReversesIt() {
    GlobalTable atMostOne = SumTable.of(new long[][] {THREE}, 0, 0, Penalty.each(4));
    assertArrayEquals(
        new long[] {0, 0, 0, 4, 0, 8}, atMostOne.guarded(GlobalTable.Guard.ONLY_IF).toArray());
    assertArrayEquals(
        new long[] {4, 0, 0, 4, 0, 8}, atMostOne.guarded(GlobalTable.Guard.EXACTLY_IF).toArray());
  }

  @Test
  void substitutionFixesMergesAndRenamesPositionsOfEveryKind() {
    long[][] bits = {BIT, BIT, BIT, BIT};
    CostTable sum =
        SumTable.of(new long[][] {{0, 3}, {5, 1}, {2, 9}}, 8, 9, Penalty.each(1))
            .guarded(GlobalTable.Guard.EXACTLY_IF);
    int[] shape = {2, 2, 2, 2};
    for (CostTable table :
        List.of(
            sum,
            AllDifferentTable.of(bits, Penalty.each(2)),
            neverTwoOnes(0, Penalty.each(3)),
            CostTable.dense(shape, sum.toArray()),
            CostTable.sparse(shape, 4, new int[] {1, 1, 0, 1, 0, 1, 1, 0}, new long[] {1, 2}))) {
      int[] renamed = {1, 0, 1};
      CostTable smaller =
          table.substitute(
              new int[] {2, 3},
              new int[] {0, GlobalTable.FIXED, 1, 0},
              new int[][] {null, {1}, renamed, null});
      smaller.forEachListed(
          (t, cost) -> assertEquals(cost(table, t[0], 1, renamed[t[1]], t[0]), cost));
    }
  }
}
