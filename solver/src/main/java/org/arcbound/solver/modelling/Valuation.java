package org.arcbound.solver.modelling;

import org.arcbound.engine.model.CostTable;

/** A cost that is already in a structure's encoding, so that it can stand where numbers do. */
final class Valuation extends Number {
  private final long encoded;

  Valuation(long encoded) {
    this.encoded = encoded;
  }

  @Override
  public long longValue() {
    return encoded;
  }

  @Override
  public int intValue() {
    return (int) Math.min(encoded, Integer.MAX_VALUE);
  }

  @Override
  public float floatValue() {
    return (float) encoded;
  }

  @Override
  public double doubleValue() {
    return (double) encoded;
  }

  @Override
  public String toString() {
    return encoded == CostTable.FORBIDDEN ? "FORBIDDEN" : "valuation " + encoded;
  }
}
