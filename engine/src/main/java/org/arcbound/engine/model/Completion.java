package org.arcbound.engine.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the hidden variables their best values once the visible ones are fixed: those that break
 * the fewest functions, and then cost the least.
 *
 * <p>Dynamic programming over each connected group of hidden variables, in index order. Two partial
 * assignments that agree on the variables which later functions read have the same future, so only
 * the better is kept. On a chain that leaves one per state, and where the visible variables
 * determine the hidden ones it leaves one in all.
 */
final class Completion {
  private static final Comparator<Path> BEST_FIRST =
      Comparator.comparingInt(Path::broken).thenComparingLong(Path::valuation);

  private final Problem problem;
  private final int[] assignment;

  /** For each variable, the functions in which it is the last hidden one. */
  private final List<List<CostFunction>> closedBy = new ArrayList<>();

  /** For each hidden variable, the last hidden one with which it shares a function. */
  private final int[] neededUntil;

  /** A union-find forest over the hidden variables that functions connect. */
  private final int[] parent;

  /** Values for the first variables of a group, as a list that runs backwards. */
  private record Path(@Nullable Path before, int value, int broken, long valuation) {}

  private Completion(Problem problem, int[] assignment) {
    this.problem = problem;
    this.assignment = assignment;
    neededUntil = new int[assignment.length];
    parent = new int[assignment.length];
    for (int variable = 0; variable < parent.length; variable++) {
      parent[variable] = variable;
      closedBy.add(new ArrayList<>());
    }
    problem.functions().forEach(this::link);
  }

  /** Overwrites the entries of the hidden variables. */
  static void complete(Problem problem, int[] assignment) {
    Completion completion = new Completion(problem, assignment);
    for (IntArrayList group : completion.groups()) {
      // Most assignments break nothing or little, and a small allowance keeps the paths few.
      int allowance = 0;
      while (!completion.assign(group, allowance)) {
        allowance = 2 * allowance + 1;
      }
    }
  }

  private void link(CostFunction function) {
    IntArrayList hidden = IntArrayList.wrap(function.scope());
    hidden.removeIf((int variable) -> !problem.variables().get(variable).isHidden());
    if (hidden.isEmpty()) {
      return;
    }
    int last = hidden.intStream().max().orElseThrow();
    closedBy.get(last).add(function);
    for (int variable : hidden) {
      neededUntil[variable] = Math.max(neededUntil[variable], last);
      parent[root(last)] = root(variable);
    }
  }

  private int root(int variable) {
    int at = variable;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Collection<IntArrayList> groups() {
    Map<Integer, IntArrayList> groups = new LinkedHashMap<>();
    for (Variable<?> variable : problem.variables()) {
      if (variable.isHidden()) {
        int index = variable.index();
        groups.computeIfAbsent(root(index), root -> new IntArrayList()).add(index);
      }
    }
    return groups.values();
  }

  /** Assigns a group, unless that would break more functions than allowed. */
  private boolean assign(IntArrayList group, int allowance) {
    IntArrayList frontier = new IntArrayList();
    Map<IntArrayList, Path> paths = Map.of(new IntArrayList(), new Path(null, 0, 0, 0));
    for (int variable : group) {
      IntArrayList next = new IntArrayList(frontier);
      next.add(variable);
      next.removeIf((int earlier) -> neededUntil[earlier] <= variable);
      paths = extend(paths, frontier, variable, next, allowance);
      frontier = next;
    }
    Path path = paths.get(frontier);
    boolean found = path != null;
    for (int i = group.size() - 1; i >= 0 && path != null; i--, path = path.before) {
      assignment[group.getInt(i)] = path.value;
    }
    return found;
  }

  private Map<IntArrayList, Path> extend(
      Map<IntArrayList, Path> paths,
      IntArrayList frontier,
      int variable,
      IntArrayList nextFrontier,
      int allowance) {
    Map<IntArrayList, Path> extended = new LinkedHashMap<>();
    for (Map.Entry<IntArrayList, Path> entry : paths.entrySet()) {
      for (int i = 0; i < frontier.size(); i++) {
        assignment[frontier.getInt(i)] = entry.getKey().getInt(i);
      }
      for (int value = 0; value < problem.domainSize(variable); value++) {
        Path path = step(entry.getValue(), variable, value);
        if (path.broken <= allowance) {
          extended.merge(
              valuesOf(nextFrontier), path, (a, b) -> BEST_FIRST.compare(a, b) <= 0 ? a : b);
        }
      }
    }
    return extended;
  }

  private Path step(Path before, int variable, int value) {
    assignment[variable] = value;
    int broken = before.broken;
    long valuation = before.valuation;
    for (CostFunction function : closedBy.get(variable)) {
      long cost = function.cost(assignment);
      if (cost >= problem.top()) {
        broken++;
      } else {
        valuation = problem.structure().combine(valuation, cost);
      }
    }
    return new Path(before, value, broken, valuation);
  }

  private IntArrayList valuesOf(IntArrayList variables) {
    IntArrayList values = new IntArrayList(variables.size());
    for (int variable : variables) {
      values.add(assignment[variable]);
    }
    return values;
  }
}
