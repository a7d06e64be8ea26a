package org.arcbound.solver.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Result;
import org.arcbound.solver.RunningSolve;
import org.arcbound.solver.Solver;
import org.arcbound.solver.Status;
import org.arcbound.solver.modelling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Listeners, limits, cancellation and interruption. The time-out only ends a test that hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
  private static final Problem ENDLESS = Puzzles.endless();
  private static final Problem SMALL = Puzzles.dense(11, 4);

  private static void assertStoppedWithASolution(Result result) {
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.dualBound().compareTo(result.best().orElseThrow().cost()) < 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aListenerHearsOnlyImprovementsAndTheLastSolution(int threads) {
    List<Result> heard = new ArrayList<>();
    Result end = Solver.create().withThreads(threads).withListener(heard::add).solve(SMALL);
    BigDecimal optimum = end.best().orElseThrow().cost();
    long cost = Long.MAX_VALUE;
    long bound = -1;
    for (Result result : heard) {
      long nextCost = result.best().map(Solution::valuation).orElse(Long.MAX_VALUE);
      long nextBound = result.dualBound().longValueExact();
      assertTrue(nextCost <= cost && nextBound >= bound, heard::toString);
      assertTrue(nextCost < cost || nextBound > bound, heard::toString);
      cost = nextCost;
      bound = nextBound;
    }
    assertEquals(optimum.longValueExact(), cost);
    assertTrue(bound <= cost);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void whatAListenerThrowsReachesTheCaller(int threads) {
    IllegalStateException failure = new IllegalStateException("enough");
    Solver solver =
        Solver.create()
            .withThreads(threads)
            .withListener(
                result -> {
                  throw failure;
                });
    assertSame(failure, assertThrows(IllegalStateException.class, () -> solver.solve(ENDLESS)));
    assertSame(
        failure, assertThrows(IllegalStateException.class, solver.solveAsync(ENDLESS)::await));
  }

  @Test
  void whatALargeLambdaThrowsReachesTheCallerWithItsRule() {
    Model model = Model.weighted();
    List<Variable<Boolean>> bits =
        IntStream.range(0, 30).mapToObj(i -> model.bool("b" + i)).toList();
    model.require("faulty", bits, tuple -> tuple.get(30));
    Problem problem = model.build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> Solver.create().solve(problem))
            .getMessage();
    assertTrue(message.startsWith("Rule \"faulty\" at b0="), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCancelledSolveGivesItsBestSolutionAndBound(int threads) throws InterruptedException {
    CountDownLatch found = new CountDownLatch(1);
    RunningSolve running =
        Solver.create()
            .withThreads(threads)
            .withListener(result -> result.best().ifPresent(best -> found.countDown()))
            .solveAsync(ENDLESS);
    found.await();
    long early = running.progress().best().orElseThrow().valuation();
    running.cancel();
    assertStoppedWithASolution(running.await());
    assertTrue(running.await().best().orElseThrow().valuation() <= early);
  }

  @Test
  void aCancelBeforeTheStartIsNotLost() {
    for (int i = 0; i < 20; i++) {
      RunningSolve running = Solver.create().solveAsync(ENDLESS);
      if (i % 2 == 0) {
        running.cancel();
      } else {
        running.toFuture().cancel(true);
      }
      assertTrue(List.of(Status.UNKNOWN, Status.FEASIBLE).contains(running.await().status()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsTheSolveAndStaysSet(int threads) {
    Thread caller = Thread.currentThread();
    Result result =
        Solver.create()
            .withThreads(threads)
            .withListener(progress -> progress.best().ifPresent(best -> caller.interrupt()))
            .solve(ENDLESS);
    assertTrue(Thread.interrupted());
    assertStoppedWithASolution(result);
  }

  @Test
  void anInterruptBeforeTheStartIsNotLost() {
    Thread.currentThread().interrupt();
    assertEquals(Status.UNKNOWN, Solver.create().solve(ENDLESS).status());
    assertNotEquals(Status.OPTIMAL, Solver.create().solveAsync(ENDLESS).await().status());
    assertThrows(
        CancellationException.class, () -> Solver.create().optimalSolutions(ENDLESS).toList());
    assertThrows(CancellationException.class, () -> Solver.create().conflict(ENDLESS));
    assertTrue(Thread.interrupted());
  }

  @Test
  void limitsStopASolveWithoutClaimingAProof() {
    assertEquals(
        Status.UNKNOWN, Solver.create().withTimeLimit(Duration.ZERO).solve(ENDLESS).status());
    Result timed = Solver.create().withTimeLimit(Duration.ofMillis(50)).solve(ENDLESS);
    assertFalse(List.of(Status.OPTIMAL, Status.INFEASIBLE).contains(timed.status()));
    Result counted = Solver.create().withNodeLimit(300).solve(ENDLESS);
    assertStoppedWithASolution(counted);
    assertTrue(counted.statistics().nodes() <= 300);
  }

  @Test
  void aStoppedSolveBracketsTheOptimum() {
    BigDecimal optimum = Solver.create().solve(SMALL).best().orElseThrow().cost();
    for (int nodes = 0; nodes < 200; nodes += 13) {
      assertTrue(
          Solver.create().withNodeLimit(nodes).solve(SMALL).dualBound().compareTo(optimum) <= 0);
    }
    Result close = Solver.create().withGap(0.3).solve(SMALL);
    double cost = close.best().orElseThrow().cost().doubleValue();
    assertTrue(close.dualBound().compareTo(optimum) <= 0);
    assertTrue(cost - close.dualBound().doubleValue() <= 0.3 * cost);
  }

  @Test
  void theStreamOfOptimaIsLazy() {
    Model model = Model.weighted();
    IntStream.range(0, 80).forEach(i -> model.bool("free" + i));
    assertEquals(5, Solver.create().optimalSolutions(model.build()).limit(5).distinct().count());
  }
}
