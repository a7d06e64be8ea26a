package org.arcbound.engine.valuation;

/**
 * A totally ordered set of costs with an operator ⊕ that combines them.
 *
 * <p>A valuation is a {@code long} from 0, which is ⊥, to {@link #top()}, and numeric order is the
 * structure's order. Implementations are immutable.
 */
public interface ValuationStructure {
  /** A short name for messages, such as "fuzzy". */
  String name();

  /** ⊤, the valuation of what is forbidden. A solution costs strictly less. */
  long top();

  /** a ⊕ b: commutative, associative and monotonic, with 0 neutral and ⊤ absorbing. */
  long combine(long a, long b);

  /** b ⊖ a for a ≤ b: the largest c with a ⊕ c = b. Called only if {@link #isFair()}. */
  long difference(long b, long a);

  /** Whether every a ≤ b has a maximal difference, which moving cost relies on. */
  default boolean isFair() {
    return true;
  }

  /** Whether a ⊕ b is min(a + b, ⊤) on the encoded values. Such problems take the fast path. */
  default boolean isAdditive() {
    return false;
  }

  /** The valuation as a person writes it. */
  default String format(long valuation) {
    return Long.toString(valuation);
  }

  /**
   * The inverse of {@link #format}.
   *
   * @throws IllegalArgumentException if the text names no valuation of this structure
   */
  default long parse(String text) {
    return Long.parseLong(text.strip());
  }
}
