package org.arcbound.jmh;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.modelling.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The README's example on a warm JVM, from an empty model to the answer: a solve's fixed cost. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SmallModel {
  /** The values of the example. */
  public enum Day {
    MON,
    TUE,
    WED,
    THU,
    FRI
  }

  @Benchmark
  public Day modelAndSolve() {
    Model model = Model.weighted();
    Variable<Day> talk = model.variable("talk", Day.class);
    Variable<Day> lab = model.variable("lab", Day.class);
    model.require("different days", talk, lab, (t, l) -> t != l);
    model.prefer("talk on Monday", 3, talk, t -> t == Day.MON);
    model.cost("gap", talk, lab, (t, l) -> Math.abs(t.compareTo(l)));

    Result result = Solver.create().withTimeLimit(Duration.ofSeconds(5)).solve(model.build());
    return result.best().orElseThrow().value(talk);
  }
}
