package org.arcbound.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arcbound.engine.model.AllDifferentTable;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.SumTable;
import org.arcbound.engine.valuation.Structures;

/**
 * A small problem with a linear form and a planted solution, priced by definitions that share no
 * code with the product. Some mix huge numbers with small ones, to strain floating point.
 */
final class RandomProgramme {
  static final long FORBIDDEN = Long.MAX_VALUE;

  final int[] sizes;
  final int[] planted;
  final Problem problem;
  final boolean isStrained;

  private final Random random;
  private final ProblemBuilder builder = Problem.builder(Structures.weighted());
  private final List<ToLongFunction<int[]>> definitions = new ArrayList<>();
  private final long costUnit;
  private final long termUnit;

  RandomProgramme(long seed) {
    random = new Random(seed);
    isStrained = random.nextInt(3) == 0;
    costUnit = isStrained ? 1L << random.nextInt(54) : 1;
    termUnit = isStrained ? 1L << random.nextInt(32) : 1;
    sizes = IntStream.concat(IntStream.of(2), random.ints(7, 2, 4)).toArray();
    planted = IntStream.of(sizes).map(random::nextInt).toArray();
    long factor = isStrained ? 1 : 1 + random.nextInt(3);
    for (int variable = 0; variable < sizes.length; variable++) {
      builder.variable(sizes[variable]);
      long[] costs = mixed(sizes[variable], 0, costUnit).map(cost -> cost * factor).toArray();
      add(new int[] {variable}, CostTable.dense(new int[] {costs.length}, costs), t -> costs[t[0]]);
    }
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      long price = random.nextBoolean() ? FORBIDDEN : factor * (1 + random.nextInt(4));
      switch (random.nextInt(6)) {
        case 0 -> addNoGood(price);
        case 1 -> addAllDifferent(price);
        default -> addSum(price);
      }
    }
    problem = builder.build();
  }

  private LongStream mixed(int count, int least, long unit) {
    return random.longs(count, least, 12).map(part -> part * unit + random.nextInt(3));
  }

  private int[] scope(int count) {
    return random.ints(1, sizes.length).distinct().limit(count).toArray();
  }

  private void addNoGood(long price) {
    int[] scope = scope(2 + random.nextInt(2));
    int[] shape = read(scope, sizes);
    int[] tuple = IntStream.of(shape).map(random::nextInt).toArray();
    add(
        scope,
        CostTable.sparse(shape, 0, tuple, new long[] {price}),
        values -> Arrays.equals(values, tuple) ? price : 0);
  }

  private void addAllDifferent(long price) {
    int[] scope = scope(3);
    long[][] keys =
        IntStream.of(scope)
            .mapToObj(v -> random.longs(sizes[v], -1, 3).toArray())
            .toArray(long[][]::new);
    add(
        scope,
        AllDifferentTable.of(keys, penalty(price)),
        values -> {
          long[] held = labels(keys, values).filter(key -> key >= 0).toArray();
          return charge(price).applyAsLong(held.length - LongStream.of(held).distinct().count());
        });
  }

  /** Its range lies around the planted total. Variable 0 may be its guard. */
  private void addSum(long price) {
    int[] scope = scope(3 + random.nextInt(5));
    long[][] terms =
        IntStream.of(scope)
            .mapToObj(v -> mixed(sizes[v], -4, termUnit).toArray())
            .toArray(long[][]::new);
    long total = labels(terms, read(scope, planted)).sum();
    long min = total - termUnit * new long[] {0, 2, 6, 200}[random.nextInt(4)];
    long max = total + termUnit * new long[] {0, 2, 6, 200}[random.nextInt(4)];
    ToLongFunction<int[]> definition =
        values -> {
          long sum = labels(terms, values).sum();
          return charge(price).applyAsLong(sum < min ? min - sum : sum > max ? sum - max : 0);
        };
    SumTable sum = SumTable.of(terms, min, max, penalty(price));
    if (random.nextInt(4) > 0) {
      add(scope, sum, definition);
    } else {
      add(
          Arrays.copyOf(scope, scope.length + 1),
          sum.guarded(GlobalTable.Guard.ONLY_IF),
          values -> values[scope.length] == 0 ? 0 : definition.applyAsLong(values));
    }
  }

  private static Penalty penalty(long price) {
    return price == FORBIDDEN ? Penalty.HARD : Penalty.each(price);
  }

  private static LongUnaryOperator charge(long price) {
    return count -> count > 0 && price == FORBIDDEN ? FORBIDDEN : count * price;
  }

  private static LongStream labels(long[][] labels, int[] values) {
    return IntStream.range(0, labels.length).mapToLong(k -> labels[k][values[k]]);
  }

  private static int[] read(int[] scope, int[] byVariable) {
    return IntStream.of(scope).map(variable -> byVariable[variable]).toArray();
  }

  /** Leaves out what would forbid the planted solution. */
  private void add(int[] scope, CostTable table, ToLongFunction<int[]> definition) {
    if (definition.applyAsLong(read(scope, planted)) != FORBIDDEN) {
      builder.add(scope, table);
      definitions.add(assignment -> definition.applyAsLong(read(scope, assignment)));
    }
  }

  long price(int[] assignment) {
    long total = 0;
    for (ToLongFunction<int[]> definition : definitions) {
      long cost = definition.applyAsLong(assignment);
      if (cost == FORBIDDEN) {
        return FORBIDDEN;
      }
      total += cost;
    }
    return total;
  }

  long optimum() {
    return RandomProblem.assignments(sizes).mapToLong(this::price).min().orElseThrow();
  }
}
