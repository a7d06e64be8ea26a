package org.arcbound.solver;

import java.util.List;
import org.arcbound.engine.model.Subproblem;

/**
 * What {@link Solver#explore} did with a part of a problem.
 *
 * @param result what was found and proven about that part alone
 * @param open the parts of it that may still hold a better solution, which do not overlap
 */
public record Exploration(Result result, List<Subproblem> open) {
  /** Copies the list. */
  public Exploration {
    open = List.copyOf(open);
  }
}
