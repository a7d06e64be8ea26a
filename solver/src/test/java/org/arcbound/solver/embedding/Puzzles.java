package org.arcbound.solver.embedding;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.modelling.Model;

/** Random weighted problems on a complete graph. */
final class Puzzles {
  private Puzzles() {}

  /** One that no test waits to see proven. */
  static Problem endless() {
    return dense(60, 8);
  }

  static Problem dense(int variables, int values) {
    Random random = new Random(variables);
    Model model = Model.weighted();
    List<Variable<Integer>> xs =
        IntStream.range(0, variables).mapToObj(i -> model.range("x" + i, 0, values - 1)).toList();
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j < i; j++) {
        int[] costs = random.ints((long) values * values, 0, 10).toArray();
        model.cost(i + "-" + j, xs.get(i), xs.get(j), (a, b) -> costs[a * values + b]);
      }
    }
    return model.build();
  }
}
