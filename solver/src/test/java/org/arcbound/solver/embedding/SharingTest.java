package org.arcbound.solver.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.arcbound.engine.model.Problem;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.junit.jupiter.api.Test;

/** One solver and one problem serve many threads. */
class SharingTest {
  private static final int THREADS = 8;
  private static final int SOLVES = 10_000;

  private final Solver solver = Solver.create();
  private final Problem problem = Puzzles.dense(6, 3);

  @Test
  void eachThreadGetsTheAnswerItWouldGetAloneAndNothingIsLeftBehind()
      throws InterruptedException, ExecutionException {
    List<String> tablesBefore = tables();
    String alone = answer(solver.solve(problem));
    Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
    List<FutureTask<List<WeakReference<Result>>>> tasks = new ArrayList<>();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      tasks.add(new FutureTask<>(() -> solveRepeatedly(alone)));
      threads.add(new Thread(tasks.get(i)));
    }
    threads.forEach(Thread::start);
    threads.forEach(Uninterruptibles::joinUninterruptibly);

    System.gc();
    for (FutureTask<List<WeakReference<Result>>> task : tasks) {
      assertEquals(0, task.get().stream().filter(result -> result.get() != null).count());
    }
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(threadsBefore);
    assertEquals(Set.of(), left);
    assertEquals(tablesBefore, tables());
  }

  private List<WeakReference<Result>> solveRepeatedly(String expected) {
    List<WeakReference<Result>> results = new ArrayList<>();
    for (int i = 0; i < SOLVES / THREADS; i++) {
      Result result = i % 10 == 0 ? solver.solveAsync(problem).await() : solver.solve(problem);
      assertEquals(expected, answer(result));
      results.add(new WeakReference<>(result));
    }
    return results;
  }

  private static String answer(Result result) {
    return result + " " + result.solutions() + " " + result.statistics().nodes();
  }

  private List<String> tables() {
    return problem.functions().stream().map(f -> Arrays.toString(f.table().toArray())).toList();
  }
}
