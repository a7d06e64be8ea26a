package org.arcbound.engine.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.arcbound.engine.general.CheckedStructure;
import org.arcbound.engine.general.CurrentFunction;
import org.arcbound.engine.general.Storage;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Cells;
import org.arcbound.engine.valuation.ValuationStructure;

/**
 * A valued CSP as the paper has it, with its four moves. Unlike a search's network it never removes
 * a value, assigns a variable or gathers cost in c∅. All unary functions of a variable are one.
 */
final class Vcsp implements Storage {
  /** A function of two or more variables, seen from one of them. */
  record Arc(int index, CostFunction source, CurrentFunction function, int position) {
    int head() {
      return function.variable(position);
    }
  }

  private final Problem problem;
  private final ValuationStructure structure;
  private final Trace trace;
  private final long[][] unary;
  private final List<List<Arc>> functions = new ArrayList<>();
  private final List<List<Arc>> arcsOnto = new ArrayList<>();
  private long constant;

  Vcsp(Problem problem, Trace trace) {
    this.problem = problem;
    this.trace = trace;
    structure = new CheckedStructure(problem.structure());
    unary = new long[problem.variableCount()][];
    for (int variable = 0; variable < unary.length; variable++) {
      unary[variable] = new long[problem.domainSize(variable)];
      arcsOnto.add(new ArrayList<>());
    }
    problem.functions().forEach(this::include);
  }

  private void include(CostFunction source) {
    if (source.arity() == 0) {
      constant = plus(constant, source.table().cost(new int[0]));
    } else if (source.arity() == 1) {
      long[] row = unary[source.variable(0)];
      Arrays.setAll(row, a -> plus(row[a], source.table().cost(new int[] {a})));
    } else {
      Equivalent.requireWalkable(source.table(), source, problem);
      CurrentFunction function = new CurrentFunction(source, structure, this);
      List<Arc> arcs = new ArrayList<>();
      for (int position = 0; position < source.arity(); position++) {
        arcs.add(new Arc(functions.size(), source, function, position));
        arcsOnto.get(source.variable(position)).add(arcs.get(position));
      }
      functions.add(arcs);
    }
  }

  private long plus(long a, long b) {
    return structure.combine(a, Math.min(b, structure.top()));
  }

  ValuationStructure structure() {
    return structure;
  }

  int variableCount() {
    return unary.length;
  }

  int size(int variable) {
    return unary[variable].length;
  }

  /** The arcs of each function of two or more variables, by position. */
  List<List<Arc>> functions() {
    return functions;
  }

  /** The arcs of an arc's function, itself included. */
  List<Arc> siblings(Arc arc) {
    return functions.get(arc.index());
  }

  List<Arc> arcsOnto(int variable) {
    return arcsOnto.get(variable);
  }

  /** AC-Project, which is Project unless the unary cost would not notice. */
  boolean project(Arc arc, int value) {
    return project(arc, value, structure.top());
  }

  /** AC-Project of no more than an amount. */
  boolean project(Arc arc, int value, long most) {
    long amount = Math.min(most, arc.function().minimum(arc.position(), value));
    if (!isRaisedBy(arc.head(), value, amount)) {
      return false;
    }
    unary[arc.head()][value] = plus(unary[arc.head()][value], amount);
    arc.function().subtract(arc.position(), value, amount);
    trace.project(arc.source(), arc.head(), value, amount);
    return true;
  }

  /** Extend. Returns the amount. */
  long extend(Arc arc, int value) {
    long amount = unary[arc.head()][value];
    if (amount > 0) {
      arc.function().add(arc.position(), value, amount);
      unary[arc.head()][value] = structure.difference(amount, amount);
      trace.extend(arc.source(), arc.head(), value, amount);
    }
    return amount;
  }

  /** AC-Extend. Returns whether a tuple rose. */
  boolean raise(Arc arc, int value, Consumer<int[]> raised) {
    CurrentFunction function = arc.function();
    return function.raise(
        arc.position(),
        value,
        tuple -> {
          trace.raise(arc.source(), tuple, function.cost(tuple));
          raised.accept(tuple);
        });
  }

  boolean isRaisedBy(int variable, int value, long amount) {
    return plus(unary[variable][value], amount) > unary[variable][value];
  }

  /** Whether each value of the head has a tuple that adds nothing, other unary costs included. */
  boolean isFullySupported(Arc arc) {
    for (int a = 0; a < size(arc.head()); a++) {
      if (isRaisedBy(arc.head(), a, arc.function().fullMinimum(arc.position(), a))) {
        return false;
      }
    }
    return true;
  }

  long leastUnaryCost(int variable) {
    return Arrays.stream(unary[variable]).min().orElseThrow();
  }

  long fmin() {
    long sum = constant;
    for (int variable = 0; variable < unary.length; variable++) {
      sum = plus(sum, leastUnaryCost(variable));
    }
    for (List<Arc> arcs : functions) {
      sum = plus(sum, arcs.get(0).function().minimum());
    }
    return sum;
  }

  /** The problem as it stands. */
  Problem toProblem() {
    Equivalent equivalent = new Equivalent(problem);
    equivalent.addConstant(constant);
    for (int variable = 0; variable < unary.length; variable++) {
      equivalent.addUnary(variable, unary[variable]);
    }
    for (List<Arc> arcs : functions) {
      CostFunction source = arcs.get(0).source();
      equivalent.add(source, source.scope(), arcs.get(0).function()::cost);
    }
    return equivalent.build();
  }

  Closure toClosure() {
    return new Closure(fmin(), this::toProblem);
  }

  @Override
  public int nextValue(int variable, int from) {
    return from < size(variable) ? from : -1;
  }

  @Override
  public long unaryCost(int variable, int value) {
    return unary[variable][value];
  }

  @Override
  public Cells newCells(int count) {
    long[] cells = new long[count];
    return new Cells() {
      @Override
      public long get(int index) {
        return cells[index];
      }

      @Override
      public void set(int index, long value) {
        cells[index] = value;
      }
    };
  }
}
