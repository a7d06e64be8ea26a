package org.arcbound.engine.valuation;

/** A property that a valuation structure may have. Every structure needs the first six. */
public enum Law {
  /** a ⊕ b lies between ⊥ and ⊤. */
  CLOSURE,
  /** a ⊕ ⊥ = a. */
  IDENTITY,
  /** a ⊕ ⊤ = ⊤. */
  ABSORBING_TOP,
  /** a ⊕ b = b ⊕ a. */
  COMMUTATIVITY,
  /** a ⊕ c ≤ b ⊕ c whenever a ≤ b. */
  MONOTONICITY,
  /** (a ⊕ b) ⊕ c = a ⊕ (b ⊕ c). */
  ASSOCIATIVITY,
  /** Every a ≤ b has a maximal difference, whatever the structure claims. */
  FAIRNESS,
  /** {@link ValuationStructure#difference} returns the maximal difference wherever there is one. */
  MAXIMAL_DIFFERENCE,
  /** a ⊕ b = min(a + b, ⊤) on the encoded values. */
  ADDITIVITY,
  /** a ⊕ a = a. */
  IDEMPOTENCE,
  /**
   * a ⊕ c &lt; b ⊕ c whenever a &lt; b and c ≠ ⊤. A top of 2^63 − 1 stands for infinity, so
   * overflow into it is no counter-example.
   */
  STRICT_MONOTONICITY
}
