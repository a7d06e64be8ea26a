package org.arcbound.solver;

import java.util.stream.Stream;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;

/** The lazy stream of all optimal solutions. The search is not connected yet. */
@SuppressWarnings("DoNotCallSuggester") // Until the search is connected.
final class OptimalSolutions {
  private OptimalSolutions() {}

  static Stream<Solution> stream(Settings settings, Problem problem) {
    throw new UnsupportedOperationException();
  }
}
