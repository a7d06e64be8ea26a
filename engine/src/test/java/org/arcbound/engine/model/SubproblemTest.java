package org.arcbound.engine.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.arcbound.engine.model.Decision.Relation;
import org.junit.jupiter.api.Test;

class SubproblemTest {
  private static List<Integer> keptOfThree(Relation relation) {
    return IntStream.range(0, 3).filter(x -> relation.holds(x, 1)).boxed().toList();
  }

  @Test
  void aRelationAndItsNegationSplitTheDomain() {
    assertEquals(List.of(1), keptOfThree(Relation.EQUAL));
    assertEquals(List.of(0, 1), keptOfThree(Relation.AT_MOST));
    for (Relation relation : Relation.values()) {
      IntStream.range(0, 3)
          .forEach(x -> assertNotEquals(relation.holds(x, 1), relation.negation().holds(x, 1)));
    }
  }

  @Test
  void decisionsKeepTheirOrderAndInheritTheBound() {
    Decision first = new Decision(0, Relation.EQUAL, 1);
    Decision second = new Decision(1, Relation.ABOVE, 0);
    Subproblem part = Subproblem.whole().then(first).withBound(5).then(second);
    assertEquals(List.of(first, second), part.decisions());
    assertEquals(2, part.depth());
    assertEquals(5, part.bound());
    assertEquals(part, Subproblem.whole().then(first).then(second).withBound(5));
    assertNotEquals(part, part.withBound(6));
    assertNotEquals(part, Subproblem.whole().then(first).withBound(5));
  }
}
