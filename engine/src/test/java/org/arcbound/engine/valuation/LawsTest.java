package org.arcbound.engine.valuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import org.arcbound.engine.valuation.Laws.Slice;
import org.junit.jupiter.api.Test;

class LawsTest {
  private record Custom(long top, LongBinaryOperator plus, boolean isAdditive)
      implements ValuationStructure {
    Custom(long top, LongBinaryOperator plus) {
      this(top, plus, false);
    }

    @Override
    public String name() {
      return "custom";
    }

    @Override
    public long combine(long a, long b) {
      return plus.applyAsLong(a, b);
    }
  }

  @Test
  void theBuiltInStructuresAreWhatTheySay() {
    for (ValuationStructure structure : StructuresTest.all()) {
      Laws laws = Laws.of(structure);
      String name = structure.name();
      assertEquals(Optional.empty(), laws.fault());
      assertEquals(structure.isFair(), laws.holds(Law.FAIRNESS), name);
      assertEquals(structure.isAdditive(), laws.holds(Law.ADDITIVITY), name);
      assertEquals(List.of("crisp", "fuzzy").contains(name), laws.holds(Law.IDEMPOTENCE), name);
      assertEquals(
          List.of("crisp", "weighted", "probabilistic", "leximin").contains(name),
          laws.holds(Law.STRICT_MONOTONICITY),
          name);
    }
  }

  @Test
  void moneyAgainstLivesIsUnfairByThePapersPair() {
    Laws laws = Laws.of(Structures.moneyAgainstLives(1_000_000));
    assertTrue(laws.isLawful());
    assertEquals(
        Optional.of("(0, 1) ⊖ (1000000, 0) does not exist"), laws.counterExample(Law.FAIRNESS));
    assertTrue(laws.absorbingElements().contains(1_000_000L));
  }

  @Test
  void cappedPrisonSentencesAreProvenFair() {
    Laws laws = Laws.of(Structures.prisonSentences(150));
    assertTrue(laws.isExhaustive() && laws.holds(Law.FAIRNESS));
    assertEquals(List.of(0L, 150L, 152L), laws.absorbingElements());
    assertTrue(laws.toString().endsWith("slice: 150 years to death"), laws.toString());
  }

  @Test
  void theDrivingLicenceHasTwoSlices() {
    Laws laws = Laws.of(Structures.drivingLicence());
    assertFalse(laws.isExhaustive());
    assertEquals(List.of(new Slice(0, 12), new Slice(12, Long.MAX_VALUE)), laws.slices());
  }

  private static void assertBreaks(Law law, String counterExample, Custom structure) {
    Laws laws = Laws.of(structure);
    assertFalse(laws.isLawful());
    assertEquals(Optional.of(counterExample), laws.counterExample(law));
  }

  @Test
  void eachBrokenAxiomComesWithACounterExample() {
    assertBreaks(Law.CLOSURE, "2 ⊕ 2 = 4, which is no valuation", new Custom(3, Long::sum));
    assertBreaks(Law.IDENTITY, "0 ⊕ 1 = 0", new Custom(3, Math::min));
    assertBreaks(Law.ABSORBING_TOP, "3 ⊕ 3 = 0", new Custom(3, (a, b) -> a ^ b));
    assertBreaks(Law.COMMUTATIVITY, "0 ⊕ 1 = 1, but 1 ⊕ 0 = 0", new Custom(3, (a, b) -> b));
    assertBreaks(Law.MONOTONICITY, "1 ⊕ 2 = 3 and 2 ⊕ 2 = 2", new Custom(3, (a, b) -> a | b));
    assertBreaks(
        Law.ASSOCIATIVITY,
        "(1 ⊕ 1) ⊕ 2 = 4, but 1 ⊕ (1 ⊕ 2) = 2",
        new Custom(9, (a, b) -> a == b ? Math.min(9, 2 * a) : Math.max(a, b)));
  }

  @Test
  void aFalseClaimIsAFaultWithARemedy() {
    Custom products = new Custom(99, (a, b) -> Math.min(99, a + b + a * b));
    assertEquals(
        Optional.of(
            "Structure \"custom\" breaks fairness: 2 ⊖ 1 does not exist."
                + " Let its isFair() return false."),
        Laws.of(products).fault());
    assertTrue(
        Laws.of(new Custom(9, Math::max, true)).fault().orElseThrow().contains("isAdditive()"));
  }

  @Test
  void aDifferenceThatIsNotMaximalIsAFault() {
    record Lazy(String name, long top) implements ValuationStructure {
      @Override
      public long combine(long a, long b) {
        return Math.max(a, b);
      }

      @Override
      public long difference(long b, long a) {
        return a == b ? 0 : b;
      }
    }
    String fault = Laws.of(new Lazy("lazy", 3)).fault().orElseThrow();
    assertTrue(fault.contains("1 ⊖ 1 gives 0, but the maximal difference is 1"), fault);
  }

  @Test
  void valuationsThatAreGivenAreTried() {
    Custom flawed = new Custom(1L << 40, (a, b) -> a == 777_777 && b == 0 ? 1 : Math.max(a, b));
    assertTrue(Laws.of(flawed).isLawful());
    assertFalse(Laws.of(flawed, 777_777).isLawful());
  }
}
