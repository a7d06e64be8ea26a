package org.arcbound.solver.modelling;

import java.math.BigDecimal;
import java.math.MathContext;
import org.arcbound.engine.model.Objective;
import org.arcbound.engine.valuation.ValuationStructure;

/** Reads fuzzy and probabilistic valuations as the numbers from 0 to 1 that they print as. */
record DegreeObjective(ValuationStructure structure) implements Objective {
  private static final String COMPLEMENT = "1 - ";

  @Override
  public boolean maximises() {
    return false;
  }

  @Override
  public BigDecimal cost(long valuation) {
    String text = structure.format(Math.min(valuation, structure.top()));
    if (!text.startsWith(COMPLEMENT)) {
      return new BigDecimal(text);
    }
    BigDecimal chance = new BigDecimal(text.substring(COMPLEMENT.length()));
    return BigDecimal.ONE.subtract(chance, MathContext.DECIMAL128);
  }

  @Override
  public long valuation(BigDecimal cost) {
    long low = 0;
    long high = structure.top();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (cost(middle).compareTo(cost) >= 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
