package org.arcbound.engine.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcbound.engine.closure.Vcsp.Arc;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Max-AC, which is NP-complete, by visiting each problem that AC-Project and AC-Extend
 * can reach. Those on which neither does anything are the closures.
 */
final class MaxArcConsistency {
  private record Move(int function, int position, int value, boolean projects) {
    boolean applyTo(Vcsp vcsp) {
      Arc arc = vcsp.functions().get(function).get(position);
      return projects ? vcsp.project(arc, value) : vcsp.raise(arc, value, tuple -> {});
    }
  }

  private record Visit(Problem problem, @Nullable Move move, @Nullable Visit parent) {}

  private final List<Move> moves = new ArrayList<>();
  private final Set<List<Long>> seen = new HashSet<>();
  private final Deque<Visit> open = new ArrayDeque<>();

  private MaxArcConsistency(Vcsp vcsp) {
    for (int function = 0; function < vcsp.functions().size(); function++) {
      for (Arc arc : vcsp.functions().get(function)) {
        for (int value = 0; value < vcsp.size(arc.head()); value++) {
          moves.add(new Move(function, arc.position(), value, true));
          moves.add(new Move(function, arc.position(), value, false));
        }
      }
    }
  }

  /**
   * Makes the moves that lead to the best closure, unless more problems than the limit lie ahead.
   */
  static Optional<Closure> enforce(Vcsp vcsp, int limit) {
    Visit best = new MaxArcConsistency(vcsp).search(vcsp.toProblem(), limit);
    if (best == null) {
      return Optional.empty();
    }
    Deque<Move> path = new ArrayDeque<>();
    for (Visit visit = best; visit != null && visit.move() != null; visit = visit.parent()) {
      path.push(visit.move());
    }
    path.forEach(move -> move.applyTo(vcsp));
    return Optional.of(vcsp.toClosure());
  }

  private @Nullable Visit search(Problem start, int limit) {
    open.push(new Visit(start, null, null));
    Visit best = null;
    long bestBound = -1;
    while (!open.isEmpty()) {
      if (seen.size() >= limit) {
        return null;
      }
      Visit visit = open.pop();
      long bound = expand(visit) ? -1 : copy(visit).fmin();
      if (bound > bestBound) {
        best = visit;
        bestBound = bound;
      }
    }
    return best;
  }

  /** Returns whether any move does something. */
  private boolean expand(Visit visit) {
    boolean any = false;
    Vcsp vcsp = copy(visit);
    for (Move move : moves) {
      if (move.applyTo(vcsp)) {
        any = true;
        Problem next = vcsp.toProblem();
        if (seen.add(fingerprint(next))) {
          open.push(new Visit(next, move, visit));
        }
        vcsp = copy(visit);
      }
    }
    return any;
  }

  private static Vcsp copy(Visit visit) {
    return new Vcsp(visit.problem(), Trace.silent(visit.problem()));
  }

  /** Every cost, with negative numbers for the variables so that the two cannot be confused. */
  private static List<Long> fingerprint(Problem problem) {
    List<Long> numbers = new ArrayList<>();
    for (CostFunction function : problem.functions()) {
      Arrays.stream(function.scope()).forEach(variable -> numbers.add(-1L - variable));
      Arrays.stream(function.table().toArray()).forEach(numbers::add);
    }
    return numbers;
  }
}
