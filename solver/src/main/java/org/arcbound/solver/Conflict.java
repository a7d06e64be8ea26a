package org.arcbound.solver;

import java.util.List;
import org.arcbound.engine.model.Variable;

/**
 * Why a problem has no solution: rules that no assignment satisfies together, given the pins.
 *
 * @param rules the rules' names, in the problem's order
 * @param pins the pinned variables that the clash depends on, in the problem's order
 * @param minimal whether leaving out any one rule or pin ends the clash, which holds unless a limit
 *     or an interrupt struck first
 */
public record Conflict(List<String> rules, List<Variable<?>> pins, boolean minimal) {
  /** Copies the lists. */
  public Conflict {
    rules = List.copyOf(rules);
    pins = List.copyOf(pins);
  }
}
