package org.arcbound.engine.network;

import static org.arcbound.engine.model.CostTable.FORBIDDEN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.AllDifferentTable;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Decision;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.SumTable;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

/** One global function and unary costs, down a whole branch, against the list of all tuples. */
class GlobalFunctionsTest {
  private static final class Branch {
    final Random random;
    final WorkingNetwork network;
    final Reading reading;
    final CostTable table;
    final long[][] unaries;

    /** The tuples that agree with the decisions and cost less than the upper bound. */
    List<int[]> wanted;

    Branch(Random random, int[] shape, CostTable table, int dearestUnary) {
      this.random = random;
      this.table = table;
      int[] scope = IntStream.range(0, shape.length).toArray();
      ProblemBuilder builder = Problem.builder(Structures.weighted());
      unaries = new long[shape.length][];
      for (int x : scope) {
        builder.variable(shape[x]);
        unaries[x] = random.longs(shape[x], 0, dearestUnary + 1L).toArray();
        builder.add(new int[] {x}, CostTable.dense(new int[] {shape[x]}, unaries[x]));
      }
      builder.add(scope, table);
      network = NetworkPlan.of(new Idle(1 << 4), scope).build(builder.build());
      reading = new Reading(network, Sample.tuples(shape));
      wanted = Stream.of(Sample.tuples(shape)).filter(t -> price(t) < FORBIDDEN).toList();
    }

    long price(int[] tuple) {
      long unary = IntStream.range(0, tuple.length).mapToLong(x -> unaries[x][tuple[x]]).sum();
      return LongMath.saturatedAdd(unary, table.cost(tuple));
    }

    long optimum() {
      return wanted.stream().mapToLong(this::price).min().orElse(FORBIDDEN);
    }

    /** Leaves the filters just enough to afford, so that one which takes too much is found out. */
    void tighten() {
      long upperBound = LongMath.saturatedAdd(optimum(), 1L + random.nextInt(3));
      wanted = wanted.stream().filter(tuple -> price(tuple) < upperBound).toList();
      network.setUpperBound(upperBound);
      network.prune();
    }

    /** Takes a decision, and returns whether there was one to take. */
    boolean descend() {
      int[] free = IntStream.range(0, unaries.length).filter(network::isFree).toArray();
      if (network.failed() || free.length == 0) {
        return false;
      }
      int x = free[random.nextInt(free.length)];
      int value = reading.values(x)[random.nextInt(network.size(x))];
      Decision.Relation relation = List.of(Decision.Relation.values()).get(random.nextInt(4));
      wanted = wanted.stream().filter(tuple -> relation.holds(tuple[x], value)).toList();
      network.push();
      network.restrict(x, relation, value);
      return true;
    }

    void assertNothingWantedIsLostAndNoCostHasChanged() {
      assertTrue(wanted.isEmpty() || !network.failed());
      for (int[] tuple : wanted) {
        assertTrue(reading.isLive(tuple), () -> Arrays.toString(tuple));
        long[] parts = reading.parts(tuple);
        assertTrue(LongStream.of(parts).allMatch(part -> part >= 0));
        assertEquals(price(tuple) * network.scale(), LongStream.of(parts).sum());
      }
    }

    void assertEveryValueHasASupport() {
      assertEquals(wanted.isEmpty(), network.failed());
      for (int x = 0; x < unaries.length && !network.failed(); x++) {
        int position = x;
        assertEquals(wanted.stream().map(t -> t[position]).distinct().count(), network.size(x));
      }
    }
  }

  private static int[] shape(Random random) {
    return random.nextInt(4) == 0 ? random.ints(6, 2, 4).toArray() : random.ints(4, 2, 5).toArray();
  }

  private static CostTable allDifferentOrAutomaton(Random random, int[] shape, Penalty penalty) {
    return random.nextBoolean()
        ? RandomGlobals.plainAllDifferent(random, shape, penalty)
        : RandomGlobals.automaton(random, shape, penalty, 1);
  }

