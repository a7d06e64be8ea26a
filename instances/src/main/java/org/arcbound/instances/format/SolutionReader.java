package org.arcbound.instances.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Variable;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.LooseJson;
import org.arcbound.instances.text.Numbers;
import org.arcbound.instances.text.Text;
import org.arcbound.instances.text.Tokens;

/** Reads values for a problem's visible variables, from our JSON or toulbar2's three layouts. */
public final class SolutionReader {
  /** The version of the JSON layout. */
  public static final int VERSION = 1;

  private final Problem problem;
  private final List<Variable<?>> visible = new ArrayList<>();
  private final Map<String, Variable<?>> byName = new HashMap<>();
  private final Map<Variable<?>, Object> named = new LinkedHashMap<>();

  private SolutionReader(Problem problem) {
    this.problem = problem;
    for (Variable<?> variable : problem.variables()) {
      byName.putIfAbsent(variable.name(), variable);
      if (!variable.isHidden()) {
        visible.add(variable);
      }
    }
  }

  /** The values that a text gives. Only a text with names may leave variables out. */
  public static Map<Variable<?>, Object> read(Text text, Problem problem) {
    SolutionReader reader = new SolutionReader(problem);
    Tokens tokens = new Tokens(text);
    LooseJson json = new LooseJson(text);
    boolean isJson = tokens.peek() == '{';
    try {
      return isJson ? reader.json(json) : reader.plain(tokens);
    } catch (BadInput e) {
      throw e.at(isJson ? json.line(json.mark()) : tokens.line());
    }
  }

  private Map<Variable<?>, Object> plain(Tokens tokens) {
    List<String> unnamed = new ArrayList<>();
    while (tokens.hasNext()) {
      String word = tokens.word("a value");
      int equals = word.indexOf('=');
      if (equals > 0) {
        assign(word.substring(0, equals), word.substring(equals + 1));
      } else {
        unnamed.add(word);
      }
    }
    if (!named.isEmpty() && !unnamed.isEmpty()) {
      throw new BadInput("expected NAME=VALUE, but found " + BadInput.quote(unnamed.get(0)));
    }
    return named.isEmpty() ? inOrder(unnamed) : named;
  }

  private Map<Variable<?>, Object> json(LooseJson json) {
    List<String> values = null;
    boolean hasAssignment = false;
    json.open("an object");
    while (!json.closes()) {
      String field = json.word("a field");
      if (field.equals("values") && json.atOpen()) {
        values = words(json);
      } else if (field.equals("assignment") && json.atOpen()) {
        assignment(json);
        hasAssignment = true;
      } else if (field.equals("version")) {
        requireKnown(json.word("a version"));
      } else {
        json.skipValue();
      }
    }
    if (!json.atEnd()) {
      throw json.unexpected("the end of the file").in("surplus content");
    } else if (!hasAssignment && values == null) {
      throw new BadInput("it holds no solution: there is neither \"values\" nor \"assignment\"");
    } else if (values != null && (!hasAssignment || values.size() == visible.size())) {
      return agreeing(inOrder(values));
    }
    return named;
  }

  private static void requireKnown(String version) {
    if (!version.equals(Integer.toString(VERSION))) {
      throw new BadInput(
          "version " + BadInput.quote(version) + " is not supported; this reads " + VERSION);
    }
  }

  private static List<String> words(LooseJson json) {
    List<String> words = new ArrayList<>();
    json.open("a list");
    while (!json.closes()) {
      words.add(json.word("a value index"));
    }
    return words;
  }

  private void assignment(LooseJson json) {
    json.open("an object");
    while (!json.closes()) {
      assign(json.word("a variable"), json.word("a value"));
    }
  }

  private Map<Variable<?>, Object> agreeing(Map<Variable<?>, Object> inOrder) {
    named.forEach(
        (variable, value) -> {
          if (!value.equals(inOrder.get(variable))) {
            throw new BadInput(
                "\"values\" and \"assignment\" disagree on "
                    + BadInput.quote(variable.name())
                    + "; remove the one that is out of date");
          }
        });
    return inOrder;
  }

  /** A solution of a converted file also lists the hidden variables, which are passed over. */
  private Map<Variable<?>, Object> inOrder(List<String> words) {
    if (words.size() != visible.size() && words.size() != problem.variableCount()) {
      throw new BadInput(
          "it holds "
              + words.size()
              + " values, but the problem has "
              + visible.size()
              + " variables");
    }
    Map<Variable<?>, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < visible.size(); i++) {
      Variable<?> variable = visible.get(i);
      String word = words.get(words.size() == visible.size() ? i : variable.index());
      values.put(variable, isIndex(word) ? byIndex(variable, word) : byText(variable, word));
    }
    return values;
  }

  private void assign(String name, String value) {
    Variable<?> variable = byName.get(name);
    if (variable == null) {
      throw new BadInput("the problem has no variable " + BadInput.quote(name));
    } else if (!variable.isHidden() && named.put(variable, byText(variable, value)) != null) {
      throw new BadInput("variable " + BadInput.quote(name) + " is given twice");
    }
  }

  private static boolean isIndex(String word) {
    return !word.isEmpty() && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static Object byIndex(Variable<?> variable, String word) {
    long index = Numbers.integer(word, "a value index");
    if (index >= variable.size()) {
      throw new BadInput(
          "variable "
              + BadInput.quote(variable.name())
              + " has value indices 0 to "
              + (variable.size() - 1)
              + ", not "
              + index);
    }
    return variable.values().get((int) index);
  }

  /** Where a name must not start with a digit, toulbar2 and our cfn put a v before a number. */
  private static Object byText(Variable<?> variable, String word) {
    boolean prefixed = word.startsWith("v") && Numbers.startsAsNumber(word.substring(1));
    for (String text : prefixed ? List.of(word, word.substring(1)) : List.of(word)) {
      for (Object value : variable.values()) {
        if (value.toString().equals(text)) {
          return value;
        }
      }
    }
    if (isIndex(word) && !(variable.values().get(0) instanceof Number)) {
      return byIndex(variable, word);
    }
    throw new BadInput(
        "variable " + BadInput.quote(variable.name()) + " has no value " + BadInput.quote(word));
  }
}
