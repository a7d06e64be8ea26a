package org.arcbound.solver.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.arcbound.engine.model.Problem;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.options.MemoryBudget;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.worker.Incumbent;
import org.arcbound.solver.worker.SolveContext;
import org.arcbound.solver.worker.SolveRecord;
import org.junit.jupiter.api.Test;

/** In every test, the scheduler holds each turn's work against its looks at the limits. */
class SchedulerTest {
  private final Limits limits = new Limits(Long.MAX_VALUE, Long.MAX_VALUE);

  private long workAfterATurn(Subsolver subsolver) {
    Problem problem = Problem.builder(Structures.weighted()).build();
    Options options = new Options();
    Scheduler scheduler =
        new Scheduler(
            new SolveContext(
                options,
                limits,
                new MemoryBudget(1),
                new Incumbent(problem, 1, 1, limits, () -> {}),
                new SolveRecord(options, problem, limits)),
            1);
    Role role = new Role("test", Role.Purpose.MAIN, self -> 1, self -> subsolver);
    scheduler.give(scheduler.add(role), 3_000_000);
    return scheduler.work();
  }

  @Test
  void aLongTurnMustLookAtTheLimits() {
    assertEquals(3_000_000, workAfterATurn(work -> limits.getAsBoolean() ? 0 : work));
    assertThrows(AssertionError.class, () -> workAfterATurn(work -> work));
  }
}
