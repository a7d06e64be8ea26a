package org.arcbound.experiments;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One run of one configuration on one instance: a line of results.csv. Costs are in the instance's
 * own terms, at the precision at which it was solved. Immutable.
 */
public final class Row implements Serializable {
  /** How a run ended. */
  public enum Status {
    /** Its cost is proven optimal. */
    OPTIMAL,
    /** A limit stopped it after it had found a solution. */
    FEASIBLE,
    /** It proved that there is no solution. */
    INFEASIBLE,
    /** A limit stopped it before it had found a solution. */
    UNKNOWN,
    /** The instance could not be read, or the configuration failed on it. */
    ERROR;

    /** Whether the run settled its instance. */
    public boolean isClosed() {
      return this == OPTIMAL || this == INFEASIBLE;
    }
  }

  static final Row EMPTY = new Row(new EnumMap<>(Column.class));
  static final String MAXIMISE = "max";
  static final String MINIMISE = "min";

  private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");

  private final EnumMap<Column, String> cells;

  private Row(EnumMap<Column, String> cells) {
    this.cells = cells;
  }

  /** The instance's name. */
  public String instance() {
    return get(Column.INSTANCE);
  }

  /** The bound, variable order and value order with slashes between them, or "toulbar2". */
  public String configuration() {
    return get(Column.CONFIGURATION);
  }

  /** How the run ended. */
  public Status status() {
    return Status.valueOf(get(Column.STATUS));
  }

  /** The cost of the best solution found. */
  public Optional<BigDecimal> cost() {
    return number(Column.COST);
  }

  /** The bound before any branching. */
  public Optional<BigDecimal> rootBound() {
    return number(Column.ROOT_BOUND);
  }

  /** A cost that no solution beats. */
  public Optional<BigDecimal> dualBound() {
    return number(Column.DUAL_BOUND);
  }

  /** The nodes searched; 0 after an error. */
  public long nodes() {
    return number(Column.NODES).orElse(BigDecimal.ZERO).longValueExact();
  }

  /** The time of the solve, without reading the instance; zero after an error. */
  public Duration time() {
    BigDecimal seconds = number(Column.SECONDS).orElse(BigDecimal.ZERO);
    return Duration.ofNanos(seconds.movePointRight(9).longValue());
  }

  /** What went wrong, or "". */
  public String message() {
    return get(Column.MESSAGE);
  }

  boolean maximises() {
    return get(Column.DIRECTION).equals(MAXIMISE);
  }

  /** Whether the first cost is strictly better than the second on this row's instance. */
  boolean prefers(BigDecimal first, BigDecimal second) {
    return maximises() ? first.compareTo(second) > 0 : first.compareTo(second) < 0;
  }

  String get(Column column) {
    return cells.getOrDefault(column, "");
  }

  private Optional<BigDecimal> number(Column column) {
    return Optional.ofNullable(cells.get(column)).map(BigDecimal::new);
  }

  Row with(Column column, String text) {
    EnumMap<Column, String> next = new EnumMap<>(cells);
    String cell = oneLine(text);
    if (cell.isEmpty()) {
      next.remove(column);
    } else {
      next.put(column, cell);
    }
    return new Row(next);
  }

  Row with(Column column, BigDecimal number) {
    return with(column, number.stripTrailingZeros().toPlainString());
  }

  Row with(Status status) {
    return with(Column.STATUS, status.name());
  }

  Row withEffort(long nodes, Duration time) {
    return with(Column.NODES, BigDecimal.valueOf(nodes))
        .with(Column.SECONDS, BigDecimal.valueOf(time.toNanos() / 1000, 6));
  }

  Row failed(String message) {
    return with(Status.ERROR).with(Column.MESSAGE, message);
  }

  /** Text as a cell holds it, so that a row is always one line. */
  static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row && cells.equals(row.cells);
  }

  @Override
  public int hashCode() {
    return cells.hashCode();
  }

  @Override
  public String toString() {
    return cells.toString();
  }
}
