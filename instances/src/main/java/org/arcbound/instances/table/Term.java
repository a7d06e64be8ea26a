package org.arcbound.instances.table;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import org.arcbound.engine.model.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * A table of whole units, each of which costs a weight. A keyword function is a sum of such terms,
 * so one definition serves the formats with whole costs and those with decimals.
 *
 * @param units {@link CostTable#FORBIDDEN} forbids a tuple under any weight
 * @param weight null if it is infinite
 */
public record Term(CostTable units, @Nullable BigDecimal weight) {
  /** The table {@code units × factor + shift}, which must not be negative anywhere. */
  public CostTable scaled(long factor, long shift) {
    if (factor == 1 && shift == 0) {
      return units;
    }
    long largest = times(units.ceiling(CostTable.FORBIDDEN), Math.max(factor, 0), shift);
    long ceiling = factor == CostTable.FORBIDDEN ? 0 : largest;
    return Tables.of(Tables.sizes(units), ceiling, t -> times(units.cost(t), factor, shift));
  }

  private static long times(long count, long factor, long shift) {
    return count == CostTable.FORBIDDEN
        ? count
        : LongMath.saturatedAdd(LongMath.saturatedMultiply(count, factor), shift);
  }
}
