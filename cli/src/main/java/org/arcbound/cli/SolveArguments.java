package org.arcbound.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file and the options that solve was given. */
final class SolveArguments {
  /** Numbers with more digits than this are slips, and arithmetic on them would not end. */
  private static final int MOST_DIGITS = 1000;

  private final String file;
  private final Map<SolveOption, List<String>> options;

  SolveArguments(String file, Map<SolveOption, List<String>> options) {
    this.file = file;
    this.options = options;
  }

  /**
   * Reads the usual form of a solve: one file, and options whose values are words of their own.
   * Returns null for anything else, which is left to picocli: help, mistakes and other spellings.
   */
  static @Nullable SolveArguments ifWellFormed(String[] args) {
    if (args.length == 0 || !args[0].equals("solve")) {
      return null;
    }
    String file = null;
    Map<SolveOption, List<String>> options = new HashMap<>();
    for (int i = 1; i < args.length; i++) {
      if (file == null && isValue(args[i])) {
        file = args[i];
        continue;
      }
      SolveOption option = spelt(args[i]);
      if (option == null || (options.containsKey(option) && !option.isRepeatable())) {
        return null;
      }
      List<String> values = options.getOrDefault(option, new ArrayList<>());
      options.put(option, values);
      if (option.takesValue()) {
        if (++i == args.length || !isValue(args[i])) {
          return null;
        }
        values.add(args[i]);
      }
    }
    return file == null ? null : new SolveArguments(file, options);
  }

  private static boolean isValue(String word) {
    return word.equals("-") || !word.startsWith("-");
  }

  private static @Nullable SolveOption spelt(String word) {
    for (SolveOption option : SolveOption.values()) {
      if (option.flag().equals(word)) {
        return option;
      }
    }
    return null;
  }

  String file() {
    return file;
  }

  boolean has(SolveOption option) {
    return options.containsKey(option);
  }

  List<String> all(SolveOption option) {
    return options.getOrDefault(option, List.of());
  }

  /** The value of an option that was given. */
  String text(SolveOption option) {
    return all(option).get(0);
  }

  BigDecimal number(SolveOption option) {
    try {
      BigDecimal number = new BigDecimal(text(option));
      if (Math.abs((long) number.scale()) <= MOST_DIGITS) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw refusal(option, "a number");
    }
    throw refusal(option, "a number of at most " + MOST_DIGITS + " digits");
  }

  BigDecimal nonNegative(SolveOption option) {
    BigDecimal number = number(option);
    if (number.signum() < 0) {
      throw refusal(option, "a number that is 0 or more");
    }
    return number;
  }

  long whole(SolveOption option, long least, long most) {
    String wanted = "a whole number from " + least + " to " + most;
    try {
      long number = Long.parseLong(text(option));
      if (least <= number && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw refusal(option, wanted);
    }
    throw refusal(option, wanted);
  }

  private IllegalArgumentException refusal(SolveOption option, String wanted) {
    return new IllegalArgumentException(
        option.flag() + " takes " + wanted + ", not \"" + text(option) + "\".");
  }
}
