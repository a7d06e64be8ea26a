package org.arcbound.engine.valuation;

/**
 * A totally ordered set of costs with an operator ⊕ that combines them.
 *
 * <p>Every {@code long} from 0, which is ⊥, to {@link #top()} is a valuation, and numeric order is
 * the structure's order. Implementations are immutable. A new structure needs only a name, a top
 * and ⊕; {@link Laws} tells whether it is sound.
 */
public interface ValuationStructure {
  /** A short name for messages, such as "fuzzy". */
  String name();

  /** ⊤, the valuation of what is forbidden. A solution costs strictly less. */
  long top();

  /** a ⊕ b: commutative, associative and monotonic, with 0 neutral and ⊤ absorbing. */
  long combine(long a, long b);

  /**
   * b ⊖ a for a ≤ b: the largest c with a ⊕ c = b. Called only if {@link #isFair()}. The default
   * finds it by bisection, so override it only for speed.
   */
  default long difference(long b, long a) {
    return Bisection.largestWithin(this, b, a);
  }

  /**
   * Whether every a ≤ b has a maximal difference, which moving cost relies on. The claim is not
   * trusted: a solve that meets a pair without a difference throws and names the pair.
   */
  default boolean isFair() {
    return true;
  }

  /** Whether a ⊕ b is min(a + b, ⊤) on the encoded values. Such problems take the fast path. */
  default boolean isAdditive() {
    return false;
  }

  /**
   * The most functions with soft costs that the encoding has room to combine. A solve refuses a
   * problem that has more.
   */
  default int capacity() {
    return Integer.MAX_VALUE;
  }

  /** The valuation as a person writes it. */
  default String format(long valuation) {
    return Long.toString(valuation);
  }

  /**
   * Reads what {@link #format} writes.
   *
   * @throws IllegalArgumentException if the text names no valuation of this structure
   */
  default long parse(String text) {
    return Notation.whole(this, text, text, top(), "a whole number from 0 to " + top());
  }
}
