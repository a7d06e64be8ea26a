package org.arcbound.engine.valuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StructuresTest {
  private static final List<String> DEGREES = List.of("0.1", "0.5", "0.75");

  static ValuationStructure leximin(int functions) {
    return Structures.leximin(DEGREES.stream().map(BigDecimal::new).toList(), functions);
  }

  static List<ValuationStructure> fair() {
    return List.of(
        Structures.weighted(),
        Structures.boundedSum(5),
        Structures.crisp(),
        Structures.fuzzy(),
        Structures.probabilistic(),
        leximin(9),
        Structures.drivingLicence(),
        Structures.prisonSentences(150));
  }

  static List<ValuationStructure> all() {
    List<ValuationStructure> all = new ArrayList<>(fair());
    all.add(Structures.moneyAgainstLives(1000));
    return all;
  }

  static long any(ValuationStructure structure, SplittableRandom random) {
    long valuation = random.nextLong(structure.top());
    return switch (random.nextInt(8)) {
      case 0 -> structure.top();
      case 1, 2, 3 -> valuation % 30;
      case 4 -> valuation;
      default -> valuation >> random.nextInt(63);
    };
  }

  private static String sum(ValuationStructure structure, String... terms) {
    return structure.format(
        Arrays.stream(terms).mapToLong(structure::parse).reduce(0, structure::combine));
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyStructureMeetsTheAxioms(ValuationStructure s) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      long a = any(s, random);
      long b = any(s, random);
      long c = any(s, random);
      assertEquals(a, s.combine(a, 0));
      assertEquals(s.top(), s.combine(a, s.top()));
      assertEquals(s.combine(a, b), s.combine(b, a));
      assertEquals(s.combine(s.combine(a, b), c), s.combine(a, s.combine(b, c)));
      assertTrue(s.combine(Math.min(a, b), c) <= s.combine(Math.max(a, b), c));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void whatIsPrintedReadsBack(ValuationStructure s) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 1000; i++) {
      long valuation = any(s, random);
      long read = s.parse(s.format(valuation));
      long tolerance = s instanceof Probabilistic ? valuation / 1_000_000_000 : 0;
      assertTrue(Math.abs(read - valuation) <= tolerance, s.format(valuation));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void nonsenseIsRefusedByName(ValuationStructure s) {
    for (String text : List.of("", "-1", "much", "1e99", "1e-999999999", "3 0", "-2 years")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> s.parse(text)).getMessage();
      assertTrue(message.startsWith("\"" + text + "\" is not a " + s.name()), message);
    }
  }

  @Test
  void valuationsCombineAsAPersonExpects() {
    assertEquals("forbidden", sum(Structures.boundedSum(5), "2", "3"));
    assertEquals("allowed", sum(Structures.crisp(), "allowed", "allowed"));
    assertEquals("0.7", sum(Structures.fuzzy(), "0.25", "0.70"));
    assertEquals("0.19", sum(Structures.probabilistic(), "0.1", "0.1"));
    assertEquals("0.875", sum(Structures.probabilistic(), "0.5", "0.5", "0.5"));
    assertEquals("1 - 6e-500", sum(Structures.probabilistic(), "1-2e-200", "1 - 3e-300"));
    assertEquals("0.75 + 2 x 0.1", sum(leximin(3), "0.1", "0.75", "0.10", "0"));
    assertEquals("12 points", sum(Structures.drivingLicence(), "12 points", "12 points"));
    assertEquals("2 years", sum(Structures.drivingLicence(), "1 year", "5 points", "1 year"));
    assertEquals("150 years", sum(Structures.prisonSentences(150), "99 years", "99 years"));
    assertEquals("life", sum(Structures.prisonSentences(150), "life", "99 years"));
    assertEquals("death", sum(Structures.prisonSentences(150), "life", "life"));
    assertEquals("(10, 3)", sum(Structures.moneyAgainstLives(10), "(7, 1)", "(7, 2)"));
  }

  @Test
  void leximinComparesFromTheWorstViolationDown() {
    ValuationStructure s = leximin(4);
    assertTrue(s.parse("4 x 0.5") < s.parse("0.75"));
    assertTrue(s.parse("0.75 + 3 x 0.1") < s.parse("0.75 + 0.5"));
  }

  @Test
  void leximinHasNoDigitForTheDegreesZeroAndOne() {
    ValuationStructure s =
        Structures.leximin(List.of(BigDecimal.ZERO, new BigDecimal("0.5"), BigDecimal.ONE), 4);
    assertEquals(1, s.parse("0.5"));
    assertEquals(1, s.parse("0.5 + 0 x 1"));
    assertEquals(s.top(), s.parse("1 + 0.5"));
  }

  @Test
  void anEncodingRefusesWhatItHasNoRoomFor() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> leximin(1 << 21));
    assertEquals((1 << 21) - 2, leximin((1 << 21) - 2).capacity());
    assertThrows(refusal, () -> leximin(4).parse("3 x 0.1 + 2 x 0.1"));
    assertThrows(refusal, () -> leximin(4).parse("0.2"));
    assertThrows(refusal, () -> Structures.fuzzy().parse("0.0000000001"));
    assertThrows(refusal, () -> Structures.probabilistic().parse("1e-13"));
    assertThrows(refusal, () -> Structures.probabilistic().parse("1 - 1e-5000000"));
    assertThrows(refusal, () -> Structures.drivingLicence().parse("13 points"));
    assertThrows(refusal, () -> Structures.prisonSentences(150).parse("151 years"));
  }

  @Test
  void aSuspensionLessItselfIsTwelvePoints() {
    ValuationStructure s = Structures.drivingLicence();
    assertEquals("12 points", s.format(s.difference(s.parse("3 years"), s.parse("3 years"))));
  }
}
