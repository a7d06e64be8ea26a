package org.arcbound.instances.xcsp;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.instances.table.Tables;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.Numbers;

/** Reads XCSP 2.0 and 2.1. In a WCSP, a constraint without costs of its own is hard. */
final class Xcsp2Reader {
  private record Predicate(List<String> formals, String expression) {}

  private final Csp csp;
  private final Map<String, Domain> domains = new HashMap<>();
  private final Map<String, Relation> relations = new HashMap<>();
  private final Map<String, Predicate> predicates = new HashMap<>();

  private Xcsp2Reader(Csp csp) {
    this.csp = csp;
  }

  static void read(Element instance, ProblemBuilder problem) {
    Element presentation = instance.child("presentation");
    String type = presentation.attribute("type", "CSP");
    if (!type.equals("CSP") && !type.equals("WCSP")) {
      throw presentation.fault("has the type " + BadInput.quote(type) + ", which is not supported");
    }
    instance.only("presentation", "domains", "variables", "relations", "predicates", "constraints");
    problem.name(presentation.attribute("name", "").replace("?", ""));
    Xcsp2Reader reader = new Xcsp2Reader(new Csp(problem, type.equals("WCSP")));
    each(instance, "domain", "nbDomains", reader::domain);
    each(instance, "variable", "nbVariables", reader::variable);
    each(instance, "relation", "nbRelations", reader::relation);
    each(instance, "predicate", "nbPredicates", reader::predicate);
    each(instance, "constraint", "nbConstraints", reader::constraint);
    instance.child("constraints").visit(constraints -> totals(constraints, problem));
  }

  private static void each(Element instance, String kind, String count, Consumer<Element> reader) {
    Element section = instance.optional(kind + "s").orElse(null);
    if (section != null) {
      section.confirm(count, section.only(kind).size());
      section.children.forEach(member -> member.visit(reader));
    }
  }

  private static void totals(Element constraints, ProblemBuilder problem) {
    if (constraints.has("initialCost")) {
      long initial = cost(constraints.attribute("initialCost"));
      problem.add("initialCost", new int[0], Tables.constant(initial));
    }
    Tables.limit(problem, cost(constraints.attribute("maximalCost", "infinity")));
  }

  private static long cost(String word) {
    boolean infinite = Numbers.isInfinite(word);
    long cost = infinite ? CostTable.FORBIDDEN : Numbers.integer(word, "a cost");
    if (word.startsWith("-")) {
      throw new BadInput("the cost " + word + " is negative");
    }
    return cost;
  }

  private static <T> void define(Map<String, T> defined, Element element, T definition) {
    if (defined.put(element.attribute("name"), definition) != null) {
      throw element.fault(BadInput.quote(element.attribute("name")) + " is defined twice");
    }
  }

  private void domain(Element element) {
    Domain domain = csp.domain(element.text());
    element.confirm("nbValues", domain.size());
    define(domains, element, domain);
  }

  private void variable(Element element) {
    Domain domain = domains.get(element.attribute("domain"));
    if (domain == null) {
      throw new BadInput("there is no domain " + BadInput.quote(element.attribute("domain")));
    }
    csp.declare(element.attribute("name"), domain);
  }

  private void relation(Element element) {
    String semantics = element.attribute("semantics");
    boolean soft = semantics.equals("soft");
    long defaultCost =
        switch (semantics) {
          case "soft" -> cost(element.attribute("defaultCost"));
          case "supports" -> csp.violation();
          case "conflicts" -> 0;
          default ->
              throw new BadInput(
                  "the semantics " + BadInput.quote(semantics) + " is not supported");
        };
    int arity = Numbers.smallInteger(element.attribute("arity"), "the arity");
    Relation relation = new Relation(arity, defaultCost);
    long cost = soft ? -1 : csp.violation() - defaultCost;
    for (String tuple : Splitter.on('|').trimResults().omitEmptyStrings().split(element.text())) {
      int colon = soft ? tuple.indexOf(':') : -1;
      if (colon >= 0) {
        cost = cost(tuple.substring(0, colon).strip());
      } else if (cost < 0) {
        throw new BadInput("the first tuple of a soft relation needs a cost, as in 5:0 1");
      }
      relation.add(Element.words(tuple.substring(colon + 1)), cost);
    }
    element.confirm("nbTuples", relation.size());
    define(relations, element, relation);
  }

  private void predicate(Element element) {
    element.only("parameters", "expression");
    List<String> words = Element.words(element.child("parameters").text());
    List<String> formals = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      if (!words.get(i).equals("int")
          || i + 1 == words.size()
          || formals.contains(words.get(i + 1))) {
        throw new BadInput("formal parameters are distinct and read \"int X int Y\"");
      }
      formals.add(words.get(i + 1));
    }
    // Its other notations, if any, say the same.
    String expression = element.child("expression").child("functional").text();
    define(predicates, element, new Predicate(formals, expression));
  }

  private void constraint(Element element) {
    String name = element.attribute("name", "");
    String reference = element.attribute("reference");
    int[] scope = csp.scope(Element.words(element.attribute("scope")));
    element.confirm("arity", scope.length);
    Relation relation = relations.get(reference);
    Predicate predicate = predicates.get(reference);
    if (relation != null) {
      element.only();
      csp.extension(name, scope, relation);
    } else if (predicate != null) {
      intension(name, predicate, parameters(element));
    } else if (reference.equalsIgnoreCase("global:allDifferent")) {
      boolean bare = element.only("parameters").isEmpty();
      csp.allDifferent(name, bare ? scope : csp.scope(parameters(element)));
    } else if (reference.startsWith("global:")) {
      throw new BadInput("the constraint " + BadInput.quote(reference) + " is not supported");
    } else {
      throw new BadInput("there is no relation or predicate " + BadInput.quote(reference));
    }
  }

  private static List<String> parameters(Element constraint) {
    constraint.only("parameters");
    String text = constraint.child("parameters").text();
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    return Element.words(bracketed ? text.substring(1, text.length() - 1) : text);
  }

  private void intension(String name, Predicate predicate, List<String> actuals) {
    List<String> formals = predicate.formals();
    if (actuals.size() != formals.size()) {
      throw new BadInput(
          "the predicate takes " + formals.size() + " parameters, but is given " + actuals.size());
    }
    csp.intension(
        name,
        predicate.expression(),
        word -> formals.contains(word) ? actuals.get(formals.indexOf(word)) : word);
  }
}
