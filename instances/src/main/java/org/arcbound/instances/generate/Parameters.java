package org.arcbound.instances.generate;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.Map;

/** The parameters of one instance, and the counts that follow from them. */
record Parameters(Map<String, Long> byName) {
  /** The most scopes or costs that one problem may take to draw. */
  private static final long MOST_WORK = 100_000_000;

  private static final int LARGEST_ARITY = 26;

  static String abbreviation(String name) {
    return switch (name) {
      case "variables" -> "n";
      case "values", "colours" -> "d";
      case "constraints" -> "e";
      case "density" -> "p";
      case "max-cost" -> "w";
      default -> name.substring(0, 1);
    };
  }

  long seed() {
    return requireNonNull(byName.get("seed"));
  }

  int get(String name) {
    return Math.toIntExact(requireNonNull(byName.get(name)));
  }

  int variables() {
    return byName.containsKey("rows") ? get("rows") * get("columns") : get("variables");
  }

  int values() {
    return get(byName.containsKey("colours") ? "colours" : "values");
  }

  int arity() {
    return byName.containsKey("arity") ? get("arity") : 2;
  }

  long tuples() {
    return LongMath.saturatedPow(values(), arity());
  }

  long possibleScopes() {
    return LongMath.binomial(variables(), arity());
  }

  /** As given, or the density's share of the possible scopes, rounded down. */
  long constraints() {
    return byName.containsKey("constraints")
        ? get("constraints")
        : LongMath.saturatedMultiply(possibleScopes(), get("density")) / 100;
  }

  void checkRanges() {
    byName.forEach(
        (name, value) -> {
          switch (name) {
            case "seed" -> {}
            case "density", "tightness" -> require(name + ", a percentage,", value, 0, 100);
            case "constraints" -> require(name, value, 0, MOST_WORK);
            case "arity" -> require(name, value, 1, Math.min(variables(), LARGEST_ARITY));
            case "rows", "columns" -> require(name, value, 1, 10_000);
            case "max-cost" -> require(name, value, 1, 1_000_000_000);
            default -> require(name, value, 1, 1_000_000);
          }
        });
  }

  void checkScopes() {
    require("variables", variables(), arity(), Integer.MAX_VALUE);
    require("constraints", constraints(), 0, possibleScopes());
  }

  /** Checks that this many functions are few and small enough to draw. */
  void checkSize(long functions) {
    if (LongMath.saturatedMultiply(Math.max(functions, 1), tuples()) > MOST_WORK) {
      throw new IllegalArgumentException(
          "A problem with " + byName + " would pass the limit of " + MOST_WORK + " costs");
    }
  }

  private static void require(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", but is " + value);
    }
  }
}
