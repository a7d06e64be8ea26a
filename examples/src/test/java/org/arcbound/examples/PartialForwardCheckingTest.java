package org.arcbound.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.arcbound.conformance.Conformance;
import org.arcbound.engine.closure.Closures;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

class PartialForwardCheckingTest {
  @Test
  void conforms() {
    Conformance.of(new PartialForwardChecking()).withProblems(300).check();
  }

  @Test
  void addsUpWhatAValueMustPayInDifferentFunctions() {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    builder.variable(2);
    builder.variable(2);
    builder.variable(2);
    builder.add(new int[] {0, 1}, CostTable.dense(new int[] {2, 2}, new long[] {1, 1, 0, 0}));
    builder.add(new int[] {0, 2}, CostTable.dense(new int[] {2, 2}, new long[] {0, 0, 1, 1}));
    assertEquals(1, Closures.of(builder.build()).under(new PartialForwardChecking()).bound());
  }
}
