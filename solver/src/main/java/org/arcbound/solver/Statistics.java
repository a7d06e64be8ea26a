package org.arcbound.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.OptionalInt;

/** What a solve did. Immutable. */
public final class Statistics {
  private final long nodes;
  private final Duration time;
  private final BigDecimal rootBound;
  private final String bound;
  private final String variableOrder;
  private final String valueOrder;
  private final Kernel kernel;
  private final int removedVariables;
  private final long removedValues;
  private final OptionalInt width;

  Statistics(
      long nodes,
      Duration time,
      BigDecimal rootBound,
      String bound,
      String variableOrder,
      String valueOrder,
      Kernel kernel,
      int removedVariables,
      long removedValues,
      OptionalInt width) {
    this.nodes = nodes;
    this.time = time;
    this.rootBound = rootBound;
    this.bound = bound;
    this.variableOrder = variableOrder;
    this.valueOrder = valueOrder;
    this.kernel = kernel;
    this.removedVariables = removedVariables;
    this.removedValues = removedValues;
    this.width = width;
  }

  /** The nodes of all search trees. */
  public long nodes() {
    return nodes;
  }

  /** The time from the call on, preparation included. */
  public Duration time() {
    return time;
  }

  /** The dual bound before any branching, in the user's terms. */
  public BigDecimal rootBound() {
    return rootBound;
  }

  /** The name of the lower bound that ran, which "auto" chose if none was named. */
  public String bound() {
    return bound;
  }

  /** The name of the variable order that ran. */
  public String variableOrder() {
    return variableOrder;
  }

  /** The name of the value order that ran. */
  public String valueOrder() {
    return valueOrder;
  }

  /** The kernel in use at the end: vector or plain. */
  public Kernel kernel() {
    return kernel;
  }

  /** How many variables presolve and elimination took away. */
  public int removedVariables() {
    return removedVariables;
  }

  /** How many values presolve took away from the other variables. */
  public long removedValues() {
    return removedValues;
  }

  /**
   * The width of the tree decomposition searched, or of the elimination that ended the search;
   * empty if there was neither.
   */
  public OptionalInt width() {
    return width;
  }

  @Override
  public String toString() {
    return nodes + " nodes in " + time.toMillis() + " ms under " + bound;
  }
}
