package org.arcbound.solver.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.network.IndexQueue;
import org.arcbound.engine.network.Stopped;
import org.arcbound.engine.network.TableSizes;
import org.arcbound.engine.valuation.Structures;

/**
 * A problem of sums while presolve rewrites it. Small functions become factors. Other tables stay
 * as they are, and <em>freeze</em> their variables: those keep their place and all their values.
 * The variables of a global function may lose values or be substituted, since it can be rewritten.
 */
final class Draft {
  /** Past this many tuples in all, further functions stay as they are. */
  private static final long MOST_TUPLES = 1 << 23;

  /** About the work that a step does between two looks at the limits. */
  private static final int STEPS_PER_CHECKPOINT = 30;

  final long top;
  final long[][] unary;
  final List<CostFunction> large = new ArrayList<>();
  final GlobalRewrite globals;
  private final boolean[] frozen;
  private final boolean[] gone;
  private final int[][] originalValues;
  private final List<Factor> factors = new ArrayList<>();
  private final List<List<Factor>> factorsOf = new ArrayList<>();
  private final List<Reduction.PostsolveStep> postsolve = new ArrayList<>();
  final BooleanSupplier stopped;
  private long constant;
  long work;

  Draft(Problem problem, long top, BooleanSupplier stopped) {
    this.top = top;
    this.stopped = stopped;
    int count = problem.variableCount();
    unary = new long[count][];
    frozen = new boolean[count];
    gone = new boolean[count];
    originalValues = new int[count][];
    for (int variable = 0; variable < count; variable++) {
      unary[variable] = new long[problem.domainSize(variable)];
      originalValues[variable] = new int[unary[variable].length];
      for (int value = 0; value < unary[variable].length; value++) {
        originalValues[variable][value] = value;
      }
      factorsOf.add(new ArrayList<>());
    }
    globals = new GlobalRewrite(originalValues);
    long tuples = 0;
    for (CostFunction function : problem.functions()) {
      checkpoint();
      if (function.arity() <= 1 || (tuples < MOST_TUPLES && isSmall(function.table()))) {
        tuples += function.table().tupleCount();
        add(tabulate(function));
      } else if (function.table() instanceof GlobalTable) {
        globals.add(function);
      } else {
        large.add(function);
        for (int variable : function.scope()) {
          frozen[variable] = true;
        }
      }
    }
  }

  /** A global function bounds better as it is, unless it is tiny or can go to the kernels. */
  private static boolean isSmall(CostTable table) {
    if (table instanceof GlobalTable) {
      return table.tupleCount() <= (table.arity() == 2 ? TableSizes.SMALL : TableSizes.TINY / 4);
    }
    return TableSizes.suitsAlgebra(table);
  }

  private Factor tabulate(CostFunction function) {
    long[] costs = function.table().toArray();
    work +=
        function.table().isComputed()
            ? costs.length * TableSizes.stepsToAsk(function.table())
            : costs.length;
    if (function.table().forbids(top)) {
      for (int k = 0; k < costs.length; k++) {
        costs[k] = Math.min(costs[k], top);
      }
    }
    return new Factor(function.scope(), sizes(function.scope()), costs);
  }

  /** Gives up if the solve has been told to stop. */
  void checkpoint() {
    work += STEPS_PER_CHECKPOINT;
    Stopped.throwIf(stopped);
  }

  int variableCount() {
    return unary.length;
  }

  IndexQueue queueOfAll() {
    IndexQueue all = new IndexQueue(variableCount());
    for (int variable = 0; variable < variableCount(); variable++) {
      all.add(variable);
    }
    return all;
  }

  int size(int variable) {
    return unary[variable].length;
  }

