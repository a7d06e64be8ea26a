package org.arcbound.engine.valuation;

import java.math.BigDecimal;

/** Reads the numbers in a written valuation, and says what was expected when it cannot. */
final class Notation {
  /** How ⊤ is written where it stands for infinity. */
  static final String FORBIDDEN = "forbidden";

  private Notation() {}

  /** A part of the text as a whole number from 0 to {@code most}. */
  static long whole(
      ValuationStructure structure, String text, String part, long most, String expected) {
    try {
      long number = Long.parseLong(part.strip());
      if (number >= 0 && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw refusal(structure, text, expected);
    }
    throw refusal(structure, text, expected);
  }

  /** A part of the text as a decimal from 0 to 1. */
  static BigDecimal fraction(
      ValuationStructure structure, String text, String part, String expected) {
    try {
      BigDecimal number = new BigDecimal(part.strip());
      if (number.signum() >= 0 && number.compareTo(BigDecimal.ONE) <= 0) {
        return number.stripTrailingZeros();
      }
    } catch (NumberFormatException e) {
      throw refusal(structure, text, expected);
    }
    throw refusal(structure, text, expected);
  }

  /** A count with its noun, as in "1 year" and "3 years". */
  static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static IllegalArgumentException refusal(
      ValuationStructure structure, String text, String expected) {
    return new IllegalArgumentException(
        "\"" + text + "\" is not a " + structure.name() + " valuation. Write " + expected + ".");
  }
}
