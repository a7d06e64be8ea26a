package org.arcbound.engine.valuation;

import java.math.BigDecimal;
import java.util.List;

/**
 * The built-in valuation structures. Get a valuation with {@link ValuationStructure#parse}, which
 * refuses what the encoding has no room for.
 */
public final class Structures {
  private Structures() {}

  /** Whole costs that add up. A total of 2^63 − 1 or more counts as forbidden. */
  public static ValuationStructure weighted() {
    return boundedSum(Long.MAX_VALUE);
  }

  /** Whole costs that add up, where a total of {@code top} or more is forbidden. */
  public static ValuationStructure boundedSum(long top) {
    return new BoundedSum(top);
  }

  /** Classical constraints: a tuple is "allowed" or "forbidden". */
  public static ValuationStructure crisp() {
    return boundedSum(1);
  }

  /**
   * Degrees of violation from "0" to "1" with up to nine decimals, where only the worst counts and
   * 1 is forbidden.
   */
  public static ValuationStructure fuzzy() {
    return new Fuzzy();
  }

  /**
   * Probabilities of independent failures, such as "0.25" or "1 - 3e-20", where 1 is forbidden.
   * Each is rounded once, to a multiple of 10^−12 in −ln(1 − p), and prints to about nine digits. A
   * total whose chance of success is below 10^−4,005,000 may count as forbidden.
   */
  public static ValuationStructure probabilistic() {
    return new Probabilistic();
  }

  /**
   * Degrees of violation where the worst counts first, then the second worst, and so on. A function
   * gives each tuple one degree, such as "0.3", or "0", or "1" to forbid it. A total reads "0.7 + 2
   * x 0.3".
   *
   * @param degrees those that the problem uses, in any order
   * @param functions the most functions with soft costs that the problem has
   * @throws IllegalArgumentException unless (functions + 1)^degrees is under 2^63
   */
  public static ValuationStructure leximin(List<BigDecimal> degrees, int functions) {
    return Leximin.of(degrees, functions);
  }

  /**
   * The paper's driving offences: "5 points" add up to at most 12, and any suspension, such as "2
   * years", outweighs them. "for ever" is forbidden, and so is a total of 2^63 − 13 years or more.
   */
  public static ValuationStructure drivingLicence() {
    return new DrivingLicence();
  }

  /**
   * The paper's prison sentences: "20 years" add up to at most the cap, "life" outweighs them, and
   * two life sentences are "death", which is forbidden.
   */
  public static ValuationStructure prisonSentences(int cap) {
    return new PrisonSentences(cap);
  }

  /**
   * The paper's unfair structure: "(money, lives)", where money adds up to at most bankruptcy and
   * one life outweighs it all. A total of 2^63 / (bankruptcy + 1) lives counts as forbidden.
   */
  public static ValuationStructure moneyAgainstLives(int bankruptcy) {
    return new MoneyAgainstLives(bankruptcy);
  }
}
