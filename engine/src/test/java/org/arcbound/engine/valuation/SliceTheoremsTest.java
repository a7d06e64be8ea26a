package org.arcbound.engine.valuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The paper's lemmas and theorems on fair structures, on each built-in one. */
class SliceTheoremsTest {
  private interface Claim {
    void check(ValuationStructure s, long low, long high, long other);
  }

  private static void always(Claim claim) {
    SplittableRandom random = new SplittableRandom(3);
    for (ValuationStructure s : StructuresTest.fair()) {
      for (int i = 0; i < 5000; i++) {
        long a = StructuresTest.any(s, random);
        long b = StructuresTest.any(s, random);
        claim.check(s, Math.min(a, b), Math.max(a, b), StructuresTest.any(s, random));
      }
    }
  }

  private static boolean absorbs(ValuationStructure s, long a) {
    return s.combine(a, a) == a;
  }

  @Test
  void theDifferenceIsMaximal() {
    always(
        (s, a, b, unused) -> {
          long difference = s.difference(b, a);
          assertEquals(b, s.combine(a, difference));
          assertTrue(difference == s.top() || s.combine(a, difference + 1) > b);
        });
  }

  @Test
  void whatIsAddedHereCanBeTakenAwayThere() {
    always(
        (s, w, v, u) -> {
          assertTrue(s.difference(v, w) <= v);
          assertEquals(s.combine(u, v), s.combine(s.combine(u, w), s.difference(v, w)));
        });
  }

  @Test
  void anAbsorbingElementSwallowsWhatIsBelowAndVanishesInWhatIsAbove() {
    always(
        (s, low, high, unused) -> {
          if (absorbs(s, low) || absorbs(s, high)) {
            assertEquals(high, s.combine(low, high));
            assertEquals(high, s.difference(high, low));
          }
        });
  }

  @Test
  void slicesAreIndependent() {
    always(
        (s, beta, gamma, alpha) -> {
          for (long result : List.of(s.combine(gamma, beta), s.difference(gamma, beta))) {
            assertTrue(!absorbs(s, alpha) || alpha > gamma || alpha <= result);
            assertTrue(!absorbs(s, alpha) || alpha < gamma || alpha >= result);
          }
        });
  }

  @Test
  void aValuationLessItselfIsTheLargestAbsorbingElementBelowIt() {
    always(
        (s, low, a, unused) -> {
          assertTrue(absorbs(s, s.difference(a, a)));
          assertTrue(!absorbs(s, low) || low <= s.difference(a, a));
        });
  }

  @Test
  void addingAndTakingAwayRestoresOrReachesAnAbsorbingElement() {
    always(
        (s, a, unused, b) -> {
          long sum = s.combine(a, b);
          long back = s.difference(sum, b);
          assertEquals(s.difference(sum, sum), s.difference(s.difference(sum, a), b));
          assertTrue(back == a || (back == s.difference(sum, sum) && back > a));
        });
  }

  @Test
  void deltaTablesAreUnsoundWhenSumsSaturate() {
    ValuationStructure s = Structures.boundedSum(10);
    assertEquals(6, s.combine(s.difference(5, 5), 6));
    assertEquals(10, s.difference(s.combine(5, 6), 5));
  }
}
