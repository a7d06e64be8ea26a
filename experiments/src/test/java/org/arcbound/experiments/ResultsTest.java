package org.arcbound.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  private static Row row(String instance, String configuration, Row.Status status, long nodes) {
    return Row.EMPTY
        .with(Column.INSTANCE, instance)
        .with(Column.CONFIGURATION, configuration)
        .with(status)
        .withEffort(nodes, Duration.ofMillis(nodes));
  }

  @ParameterizedTest
  @CsvSource({
    "min, OPTIMAL, 5, 5, ''",
    "min, OPTIMAL, 6, 6, an optimum of 6",
    "min, FEASIBLE, 9, 5, ''",
    "min, UNKNOWN, '', 6, a dual bound of 6",
    "min, INFEASIBLE, '', '', that there is no solution",
    "max, OPTIMAL, 4, 4, an optimum of 4",
    "max, FEASIBLE, 1, 8, ''",
    "max, FEASIBLE, 1, 4, a dual bound of 4",
    "min, ERROR, '', '', ''",
  })
  void aSolutionRefutesEveryProofThatExcludesIt(
      String direction, Row.Status status, String cost, String dual, String claim) {
    Row witness =
        row("p", "a", Row.Status.FEASIBLE, 1)
            .with(Column.DIRECTION, direction)
            .with(Column.COST, "5");
    Row other =
        row("p", "b", status, 1)
            .with(Column.DIRECTION, direction)
            .with(Column.COST, cost)
            .with(Column.DUAL_BOUND, dual);
    assertEquals(
        claim.isEmpty()
            ? List.of()
            : List.of("p: b claims " + claim + ", but a found a solution of cost 5"),
        new Results(List.of(other, witness)).disagreements());
  }

  @Test
  void totalsCoverOnlyWhatAllWorkingConfigurationsClosed() {
    Results results =
        new Results(
            List.of(
                row("easy", "a/x/y", Row.Status.INFEASIBLE, 2000),
                row("easy", "b/x/y", Row.Status.INFEASIBLE, 30),
                row("easy", "c/x/y", Row.Status.ERROR, 0),
                row("hard", "a/x/y", Row.Status.UNKNOWN, 7),
                row("hard", "b/x/y", Row.Status.INFEASIBLE, 500)));
    assertEquals(
        List.of(
            List.of("a", "1/2", "1", "0", "2,000", "2.000", "-"),
            List.of("b", "2/2", "0", "0", "30", "0.030", "-"),
            List.of("c", "0/1", "0", "1", "-", "-", "-")),
        new Summary(results).lines());
  }

  @Test
  void timesFromDifferentMachinesAreFlagged() {
    Row here = row("p", "a", Row.Status.UNKNOWN, 1).with(Column.MACHINE, "laptop");
    Row there = row("q", "a", Row.Status.UNKNOWN, 1).with(Column.MACHINE, "server");
    assertTrue(new Results(List.of(here, there)).summary().contains("2 machines"));
  }
}
