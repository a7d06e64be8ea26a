package org.arcbound.instances;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: each {@code with} method returns new options. */
public final class ReadOptions {
  private static final int MOST_DECIMALS = 15;

  final @Nullable Format format;
  final OptionalInt precision;

  private ReadOptions(@Nullable Format format, OptionalInt precision) {
    this.format = format;
    this.precision = precision;
  }

  /** Options that take the format from the extension or the content, and choose a precision. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, OptionalInt.empty());
  }

  /** Reads this format, whatever the file's name and content suggest. */
  public ReadOptions withFormat(Format format) {
    return new ReadOptions(requireNonNull(format), precision);
  }

  /**
   * Rounds real costs to this many decimals for the search. A solution's cost is still that of the
   * original numbers. Formats with whole costs are not affected.
   *
   * @throws IllegalArgumentException unless it is from 0 to 15
   */
  public ReadOptions withPrecision(int decimals) {
    if (decimals < 0 || decimals > MOST_DECIMALS) {
      throw new IllegalArgumentException(
          "The precision must be from 0 to " + MOST_DECIMALS + " decimals, but is " + decimals);
    }
    return new ReadOptions(format, OptionalInt.of(decimals));
  }
}
