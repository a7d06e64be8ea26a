package org.arcbound.engine.model;

import java.math.BigDecimal;

/**
 * What one rule makes of an assignment.
 *
 * @param rule the {@link Rule#name() rule's name}
 * @param cost what it contributes in the user's terms, within its priority level; 0 if it is broken
 * @param priority its level, which is 0 unless the model has priorities
 * @param broken whether it forbids the assignment
 */
public record RuleCost(String rule, BigDecimal cost, int priority, boolean broken) {
  @Override
  public String toString() {
    if (broken) {
      return rule + ": broken";
    }
    return rule + ": " + cost.toPlainString() + (priority == 0 ? "" : " at priority " + priority);
  }
}
