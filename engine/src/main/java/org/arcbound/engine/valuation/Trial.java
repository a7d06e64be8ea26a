package org.arcbound.engine.valuation;

import org.jspecify.annotations.Nullable;

/** Tries one law on every pair or triple of some valuations, and words the first that breaks it. */
final class Trial {
  private final ValuationStructure structure;
  private final long[] valuations;

  Trial(ValuationStructure structure, long[] valuations) {
    this.structure = structure;
    this.valuations = valuations;
  }

  @Nullable String counterExample(Law law) {
    for (int high = 0; high < valuations.length; high++) {
      for (int low = high; low >= 0; low--) {
        String fault = fault(law, valuations[low], valuations[high]);
        if (fault != null) {
          return fault;
        }
      }
    }
    return null;
  }

  /** Tries a law on a ≤ b. */
  private @Nullable String fault(Law law, long a, long b) {
    long top = structure.top();
    long sum = plus(a, b);
    return switch (law) {
      case CLOSURE -> outside(a, b) ? equation(a, b) : outside(b, a) ? equation(b, a) : null;
      case IDENTITY -> a == 0 && sum != b ? equation(a, b) : null;
      case ABSORBING_TOP -> b == top && sum != top ? equation(a, b) : null;
      case COMMUTATIVITY -> sum != plus(b, a) ? equation(a, b) + ", but " + equation(b, a) : null;
      case IDEMPOTENCE -> a == b && sum != a ? equation(a, b) : null;
      case ADDITIVITY -> sum != (a >= top - b ? top : a + b) ? equation(a, b) : null;
      case FAIRNESS ->
          plus(a, Bisection.largestWithin(structure, b, a)) != b
              ? show(b) + " ⊖ " + show(a) + " does not exist"
              : null;
      case MAXIMAL_DIFFERENCE -> wrongDifference(a, b);
      case MONOTONICITY, STRICT_MONOTONICITY -> disorder(law, a, b);
      case ASSOCIATIVITY -> regrouping(a, b);
    };
  }

  private boolean outside(long a, long b) {
    return plus(a, b) < 0 || plus(a, b) > structure.top();
  }

  private @Nullable String wrongDifference(long a, long b) {
    long maximal = Bisection.largestWithin(structure, b, a);
    if (!structure.isFair() || plus(a, maximal) != b || structure.difference(b, a) == maximal) {
      return null;
    }
    String given = show(b) + " ⊖ " + show(a) + " gives " + show(structure.difference(b, a));
    return given + ", but the maximal difference is " + show(maximal);
  }

  private @Nullable String disorder(Law law, long a, long b) {
    for (long c : valuations) {
      long less = plus(a, c);
      long more = plus(b, c);
      boolean mayTie =
          law == Law.MONOTONICITY || a == b || c == structure.top() || less == Long.MAX_VALUE;
      if (less > more || (less == more && !mayTie)) {
        return equation(a, c) + " and " + equation(b, c);
      }
    }
    return null;
  }

  private @Nullable String regrouping(long a, long b) {
    for (long c : valuations) {
      long left = plus(plus(a, b), c);
      long right = plus(a, plus(b, c));
      if (left != right) {
        return "(%1$s ⊕ %2$s) ⊕ %3$s = %4$s, but %1$s ⊕ (%2$s ⊕ %3$s) = %5$s"
            .formatted(show(a), show(b), show(c), show(left), show(right));
      }
    }
    return null;
  }

  private long plus(long a, long b) {
    return structure.combine(a, b);
  }

  private String equation(long a, long b) {
    return show(a) + " ⊕ " + show(b) + " = " + show(plus(a, b));
  }

  private String show(long valuation) {
    boolean exists = valuation >= 0 && valuation <= structure.top();
    return exists ? structure.format(valuation) : valuation + ", which is no valuation";
  }
}
