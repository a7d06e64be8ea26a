package org.arcbound.engine.model;

/**
 * One step down the search tree: a restriction of a variable to some of its value indices.
 *
 * @param variable the variable's index
 * @param relation how its value compares with {@code value}
 * @param value a value index
 */
public record Decision(int variable, Relation relation, int value) {
  /** A comparison. */
  public enum Relation {
    /** x = a. */
    EQUAL,
    /** x ≠ a. */
    DIFFERENT,
    /** x ≤ a. */
    AT_MOST,
    /** x &gt; a. */
    ABOVE;

    /** The comparison that holds exactly when this one does not. */
    public Relation negation() {
      return switch (this) {
        case EQUAL -> DIFFERENT;
        case DIFFERENT -> EQUAL;
        case AT_MOST -> ABOVE;
        case ABOVE -> AT_MOST;
      };
    }

    /** Whether x stands in this relation to a. */
    public boolean holds(int x, int a) {
      return switch (this) {
        case EQUAL -> x == a;
        case DIFFERENT -> x != a;
        case AT_MOST -> x <= a;
        case ABOVE -> x > a;
      };
    }
  }
}
