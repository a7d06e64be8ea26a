package org.arcbound.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part of a problem's search space: a list of decisions with a proven bound. Best-first search
 * keeps these in a heap, threads take them from a shared one, and a cluster ships them. Immutable.
 */
public final class Subproblem {
  /** Subproblems from one branch share the start of their lists. */
  private record Link(@Nullable Link previous, Decision decision) {}

  private final @Nullable Link last;
  private final int depth;
  private final long bound;

  /** The part that these decisions leave, in which no assignment undercuts this valuation. */
  public Subproblem(List<Decision> decisions, long bound) {
    Link link = null;
    for (Decision decision : decisions) {
      link = new Link(link, decision);
    }
    this.last = link;
    this.depth = decisions.size();
    this.bound = bound;
  }

  private Subproblem(@Nullable Link last, int depth, long bound) {
    this.last = last;
    this.depth = depth;
    this.bound = bound;
  }

  /** The whole problem. */
  public static Subproblem whole() {
    return new Subproblem(null, 0, 0);
  }

  /** The part of this one that a further decision leaves. */
  public Subproblem then(Decision decision) {
    return new Subproblem(new Link(last, decision), depth + 1, bound);
  }

  /** The same part with another bound. */
  public Subproblem withBound(long bound) {
    return new Subproblem(last, depth, bound);
  }

  /** What sets it apart from the whole problem, first decision first. */
  public List<Decision> decisions() {
    List<Decision> decisions = new ArrayList<>(depth);
    for (Link link = last; link != null; link = link.previous()) {
      decisions.add(link.decision());
    }
    Collections.reverse(decisions);
    return Collections.unmodifiableList(decisions);
  }

  /** The number of its decisions. */
  public int depth() {
    return depth;
  }

  /** A valuation that none of its assignments undercuts. */
  public long bound() {
    return bound;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subproblem that
        && bound == that.bound
        && decisions().equals(that.decisions());
  }

  @Override
  public int hashCode() {
    return Objects.hash(decisions(), bound);
  }

  @Override
  public String toString() {
    return decisions() + " at least " + bound;
  }
}
