package org.arcbound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.arcbound.engine.model.Problem;
import org.arcbound.solver.Result;
import org.arcbound.solver.RunningSolve;
import org.arcbound.solver.Solver;

/** Reads a file, solves it and prints the outcome, also when time runs out or Ctrl-C is pressed. */
final class SolveCommand {
  private final SolveArguments arguments;
  private final TimeLimit time;

  SolveCommand(SolveArguments arguments) {
    this.arguments = arguments;
    this.time =
        arguments.has(SolveOption.TIME_LIMIT)
            ? TimeLimit.ofSeconds(arguments.nonNegative(SolveOption.TIME_LIMIT))
            : TimeLimit.none();
  }

  int run(PrintWriter out, PrintWriter err) throws IOException {
    Solver solver = SolverChoices.solver(arguments);
    Interruption interruption = Interruption.catchSignals();
    try (interruption) {
      Optional<Problem> problem = time.within(ProblemFile.of(arguments)::read);
      Result result = problem.isPresent() ? solve(solver, problem.get(), err) : null;
      print(new Outcome(result, time.elapsed()), out);
    }
    return 0;
  }

  private Result solve(Solver solver, Problem problem, PrintWriter err) {
    RunningSolve running = solver.withTimeLimit(time.left()).solveAsync(problem);
    ProgressLine line =
        ProgressLine.show(err, () -> ProgressLine.describe(running.progress(), time.elapsed()));
    try (line) {
      return running.await();
    }
  }

  private void print(Outcome outcome, PrintWriter out) {
    if (arguments.has(SolveOption.JSON)) {
      out.println(Json.of(SolveReport.fields(outcome, arguments)));
    } else {
      out.print(SolveText.of(outcome, arguments));
    }
  }
}