  int[] sizes(int[] variables) {
    int[] sizes = new int[variables.length];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = size(variables[k]);
    }
    return sizes;
  }

  /** Whether a variable is still there and may be rewritten. */
  boolean isOpen(int variable) {
    return !gone[variable] && !frozen[variable];
  }

  /** Whether a variable is open, and all that it costs is in factors. */
  boolean isInFactorsOnly(int variable) {
    return isOpen(variable) && !globals.read(variable);
  }

  /** Whether every function is a factor. */
  boolean isAllFactors() {
    return large.isEmpty() && globals.isEmpty();
  }

  /** At least the number of a variable's factors, at no cost. */
  int roughDegree(int variable) {
    return factorsOf.get(variable).size();
  }

  /**
   * Whether a variable has so many factors that looking through them again and again would be
   * quadratic.
   */
  boolean isBusy(int variable) {
    return roughDegree(variable) > 512;
  }

  long plus(long a, long b) {
    return Math.min(top, a + b);
  }

  /** A copy of the list of factors of two or more variables. */
  List<Factor> factors() {
    return new ArrayList<>(purged(factors));
  }

  /** A variable's factors of two or more variables, until the draft next changes. */
  List<Factor> factorsOf(int variable) {
    return purged(factorsOf.get(variable));
  }

  /** Dropping is lazy, or a variable in many factors would make it quadratic. */
  private static List<Factor> purged(List<Factor> list) {
    int kept = 0;
    for (int k = 0; k < list.size(); k++) {
      if (!list.get(k).dropped) {
        list.set(kept++, list.get(k));
      }
    }
    while (list.size() > kept) {
      list.remove(list.size() - 1);
    }
    return list;
  }

  void add(Factor factor) {
    if (factor.scope.length == 0) {
      constant = plus(constant, factor.costs[0]);
    } else if (factor.scope.length == 1) {
      long[] costs = unary[factor.scope[0]];
      for (int value = 0; value < costs.length; value++) {
        costs[value] = plus(costs[value], factor.costs[value]);
      }
    } else if (!factor.isZero()) {
      factors.add(factor);
      for (int variable : factor.scope) {
        factorsOf.get(variable).add(factor);
      }
    }
  }

  void replace(Factor old, Factor factor) {
    old.drop();
    add(factor);
  }

  /** Takes away a variable whose factors and unary costs have been accounted for. */
  void retire(int variable, Reduction.PostsolveStep step) {
    gone[variable] = true;
    postsolve.add(step);
  }

  /**
   * Shrinks an open variable's domain to the values that are not forbidden, and takes the variable
   * away if that leaves one. Returns whether anything changed.
   */
  boolean compact(int variable) {
    int[] kept = allowedValues(variable);
    if (kept.length == size(variable) && kept.length > 1) {
      return false;
    }
    for (Factor factor : new ArrayList<>(factorsOf(variable))) {
      replace(factor, restricted(factor, variable, kept));
    }
    long[] costs = new long[kept.length];
    int[] originals = new int[kept.length];
    for (int k = 0; k < kept.length; k++) {
      costs[k] = unary[variable][kept[k]];
      originals[k] = originalValues[variable][kept[k]];
    }
    unary[variable] = costs;
    originalValues[variable] = originals;
    postsolve.add(assignment -> assignment[variable] = kept[assignment[variable]]);
    if (kept.length == 1) {
      constant = plus(constant, costs[0]);
      gone[variable] = true;
    }
    return true;
  }

  /** With no value allowed it keeps the first, whose cost then makes the constant the top. */
  private int[] allowedValues(int variable) {
    int[] allowed = new int[size(variable)];
    int count = 0;
    for (int value = 0; value < allowed.length; value++) {
      if (unary[variable][value] < top) {
        allowed[count++] = value;
      }
    }
    return Arrays.copyOf(allowed, Math.max(count, 1));
  }

  private static Factor restricted(Factor factor, int variable, int[] kept) {
    int[][] steps = factor.steps(factor.scope, factor.sizes);
    int position = factor.position(variable);
    steps[position] = new int[kept.length];
    for (int k = 0; k < kept.length; k++) {
      steps[position][k] = kept[k] * factor.stride(variable);
    }
    Factor smaller = factor.read(factor.scope, steps);
    return kept.length > 1
        ? smaller
        : new Factor(
            without(factor.scope, position), without(smaller.sizes, position), smaller.costs);
  }

  static int[] without(int[] array, int position) {
    int[] shorter = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, position + 1, shorter, position, shorter.length - position);
    return shorter;
  }

  /** The scopes of all functions of two or more variables. */
  List<int[]> scopes() {
    List<int[]> scopes = new ArrayList<>();
    for (Factor factor : factors()) {
      scopes.add(factor.scope);
    }
    for (CostFunction function : large) {
      scopes.add(function.scope());
    }
    globals.addScopes(scopes, gone);
    return scopes;
  }

  /** The problem as it stands, with the way back. */
  Reduction finish() {
    ProblemBuilder builder = Problem.builder(Structures.boundedSum(top));
    int[] indices = new int[variableCount()];
    int[] remaining = new int[variableCount()];
    int count = 0;
    for (int variable = 0; variable < indices.length; variable++) {
      if (!gone[variable]) {
        remaining[count] = variable;
        indices[variable] = count++;
        builder.variable(size(variable));
        builder.add(
            new int[] {indices[variable]},
            CostTable.dense(new int[] {size(variable)}, unary[variable]));
      }
    }
    builder.add(new int[0], CostTable.dense(new int[0], new long[] {constant}));
    for (Factor factor : factors()) {
      checkpoint();
      builder.add(renamed(factor.scope, indices), CostTable.dense(factor.sizes, factor.costs));
    }
    for (CostFunction function : large) {
      builder.add(renamed(function.scope(), indices), function.table());
    }
    globals.addTo(builder, indices, gone, this::checkpoint);
    return new Reduction(
        builder.build(), Arrays.copyOf(remaining, count), originalValues, postsolve, work);
  }

  private static int[] renamed(int[] scope, int[] indices) {
    int[] renamed = new int[scope.length];
    for (int position = 0; position < scope.length; position++) {
      renamed[position] = indices[scope[position]];
    }
    return renamed;
  }
}
