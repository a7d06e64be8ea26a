package org.arcbound.cli;

import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Solution;
import org.arcbound.solver.Conflict;
import org.arcbound.solver.Result;
import org.arcbound.solver.Statistics;
import org.arcbound.solver.Status;

/**
 * A solve as a person reads it. The verdict comes last, where a long solution leaves it in view.
 */
final class SolveText {
  private final StringBuilder text = new StringBuilder();

  private SolveText() {}

  static String of(Outcome outcome, SolveArguments arguments) {
    SolveText page = new SolveText();
    Result result = outcome.result();
    if (result == null) {
      page.row("status", "UNKNOWN: stopped while reading the file");
    } else {
      page.solutions(result.solutions(), arguments.has(SolveOption.SOLUTIONS));
      if (arguments.has(SolveOption.EXPLAIN) && result.best().isPresent()) {
        page.section("What each rule costs:", result.best().get().explain());
      }
      if (outcome.conflict() != null) {
        page.conflict(outcome.conflict());
      }
      page.verdict(result, arguments);
      page.work(result.statistics());
    }
    page.row("time", SolveReport.seconds(outcome.time()) + " s");
    return page.text.toString();
  }

  private void solutions(List<Solution> solutions, boolean numbered) {
    for (int i = 0; i < solutions.size(); i++) {
      Solution solution = solutions.get(i);
      if (numbered) {
        line("solution " + (i + 1) + ", cost " + solution.cost().toPlainString());
      }
      for (Map.Entry<String, Object> entry : SolveReport.assignment(solution).entrySet()) {
        line(entry.getKey() + " = " + entry.getValue());
      }
      line("");
    }
  }

  private void conflict(Conflict conflict) {
    String title =
        conflict.minimal()
            ? "These rules clash, and without any one of them the others do not:"
            : "These rules clash; the search for fewer was stopped:";
    section(title, conflict.rules());
  }

  private void section(String title, List<?> entries) {
    line(title + (entries.isEmpty() ? " nothing" : ""));
    for (Object entry : entries) {
      line("  " + entry);
    }
    line("");
  }

  private void verdict(Result result, SolveArguments arguments) {
    String meaning =
        switch (result.status()) {
          case OPTIMAL -> "";
          case FEASIBLE -> ": stopped before the proof of optimality";
          case UNKNOWN -> ": stopped with neither a solution nor a proof";
          case INFEASIBLE ->
              arguments.has(SolveOption.UPPER_BOUND)
                  ? ": no solution is better than " + arguments.text(SolveOption.UPPER_BOUND)
                  : ": there is no solution";
        };
    row("status", result.status() + meaning);
    if (result.best().isPresent()) {
      row("cost", result.best().get().cost().toPlainString());
    }
    if (result.status() != Status.INFEASIBLE) {
      row("dual bound", result.dualBound().toPlainString());
    }
  }

  private void work(Statistics work) {
    row(
        "search",
        "bound "
            + work.bound()
            + ", variable order "
            + work.variableOrder()
            + ", value order "
            + work.valueOrder()
            + ", "
            + Names.of(work.kernel())
            + " kernel");
    if (work.removedVariables() > 0 || work.removedValues() > 0) {
      row(
          "presolve",
          "removed "
              + count(work.removedVariables(), "variable")
              + " and "
              + count(work.removedValues(), "value"));
    }
    if (work.width().isPresent()) {
      row("width", Integer.toString(work.width().getAsInt()));
    }
    row("nodes", Long.toString(work.nodes()));
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private void row(String label, String value) {
    line(label + " ".repeat(12 - label.length()) + value);
  }

  /** Names come from the file, and must not steer the terminal. */
  private void line(String line) {
    for (int i = 0; i < line.length(); i++) {
      text.append(Character.isISOControl(line.charAt(i)) ? '?' : line.charAt(i));
    }
    text.append(System.lineSeparator());
  }
}
