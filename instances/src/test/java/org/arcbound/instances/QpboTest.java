package org.arcbound.instances;

import static org.arcbound.instances.Texts.assertRefused;
import static org.arcbound.instances.Texts.cost;
import static org.arcbound.instances.Texts.costs;
import static org.arcbound.instances.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.List;
import org.arcbound.engine.model.Problem;
import org.junit.jupiter.api.Test;

class QpboTest {
  @Test
  void aTermOffTheDiagonalCountsTwice() {
    Problem problem = read("t.qpbo", "2 3\n1 1 0.1\n1 2 -1.5\n2 2 2e0");
    assertEquals(List.of("0", "2", "0.1", "-0.9"), costs(problem));
    assertFalse(problem.objective().maximises());
  }

  @Test
  void negativeCountsMeanSpinsAndMaximising() {
    Problem problem = read("t.qpbo", "-2 -2\n1 1 5\n1 2 1.25");
    assertEquals(List.of("7.5", "2.5", "2.5", "7.5"), costs(problem));
    assertEquals(List.of(1, -1), problem.variables().get(0).values());
    assertEquals(0, problem.valuation(new int[] {0, 0}));
  }

  @Test
  void whenMaximisingRoundedValuationsBoundFromAbove() {
    Problem problem = read("t.qpbo", "1 -1\n1 1 0.123456789012345678");
    assertEquals("0.123456789012345678", cost(problem, 1));
    assertEquals(new BigDecimal("0.1234568"), problem.objective().cost(0));
  }

  @Test
  void aFaultHasItsLineAndCause() {
    assertRefused("t.qpbo", "2 1\n2 1 5", 2, "i <= j");
    assertRefused("t.qpbo", "2 1\n0 1 5", 2, "no variable 0");
    assertRefused("t.qpbo", "2 2\n1 1 5", 1, "truncated");
    assertRefused("t.qpbo", "2 1\n1 1 5\n2 2 1", 3, "surplus");
  }
}
