package org.arcbound.jmh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.arcbound.engine.model.Problem;
import org.arcbound.instances.Instances;
import org.arcbound.instances.generate.GeneratedInstance;
import org.arcbound.solver.Result;
import org.arcbound.solver.RunningSolve;
import org.arcbound.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time from a cancel to the result. The delays make it strike in different phases: presolve,
 * building the network, the root and the search. Read the maximum as well as the mean.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 10)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init") // JMH calls the setups.
public class Cancellation {
  /** A file, or what the generator takes. */
  @Param("maxcsp:variables=300")
  String instance;

  @Param({"0", "10", "100", "1000"})
  int delayMillis;

  private Problem problem;
  private RunningSolve running;

  @Setup
  public void read() throws IOException {
    problem =
        GeneratedInstance.isSpecification(instance)
            ? GeneratedInstance.expand(instance).get(0).problem()
            : Instances.read(Path.of(instance));
  }

  @Setup(Level.Iteration)
  public void start() throws InterruptedException {
    running = Solver.create().solveAsync(problem);
    Thread.sleep(delayMillis);
    if (delayMillis > 0 && running.toFuture().isDone()) {
      throw new IllegalStateException("Solved within " + delayMillis + " ms: nothing to cancel");
    }
  }

  @Benchmark
  public Result cancel() {
    running.cancel();
    return running.await();
  }
}
