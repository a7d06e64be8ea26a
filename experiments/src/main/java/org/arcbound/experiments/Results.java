package org.arcbound.experiments;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** All the rows in an experiment's folder, those of earlier calls included. Immutable. */
public final class Results {
  private final List<Row> rows;
  private final Map<String, List<Row>> byInstance;
  private final List<String> configurations;

  Results(List<Row> rows) {
    this.rows = List.copyOf(rows);
    this.byInstance = rows.stream().collect(groupingBy(Row::instance, TreeMap::new, toList()));
    this.configurations = rows.stream().map(Row::configuration).distinct().toList();
  }

  private Results(Results results, List<String> configurations) {
    this.rows = results.rows;
    this.byInstance = results.byInstance;
    this.configurations = configurations;
  }

  /**
   * Reads the results.csv in a folder, and changes nothing.
   *
   * @throws IOException if it is missing or damaged; the message gives the line
   */
  public static Results read(Path folder) throws IOException {
    Path file = folder.resolve(Journal.RESULTS);
    return new Results(CsvReader.read(file, Files.readAllBytes(file)));
  }

  /** The rows, in the order in which their runs ended. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * A sentence for each optimum, bound or proof of infeasibility that some row's solution refutes.
   * Empty unless a contender is unsound.
   */
  public List<String> disagreements() {
    return instances().stream().flatMap(runs -> Disagreements.among(runs).stream()).toList();
  }

  /** A table for a terminal, with a line per configuration. Its layout may change. */
  public String summary() {
    return new Summary(this).text();
  }

  /** The same results with these configurations first, whichever run happened to end first. */
  Results leadingWith(List<String> names) {
    List<String> order = new ArrayList<>(names);
    configurations.stream().filter(name -> !names.contains(name)).forEach(order::add);
    return new Results(this, List.copyOf(order));
  }

  Collection<List<Row>> instances() {
    return byInstance.values();
  }

  List<String> configurations() {
    return configurations;
  }

  /** The orders that all our configurations share, as in "/dom/input", or "". */
  String sharedOrders() {
    List<String> orders =
        configurations.stream()
            .filter(name -> name.contains("/"))
            .map(name -> name.substring(name.indexOf('/')))
            .distinct()
            .toList();
    return orders.size() == 1 ? orders.get(0) : "";
  }

  /** A configuration's name without the orders that all share. */
  String label(String configuration) {
    String shared = sharedOrders();
    return configuration.endsWith(shared)
        ? configuration.substring(0, configuration.length() - shared.length())
        : configuration;
  }

  /** How near a root bound comes to the best cost that any run found, from 0 to 100. */
  OptionalDouble rootQuality(Row row) {
    var best = Disagreements.best(byInstance.getOrDefault(row.instance(), List.of()));
    if (best.isEmpty() || row.rootBound().isEmpty()) {
      return OptionalDouble.empty();
    }
    double cost = best.get().cost().orElseThrow().doubleValue();
    double root = row.rootBound().get().doubleValue();
    double gap = Math.abs(cost - root) / Math.max(Math.abs(cost), Math.abs(root));
    // Where the best cost is 0 every bound would score in full, which says nothing.
    return cost == 0 ? OptionalDouble.empty() : OptionalDouble.of(100 * Math.max(0, 1 - gap));
  }

  /** The different things that the rows say in a column. */
  List<String> distinct(Column column) {
    return rows.stream()
        .filter(row -> row.status() != Row.Status.ERROR)
        .map(row -> row.get(column))
        .distinct()
        .toList();
  }
}
