package org.arcbound.conformance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbound.conformance.Specimen.Function;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.engine.valuation.ValuationStructure;

/** A structure and some of its valuations, from which random problems are painted. */
record Palette(ValuationStructure structure, List<Long> costs) {
  private static final int MOST_VARIABLES = 6;
  private static final int MOST_FUNCTIONS = 14;
  private static final List<Integer> SIZES = List.of(1, 2, 2, 2, 2, 3, 3, 3, 4);
  private static final List<Integer> ARITIES = List.of(0, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 4);

  /** Every built-in structure, and sums of each width from 32 bits to past 63. */
  static List<Palette> builtIn() {
    ValuationStructure weighted = Structures.weighted();
    List<BigDecimal> degrees = List.of(new BigDecimal("0.2"), new BigDecimal("0.6"));
    return List.of(
        of(weighted, "1"),
        of(weighted, "1", "2", "3", "9"),
        of(weighted, "1", "1000000007", "40000000000000"),
        of(weighted, "1", "1500000000000000001", "4000000000000000000"),
        of(Structures.boundedSum(12), "1", "2", "5"),
        of(Structures.boundedSum(1L << 62), "1", "1000000000000000000"),
        of(Structures.crisp(), "allowed"),
        of(Structures.probabilistic(), "0.1", "0.5"),
        of(Structures.leximin(degrees, MOST_FUNCTIONS), "0.2", "0.6"),
        of(Structures.fuzzy(), "0.1", "0.3", "0.4", "0.9"),
        of(Structures.drivingLicence(), "1 point", "2 points", "7 points", "1 year", "3 years"),
        of(Structures.prisonSentences(9), "1 year", "2 years", "4 years", "life"),
        of(Structures.moneyAgainstLives(9), "(1, 0)", "(4, 0)", "(0, 1)", "(7, 1)"));
  }

  private static Palette of(ValuationStructure structure, String... costs) {
    return new Palette(structure, Arrays.stream(costs).map(structure::parse).toList());
  }

  /** A problem with functions of arity 0 to 4, of which some are hard and some share a scope. */
  Specimen paint(Random random) {
    int variables = Math.max(random.nextInt(MOST_VARIABLES + 1), random.nextInt(MOST_VARIABLES));
    List<Integer> sizes = Stream.generate(() -> any(SIZES, random)).limit(variables).toList();
    List<Integer> indices = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
    List<Function> functions = new ArrayList<>();
    int count = Math.min(random.nextInt(MOST_FUNCTIONS + 1), structure.capacity());
    double hardness = random.nextBoolean() ? 0 : random.nextDouble() / 4;
    while (functions.size() < count) {
      Collections.shuffle(indices, random);
      int arity = Math.min(any(ARITIES, random), variables);
      double tightness = random.nextDouble();
      functions.add(
          Specimen.tabulate(
              List.copyOf(indices.subList(0, arity)),
              sizes,
              tuple -> cost(hardness, tightness, random)));
    }
    return new Specimen(structure, sizes, functions);
  }

  private long cost(double hardness, double tightness, Random random) {
    if (random.nextDouble() < hardness) {
      return structure.top();
    }
    return random.nextDouble() < tightness ? any(costs, random) : 0;
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
