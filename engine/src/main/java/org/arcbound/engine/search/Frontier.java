package org.arcbound.engine.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.arcbound.engine.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * The subproblems that are still to be searched, shared by the threads of a solve. The least bound
 * among them and those being searched is the dual bound.
 */
public final class Frontier {
  /** The least bound first. Of equals the deepest, which is the soonest done. */
  static final Comparator<Subproblem> BEST_FIRST =
      (a, b) -> a.bound() != b.bound() ? Long.compare(a.bound(), b.bound()) : b.depth() - a.depth();

  private final PriorityQueue<Subproblem> open;
  private final boolean bestFirst;
  private final List<Subproblem> taken = new ArrayList<>();
  private final long cap;
  private boolean abandoned;

  /** A frontier of one subproblem, which gives out the best or else the deepest first. */
  public Frontier(Subproblem start, boolean bestFirst) {
    this(start, bestFirst, Long.MAX_VALUE);
  }

  /** The same for a search that wants only valuations under a cap, and proves no more than that. */
  public Frontier(Subproblem start, boolean bestFirst, long cap) {
    this.cap = cap;
    this.bestFirst = bestFirst;
    open = new PriorityQueue<>(bestFirst ? BEST_FIRST : (a, b) -> b.depth() - a.depth());
    open.add(start);
  }

  /**
   * Takes a subproblem whose bound is under an upper bound, which must never rise: the others that
   * it meets are dropped. If there is none it waits for the other threads' leavings, and returns
   * null once they too have none or the frontier is abandoned.
   */
  public synchronized @Nullable Subproblem take(long upperBound) throws InterruptedException {
    while (!abandoned) {
      Subproblem next = open.peek();
      if (next != null && next.bound() < Math.min(upperBound, cap)) {
        taken.add(next);
        return open.remove();
      } else if (next != null) {
        open.remove();
      } else if (taken.isEmpty()) {
        break;
      } else {
        wait();
      }
    }
    return null;
  }

  /** Replaces a subproblem that was taken by what is left of it. */
  @SuppressWarnings("ReferenceEquality") // It is that very one, and comparing lists would be slow.
  public synchronized void replace(Subproblem done, Collection<Subproblem> left) {
    int at = 0;
    while (taken.get(at) != done) {
      at++;
    }
    // In this order, so that nothing is lost if memory runs out.
    open.addAll(left);
    taken.remove(at);
    notifyAll();
  }

  /** Sends away every thread that waits or comes to take. */
  public synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  /** The least bound of all that is left, or the cap if nothing is. */
  public synchronized long bound() {
    long least = cap;
    for (Subproblem part : taken) {
      least = Math.min(least, part.bound());
    }
    for (Subproblem part : open) {
      least = Math.min(least, part.bound());
      if (bestFirst) {
        break; // A heap's first element is its least.
      }
    }
    return least;
  }

  /** The number of subproblems waiting. */
  public synchronized int size() {
    return open.size();
  }

  /** The subproblems under an upper bound that are left, with any whose dive never came back. */
  public synchronized List<Subproblem> left(long upperBound) {
    return Stream.concat(open.stream(), taken.stream())
        .filter(part -> part.bound() < upperBound)
        .sorted(BEST_FIRST)
        .toList();
  }

  /** Only valuations under this one are searched for; {@code Long.MAX_VALUE} if all are. */
  public long cap() {
    return cap;
  }
}
