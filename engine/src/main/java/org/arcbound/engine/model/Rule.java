package org.arcbound.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What a user thinks of as one constraint: all the functions that share a name, or one function
 * that has none. Explanations and conflicts speak of rules.
 *
 * @param name the functions' name, or a description such as "function 3 on (x0, x2)"
 * @param functions their indices in {@link Problem#functions()}
 */
public record Rule(String name, List<Integer> functions) {
  /** Copies the list. */
  public Rule {
    functions = List.copyOf(functions);
  }

  /** The rules of a problem, in the order of their first functions. */
  public static List<Rule> allOf(Problem problem) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < problem.functions().size(); index++) {
      groups.computeIfAbsent(nameOf(problem, index), name -> new ArrayList<>()).add(index);
    }
    List<Rule> rules = new ArrayList<>();
    groups.forEach((name, functions) -> rules.add(new Rule(name, functions)));
    return List.copyOf(rules);
  }

  private static String nameOf(Problem problem, int index) {
    CostFunction function = problem.functions().get(index);
    if (!function.name().isEmpty()) {
      return function.name();
    }
    StringJoiner scope = new StringJoiner(", ", " on (", ")").setEmptyValue("");
    for (int position : function.scope()) {
      Variable<?> variable = problem.variables().get(position);
      if (!variable.isHidden()) {
        scope.add(variable.name());
      }
    }
    return "function " + index + scope;
  }
}
