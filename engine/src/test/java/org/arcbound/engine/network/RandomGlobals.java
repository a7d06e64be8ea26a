package org.arcbound.engine.network;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcbound.engine.model.AllDifferentTable;
import org.arcbound.engine.model.AutomatonTable;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.SumTable;

/** Draws sums, all-different and automata of every variety. */
final class RandomGlobals {
  private RandomGlobals() {}

  static GlobalTable draw(Random random, int[] shape, long unit) {
    Penalty penalty =
        switch (random.nextInt(6)) {
          case 0 -> Penalty.once(unit * (1 + random.nextInt(5)));
          case 1, 2 -> Penalty.each(unit * (1 + random.nextInt(3)));
          case 3 ->
              Penalty.of(violations -> unit * Math.min(violations, 3) * Math.min(violations, 3));
          default -> Penalty.HARD;
        };
    int[] sources = IntStream.range(0, shape.length).toArray();
    if (random.nextInt(4) == 0) {
      sources = Ints.concat(sources, new int[] {random.nextInt(shape.length + 1) - 1});
    }
    int[] sizes = IntStream.of(sources).map(source -> source < 0 ? 2 : shape[source]).toArray();
    GlobalTable table =
        switch (random.nextInt(4)) {
          case 0 -> allDifferent(random, sizes, penalty);
          case 1 -> automaton(random, sizes, penalty, unit);
          default -> sum(random, sizes, penalty);
        };
    int[][] values = new int[sources.length + 1][];
    values[sources.length - 1] = sources[sources.length - 1] < 0 ? new int[] {1} : null;
    if (random.nextInt(4) == 0) {
      table =
          table.guarded(
              random.nextBoolean() ? GlobalTable.Guard.ONLY_IF : GlobalTable.Guard.EXACTLY_IF);
      int source = random.nextInt(shape.length);
      values[sources.length] = random.ints(shape[source], 0, 2).toArray();
      sources = Ints.concat(sources, new int[] {source});
    }
    return table.substitute(shape, sources, values);
  }

  static long[][] labels(Random random, int[] sizes, int least, int end, long factor) {
    return IntStream.of(sizes)
        .mapToObj(size -> random.longs(size, least, end).map(label -> label * factor).toArray())
        .toArray(long[][]::new);
  }

  private static GlobalTable sum(Random random, int[] sizes, Penalty penalty) {
    long factor = penalty.isLinear() ? 1 : new long[] {1, 1, 3, 1L << 45}[random.nextInt(4)];
    int spread = random.nextBoolean() ? 2 : 7;
    long[][] terms = labels(random, sizes, spread == 2 ? 0 : -2, spread, factor);
    terms[0][0] += random.nextInt(2);
    long min = factor * random.nextInt(spread * sizes.length / 2 + 1) + random.nextInt(2);
    long max = min + factor * random.nextInt(3);
    int open = random.nextInt(3);
    return SumTable.of(
        terms, open == 0 ? Long.MIN_VALUE : min, open == 1 ? Long.MAX_VALUE : max, penalty);
  }

  static GlobalTable plainAllDifferent(Random random, int[] sizes, Penalty penalty) {
    return AllDifferentTable.of(
        labels(random, sizes, -random.nextInt(2), sizes.length + 1, 1), penalty);
  }

  private static GlobalTable allDifferent(Random random, int[] sizes, Penalty penalty) {
    long[][] keys =
        labels(random, sizes, -random.nextInt(2), 2 + random.nextInt(sizes.length + 1), 1);
    AllDifferentTable table =
        sizes.length % 2 == 0 && random.nextInt(4) == 0
            ? AllDifferentTable.ofPairs(keys, penalty)
            : AllDifferentTable.of(keys, penalty);
    table = random.nextInt(4) == 0 ? table.countingEqualPairs() : table;
    int least = random.nextInt(3);
    return random.nextInt(4) == 0 ? table.withRepeats(least, least + random.nextInt(3)) : table;
  }

  static GlobalTable automaton(Random random, int[] sizes, Penalty penalty, long unit) {
    long weight = random.nextInt(3) == 0 ? unit : 0;
    List<AutomatonTable.Transition> moves = new ArrayList<>();
    for (int left = 5 + random.nextInt(8); left > 0; left--) {
      moves.add(
          new AutomatonTable.Transition(
              random.nextInt(3), random.nextInt(3), random.nextInt(3), weight * random.nextInt(3)));
    }
    long[] ends = {weight, random.nextBoolean() ? 0 : CostTable.FORBIDDEN, CostTable.FORBIDDEN};
    return AutomatonTable.of(labels(random, sizes, 0, 3, 1), moves, ends, penalty);
  }
}
