package org.arcbound.solver;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Subproblem;

/** One solve, from the user's problem to the result. The search is not connected yet. */
@SuppressWarnings({"UnusedVariable", "DoNotCallSuggester"}) // Until the search is connected.
final class Solve {
  Solve(Settings settings, Problem problem) {}

  Result run() {
    throw new UnsupportedOperationException();
  }

  Exploration explore(Subproblem part) {
    throw new UnsupportedOperationException();
  }

  void stop() {}

  Result progress() {
    throw new UnsupportedOperationException();
  }
}
