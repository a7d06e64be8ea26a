package org.arcbound.experiments;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A line per configuration. Nodes and time are added over the instances that all of them closed: a
 * run that a limit stopped would flatter the configuration that is slow per node.
 */
final class Summary {
  static final List<String> HEADINGS =
      List.of("configuration", "closed", "stopped", "errors", "nodes", "seconds", "root bound");

  private final Results results;
  private final Set<String> common;

  Summary(Results results) {
    this.results = results;
    // One that closed nothing, such as a plug-in that always crashes, would leave nothing to add.
    Set<String> closers = closers(results.rows());
    this.common =
        results.instances().stream()
            .filter(runs -> !closers.isEmpty() && closers(runs).equals(closers))
            .map(runs -> runs.get(0).instance())
            .collect(toSet());
  }

  private static Set<String> closers(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.status().isClosed())
        .map(Row::configuration)
        .collect(toSet());
  }

  List<List<String>> lines() {
    return results.configurations().stream().map(this::line).toList();
  }

  private List<String> line(String configuration) {
    List<Row> runs =
        results.rows().stream().filter(row -> row.configuration().equals(configuration)).toList();
    List<Row> closed = runs.stream().filter(row -> row.status().isClosed()).toList();
    List<Row> compared = closed.stream().filter(row -> common.contains(row.instance())).toList();
    long errors = runs.stream().filter(row -> row.status() == Row.Status.ERROR).count();
    long nodes = compared.stream().mapToLong(Row::nodes).sum();
    double seconds = compared.stream().mapToLong(row -> row.time().toNanos()).sum() / 1e9;
    OptionalDouble quality =
        runs.stream().flatMapToDouble(row -> results.rootQuality(row).stream()).average();
    return List.of(
        results.label(configuration),
        closed.size() + "/" + runs.size(),
        Long.toString(runs.size() - closed.size() - errors),
        Long.toString(errors),
        compared.isEmpty() ? "-" : String.format(Locale.ROOT, "%,d", nodes),
        compared.isEmpty() ? "-" : String.format(Locale.ROOT, "%.3f", seconds),
        quality.isEmpty() ? "-" : String.format(Locale.ROOT, "%.0f%%", quality.getAsDouble()));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Nodes and seconds are totals over the instances that all closed: %s of %s."
            .formatted(common.size(), results.instances().size()));
    notes.add("The root bound is a mean share of the best cost found, where that is not 0.");
    int machines = results.distinct(Column.MACHINE).size();
    if (machines > 1) {
      notes.add(
          "Compare times with care: the rows come from %s machines or numbers of jobs."
              .formatted(machines));
    }
    return notes;
  }

  String text() {
    List<List<String>> table = new ArrayList<>(List.of(HEADINGS));
    table.addAll(lines());
    StringBuilder text = new StringBuilder();
    for (List<String> line : table) {
      text.append(Strings.padEnd(line.get(0), width(table, 0), ' '));
      for (int column = 1; column < line.size(); column++) {
        text.append(Strings.padStart(line.get(column), width(table, column) + 2, ' '));
      }
      text.append('\n');
    }
    return text + "\n" + String.join("\n", notes()) + "\n";
  }

  private static int width(List<List<String>> table, int column) {
    return table.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
  }
}
