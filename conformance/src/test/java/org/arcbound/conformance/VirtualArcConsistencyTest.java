package org.arcbound.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbound.conformance.Specimen.Function;
import org.arcbound.engine.closure.Closures;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

class VirtualArcConsistencyTest {
  private static long root(String bound, Problem problem) {
    return Closures.of(problem).under(BuiltInBoundsTest.named(bound)).bound();
  }

  /** Virtual arc consistency solves submodular problems, such as a minimum cut. */
  @Test
  void findsAMinimumCutAtTheRootWhereFdacDoesNot() {
    Random random = new Random(11);
    int fdacShort = 0;
    for (int i = 0; i < 40; i++) {
      Stream<Function> terminals =
          IntStream.range(0, 8)
              .mapToObj(
                  x -> new Function(List.of(x), List.of(random.nextLong(9), random.nextLong(9))));
      Stream<Function> edges =
          Stream.generate(() -> random.ints(0, 8).distinct().limit(2).boxed().toList())
              .limit(14)
              .map(
                  ends ->
                      new Function(ends, List.of(0L, random.nextLong(5), random.nextLong(5), 0L)));
      List<Integer> sizes = Stream.generate(() -> 2).limit(8).toList();
      Problem cut =
          new Specimen(Structures.weighted(), sizes, Stream.concat(terminals, edges).toList())
              .problem();
      long optimum = Enumeration.of(cut).optimum();
      assertEquals(optimum, root("vac", cut));
      fdacShort += root("fdac", cut) < optimum ? 1 : 0;
    }
    assertTrue(fdacShort > 0);
  }
}
