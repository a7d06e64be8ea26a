package org.arcbound.solver.portfolio;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.network.TableSizes;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.heuristics.local.Occurrences;

/** A set of variables of a problem of sums with the functions on them, in time of its own size. */
final class Patch {
  final IntArrayList variables = new IntArrayList();
  final Problem problem;
  final Occurrences occurrences;

  /** By variable, 1 more than its place in the patch, or 0. */
  private final int[] places;

  private final IntOpenHashSet seen = new IntOpenHashSet();
  private final List<CostFunction> functions = new ArrayList<>();
  private long work;

  Patch(Problem problem) {
    this.problem = problem;
    occurrences = new Occurrences(problem);
    places = new int[problem.variableCount()];
  }

  void clear() {
    for (int k = 0; k < size(); k++) {
      places[variables.getInt(k)] = 0;
    }
    variables.clear();
    functions.clear();
  }

  int size() {
    return variables.size();
  }

  boolean contains(int variable) {
    return places[variable] > 0;
  }

  void add(int variable) {
    if (!contains(variable)) {
      variables.add(variable);
      places[variable] = size();
    }
  }

  /** The work so far, which then starts again from 0. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  void spend(long steps) {
    work += steps;
  }

  private List<CostFunction> functions() {
    if (functions.isEmpty()) {
      seen.clear();
      seen.trim(1 << 10);
      for (int k = 0; k < size(); k++) {
        int variable = variables.getInt(k);
        for (int at = 0; at < occurrences.count(variable); at++) {
          if (seen.add(occurrences.function(variable, at))) {
            functions.add(problem.functions().get(occurrences.function(variable, at)));
          }
        }
      }
    }
    return functions;
  }

  /** What its functions cost under an assignment of the whole problem. */
  long cost(int[] assignment) {
    long total = 0;
    for (CostFunction function : functions()) {
      total = LongMath.saturatedAdd(total, function.cost(assignment));
      work += 4L * function.arity() + 8;
    }
    return total;
  }

  /** The problem of making it cost less than this while all other variables keep their values. */
  Problem cutOut(int[] assignment, long cost) {
    ProblemBuilder builder = Problem.builder(Structures.boundedSum(cost));
    for (int k = 0; k < size(); k++) {
      builder.variable(problem.domainSize(variables.getInt(k)));
    }
    for (CostFunction function : functions()) {
      addRestricted(builder, function, assignment);
    }
    return builder.build();
  }

  private void addRestricted(ProblemBuilder builder, CostFunction function, int[] assignment) {
    IntArrayList scope = new IntArrayList(2);
    IntArrayList sizes = new IntArrayList(2);
    int[] sources = new int[function.arity()];
    int[][] values = new int[function.arity()][];
    for (int position = 0; position < sources.length; position++) {
      int variable = function.variable(position);
      sources[position] = contains(variable) ? scope.size() : GlobalTable.FIXED;
      if (contains(variable)) {
        scope.add(places[variable] - 1);
        sizes.add(problem.domainSize(variable));
      } else {
        values[position] = new int[] {assignment[variable]};
      }
    }
    CostTable table =
        scope.size() == sources.length
            ? function.table()
            : function.table().substitute(sizes.toIntArray(), sources, values);
    builder.add(scope.toIntArray(), table);
    work += 20L * sources.length + 4 * TableSizes.storedTuples(table) + 50;
  }
}
