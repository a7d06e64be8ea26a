package org.arcbound.engine.closure;

import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Variable;
import org.jspecify.annotations.Nullable;

/** Words moves in the problem's own names, if anyone is listening. */
final class Trace {
  private final Problem problem;
  private final @Nullable Consumer<String> listener;

  Trace(Problem problem, @Nullable Consumer<String> listener) {
    this.problem = problem;
    this.listener = listener;
  }

  static Trace silent(Problem problem) {
    return new Trace(problem, null);
  }

  static String name(CostFunction function, Problem problem) {
    StringJoiner name =
        new StringJoiner(", ", (function.name().isEmpty() ? "c" : function.name()) + "(", ")");
    for (int variable : function.scope()) {
      name.add(problem.variables().get(variable).name());
    }
    return name.toString();
  }

  boolean isSilent() {
    return listener == null;
  }

  void project(CostFunction from, int variable, int value, long amount) {
    say(() -> "project " + cost(amount) + " from " + name(from) + " to " + value(variable, value));
  }

  void extend(CostFunction into, int variable, int value, long amount) {
    say(() -> "extend " + cost(amount) + " from " + value(variable, value) + " to " + name(into));
  }

  void raise(CostFunction function, int[] tuple, long cost) {
    say(() -> "raise " + name(function) + " at " + tuple(function, tuple) + " to " + cost(cost));
  }

  void say(Supplier<String> line) {
    if (listener != null) {
      listener.accept(line.get());
    }
  }

  String name(CostFunction function) {
    return name(function, problem);
  }

  String value(int index, int value) {
    Variable<?> variable = problem.variables().get(index);
    return variable.name() + "=" + variable.values().get(value);
  }

  private String tuple(CostFunction function, int[] tuple) {
    StringJoiner values = new StringJoiner(", ");
    for (int position = 0; position < tuple.length; position++) {
      values.add(value(function.variable(position), tuple[position]));
    }
    return values.toString();
  }

  private String cost(long valuation) {
    return problem.structure().format(valuation);
  }
}
