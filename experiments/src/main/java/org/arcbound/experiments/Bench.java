package org.arcbound.experiments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.arcbound.engine.model.Problem;
import org.jspecify.annotations.Nullable;

/** Turns trials into rows in one JVM, which it first warms up. What goes wrong is a row too. */
final class Bench implements Function<Trial, Row>, Serializable {
  /** Too hard to close in a turn, so that each contender uses all of its time. */
  private static final String WARM_UP_PROBLEM = "maxcsp:variables=40,values=8,tightness=70";

  private static final int WARM_UP_TURNS = 4;
  private static final Duration LEAST_GRACE = Duration.ofSeconds(5);

  private final List<Contender> contenders;
  private final Conditions conditions;
  private final Duration warmUp;
  private final String load;

  /** Null in a copy on another machine, where the calling thread's loader serves. */
  private final transient @Nullable ClassLoader plugins;

  private transient @Nullable String machine;

  /** The load says how many runs share the machine, as in "2 at a time". */
  Bench(
      List<Contender> contenders,
      Conditions conditions,
      Duration warmUp,
      String load,
      ClassLoader plugins) {
    this.contenders = List.copyOf(contenders);
    this.conditions = conditions;
    this.warmUp = warmUp;
    this.load = load;
    this.plugins = plugins;
  }

  @Override
  public Row apply(Trial trial) {
    ClassLoader loader =
        requireNonNullElse(plugins, Thread.currentThread().getContextClassLoader());
    Row row = trial.heading();
    try {
      row = row.with(Column.MACHINE, prepare(loader));
      Problem problem = trial.instance().load();
      row =
          row.with(Column.DIRECTION, problem.objective().maximises() ? Row.MAXIMISE : Row.MINIMISE)
              .with(Column.PARAMETERS, trial.instance().describeParameters(problem));
      return solve(contenders.get(trial.contender()), problem, conditions, loader, row);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return row.failed("interrupted");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return row.failed(describe(e));
    }
  }

  /**
   * Warms up once, and describes the machine. Contenders take turns, so that the code which they
   * share is compiled for all of them and not for whichever came first.
   */
  private synchronized String prepare(ClassLoader loader) throws IOException, InterruptedException {
    if (machine == null) {
      Problem problem = Instance.generated(WARM_UP_PROBLEM).get(0).load();
      Conditions turn =
          new Conditions(
              warmUp.dividedBy(WARM_UP_TURNS), Conditions.NO_NODE_LIMIT, conditions.techniques());
      List<Contender> cold = contenders.stream().filter(Configuration.class::isInstance).toList();
      for (int i = 0; i < WARM_UP_TURNS && !warmUp.isZero(); i++) {
        List<Contender> working = new ArrayList<>();
        for (Contender contender : cold) {
          if (solve(contender, problem, turn, loader, Row.EMPTY).status() != Row.Status.ERROR) {
            working.add(contender);
          }
        }
        cold = working;
      }
      machine = Machine.describe() + " / " + load;
    }
    return machine;
  }

  private static Row solve(
      Contender contender, Problem problem, Conditions conditions, ClassLoader loader, Row row)
      throws InterruptedException {
    FutureTask<Row> task = start(() -> contender.solve(problem, conditions, loader, row));
    Duration patience = conditions.timeLimit().multipliedBy(2).plus(LEAST_GRACE);
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      return row.failed(describe(requireNonNull(e.getCause())));
    } catch (TimeoutException e) {
      return row.failed("It ignored the time limit. If it still runs, it slows the later runs.");
    } finally {
      task.cancel(true);
    }
  }

  /** On a thread of its own, which can be left behind if a plug-in never returns. */
  private static FutureTask<Row> start(Callable<Row> run) {
    FutureTask<Row> task = new FutureTask<>(run);
    Thread thread = new Thread(task, "arcbound-run");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Bad input speaks for itself. A crash gets its class and the place where it was thrown. */
  static String describe(Throwable failure) {
    String message = failure.getMessage();
    if (message != null
        && (failure instanceof IOException || failure instanceof IllegalArgumentException)) {
      return message;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String firstLine = failure.toString().lines().findFirst().orElse("");
    return firstLine + (trace.length > 0 ? " at " + trace[0] : "");
  }
}