  @Property(tries = 5000, seed = "1")
  void filtersAndMovesLoseNothingOnTheWayToALeaf(@ForAll long seed) {
    Random random = new Random(seed);
    int[] shape = shape(random);
    Branch branch =
        new Branch(random, shape, RandomGlobals.draw(random, shape, 1), 3 * random.nextInt(2));
    if (random.nextBoolean() && !branch.network.failed()) {
      branch.tighten();
    }
    do {
      for (int turns = random.nextInt(4); turns > 0 && !branch.network.failed(); turns--) {
        branch.network.rebalance();
      }
      branch.assertNothingWantedIsLostAndNoCostHasChanged();
    } while (branch.descend());
  }

  @Property(tries = 1000, seed = "2")
  void aHardAllDifferentOrAutomatonLeavesOnlyValuesWithASupport(@ForAll long seed) {
    Random random = new Random(seed);
    int[] shape = shape(random);
    Branch branch =
        new Branch(random, shape, allDifferentOrAutomaton(random, shape, Penalty.HARD), 0);
    do {
      branch.assertEveryValueHasASupport();
    } while (branch.descend());
  }

  @Property(tries = 1000, seed = "4")
  void soDoesASumWithOneEndWhateverItsGuard(@ForAll long seed, @ForAll GlobalTable.Guard guard) {
    Random random = new Random(seed);
    int[] sizes = random.ints(4, 2, 4).toArray();
    long[][] terms = RandomGlobals.labels(random, sizes, -2, 5, 1 + random.nextInt(2));
    long end = random.nextInt(12);
    CostTable table =
        (random.nextBoolean()
                ? SumTable.of(terms, Long.MIN_VALUE, end, Penalty.HARD)
                : SumTable.of(terms, end, Long.MAX_VALUE, Penalty.HARD))
            .guarded(guard);
    int[] shape = IntStream.range(0, table.arity()).map(table::size).toArray();
    Branch branch = new Branch(random, shape, table, 0);
    do {
      branch.assertEveryValueHasASupport();
    } while (branch.descend());
  }

  @Property(tries = 2000, seed = "5")
  void pairsOfKeysAndCountsOfRepeatsLoseNothingEither(
      @ForAll long seed, @ForAll boolean ofPairs, @ForAll boolean countsPairs) {
    Random random = new Random(seed);
    int[] shape = random.ints(6, 2, 4).toArray();
    long[][] keys = RandomGlobals.labels(random, shape, 0, ofPairs ? 2 : 6, 1);
    AllDifferentTable table =
        ofPairs
            ? AllDifferentTable.ofPairs(keys, Penalty.HARD)
            : AllDifferentTable.of(keys, Penalty.HARD);
    table = countsPairs ? table.countingEqualPairs() : table;
    int repeats = random.nextInt(ofPairs ? 2 : 5);
    Branch branch = new Branch(random, shape, table.withRepeats(repeats, repeats), 0);
    do {
      branch.assertNothingWantedIsLostAndNoCostHasChanged();
    } while (branch.descend());
  }

  @Test
  void aSettledPairOfKeysIsTakenFromAnItemThatHasEitherHalf() {
    int[] shape = {3, 3, 3, 3, 3, 3};
    long[][] keys = Collections.nCopies(6, new long[] {0, 1, 2}).toArray(long[][]::new);
    Branch branch =
        new Branch(new Random(1), shape, AllDifferentTable.ofPairs(keys, Penalty.HARD), 0);
    for (int[] settled : new int[][] {{2, 0}, {3, 1}, {0, 0}, {5, 1}}) {
      branch.network.restrict(settled[0], Decision.Relation.EQUAL, settled[1]);
    }
    assertArrayEquals(new int[] {0, 2}, branch.reading.values(1));
    assertArrayEquals(new int[] {1, 2}, branch.reading.values(4));
  }

  @Property(tries = 1000, seed = "3")
  void anAllDifferentOrAutomatonOnItsOwnIsSolvedByOneRebalance(@ForAll long seed) {
    Random random = new Random(seed);
    int[] shape = shape(random);
    Penalty penalty = random.nextBoolean() ? Penalty.HARD : Penalty.each(1L + random.nextInt(5));
    Branch branch = new Branch(random, shape, allDifferentOrAutomaton(random, shape, penalty), 9);
    assertEquals(branch.wanted.isEmpty(), branch.network.failed());
    if (!branch.network.failed()) {
      branch.network.rebalance();
      IntStream.range(0, shape.length).forEach(branch.network::projectUnary);
      assertEquals(branch.optimum() * branch.network.scale(), branch.network.constant());
    }
  }
}
