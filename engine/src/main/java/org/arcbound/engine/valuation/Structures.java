package org.arcbound.engine.valuation;

/** The built-in valuation structures. */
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
}
