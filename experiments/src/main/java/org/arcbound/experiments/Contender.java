package org.arcbound.experiments;

import java.io.IOException;
import java.io.Serializable;
import org.arcbound.engine.model.Problem;

/** One of the ways of solving that an experiment compares. */
sealed interface Contender extends Serializable permits Configuration, Toulbar2 {
  String name();

  /** Changes when the contender's code or options do. Fails if the contender is not to be had. */
  String digest(ClassLoader plugins) throws IOException, InterruptedException;

  /** Solves a problem, and returns the row with the outcome added. */
  Row solve(Problem problem, Conditions conditions, ClassLoader plugins, Row row)
      throws IOException, InterruptedException;
}
