package org.arcbound.solver.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.worker.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work of all threads among subsolvers. Every turn credits each role with its share of
 * the work done, and a thread that is free takes the role that is owed most.
 */
final class Scheduler implements AutoCloseable {
  /** A turn is at most this part of the work so far, so that a short solve has short turns. */
  private static final int TURNS = 256;

  private static final long PAUSE_MILLIS = 5;

  /** Some tens of milliseconds, after which a subsolver must have looked at the limits. */
  private static final long MOST_WORK_PER_LOOK = 2_000_000;

  private final SolveContext context;
  private final List<Role> roles = new ArrayList<>();
  private final long shortestTurn;
  private final long longestTurn;
  private long work;

  /** Turns take at least this much work, which pays for pricing the solution that one may find. */
  Scheduler(SolveContext context, long shortestTurn) {
    this.context = context;
    this.shortestTurn = shortestTurn;
    longestTurn = Math.max(shortestTurn, context.options().count(Tuning.LONGEST_TURN));
  }

  synchronized Role add(Role role) {
    roles.add(role);
    return role;
  }

  /** The work of all subsolvers so far. */
  synchronized long work() {
    return work;
  }

  /** Whether all subsolvers together have had a constant's number of head starts. */
  boolean isDue(Tuning headStarts) {
    Options options = context.options();
    return (double) work() >= options.get(headStarts) * options.get(Tuning.HEAD_START);
  }

  synchronized int roleCount() {
    return roles.size();
  }

  long longestTurn() {
    return longestTurn;
  }

  /** Gives one turn on this thread. Returns false if there is no more use in asking. */
  boolean turn() {
    Role role = awaitClaim();
    if (role != null) {
      run(role, turnLength());
    }
    return role != null;
  }

  /**
   * Hears of work that a role has done within a turn that goes on, and lets others catch up
   * meanwhile. One dive into a large problem can take longer than the user has.
   */
  void interleave(Role busy, long done) {
    account(busy, done);
    for (Role role = claim(busy); role != null; role = context.isOver() ? null : claim(busy)) {
      run(role, turnLength());
    }
    if (context.incumbent().isClosed()) {
      context.limits().stop();
    }
  }

  /** Gives a role a turn whatever it is owed. */
  void give(Role role, long length) {
    synchronized (this) {
      role.running++;
    }
    run(role, length);
  }

  /** Claims a role, and waits if all that could run are in other threads' turns. */
  private synchronized @Nullable Role awaitClaim() {
    while (!context.isOver()) {
      Role role = claim(null);
      if (role != null || roles.stream().allMatch(other -> other.running == 0)) {
        return role;
      }
      try {
        wait(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return null;
      }
    }
    return null;
  }

  private synchronized long turnLength() {
    return Math.max(shortestTurn, Math.min(longestTurn, work / TURNS));
  }

  private synchronized @Nullable Role claim(@Nullable Role busy) {
    Role chosen = null;
    for (Role role : roles) {
      if (role.purpose == Role.Purpose.MAIN
          && role.isRetired()
          && context.options().timeLimitNanos == Long.MAX_VALUE) {
        return null; // The others could go on for ever.
      }
      boolean mayRun =
          busy == null || (role.purpose.compareTo(busy.purpose) > 0 && role.credit > 0);
      if (mayRun
          && role.canRun()
          && (chosen == null || role.credit > chosen.credit)
          && role.share() > 0) {
        chosen = role;
      }
    }
    if (chosen == null || work >= context.options().workLimit) {
      return null;
    }
    chosen.running++;
    return chosen;
  }

  private void run(Role role, long length) {
    Subsolver subsolver = null;
    boolean goesOn = false;
    long looksBefore = context.limits().looks();
    try {
      subsolver = subsolverOf(role);
      if (subsolver != null) {
        long done = subsolver.run(length);
        account(role, done);
        assert done <= MOST_WORK_PER_LOOK * (context.limits().looks() - looksBefore + 1)
            : "The " + role.name + " would not have heard a stop for " + done;
        goesOn = !subsolver.isFinished();
      }
    } catch (OutOfMemoryError e) {
      if (subsolver != null) {
        subsolver.close();
        subsolver = null;
      }
      context.record().note("The " + role.name + " ran out of memory and gave up.");
    } finally {
      release(role, subsolver, goesOn);
    }
  }

  private @Nullable Subsolver subsolverOf(Role role) {
    synchronized (this) {
      if (!role.idle.isEmpty()) {
        return role.idle.pop();
      }
    }
    return role.maker.apply(role);
  }

  /** A role gets no further subsolver once one has finished, or could not be made. */
  private void release(Role role, @Nullable Subsolver subsolver, boolean goesOn) {
    synchronized (this) {
      role.running--;
      if (goesOn) {
        role.idle.push(requireNonNull(subsolver));
        return;
      }
      role.most = role.running + role.idle.size();
    }
    if (subsolver != null) {
      subsolver.close();
    }
  }

  private synchronized void account(Role worked, long done) {
    work += done;
    worked.addWork(done);
    double[] shares = new double[roles.size()];
    double proofs = 0;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = roles.get(k).share();
      proofs += roles.get(k).purpose == Role.Purpose.SOLUTIONS ? 0 : shares[k];
    }
    double total = 0;
    for (int k = 0; k < shares.length; k++) {
      shares[k] *= roles.get(k).purpose == Role.Purpose.SOLUTIONS ? Math.max(1, proofs) : 1;
      total += shares[k];
    }
    for (int k = 0; total > 0 && k < shares.length; k++) {
      roles.get(k).credit += (double) done * shares[k] / total;
    }
  }

  @Override
  public synchronized void close() {
    for (Role role : roles) {
      role.idle.forEach(Subsolver::close);
      role.idle.clear();
    }
  }
}
