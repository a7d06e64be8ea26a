package org.arcbound.solver.modelling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.Variable;

/** What a model holds, shared by its priority levels, and the way from there to a problem. */
final class Rulebook {
  private final Units units;
  private final ProblemBuilder visible;
  private final Map<String, Variable<?>> variables = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Penalties, Penalties> distinctTables = new HashMap<>();
  private final Ledger ledger = new Ledger();

  private record Entry(Draft draft, int level) {}

  private record Weighted(Penalties penalties, long weight) {}

  Rulebook(Units units) {
    this.units = units;
    visible = Problem.builder(units.structure());
  }

  Units units() {
    return units;
  }

  <T> Variable<T> declare(String name, Function<ProblemBuilder, Variable<T>> declaration) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A variable needs a name");
    }
    if (variables.containsKey(name)) {
      throw new IllegalArgumentException("There is a variable \"" + name + "\" already");
    }
    Variable<T> variable = declaration.apply(visible);
    variables.put(name, variable);
    return variable;
  }

  /** Starts a rule on these variables. */
  Draft draft(String name, List<? extends Variable<?>> scope) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("The rule on " + scope + " needs a name");
    }
    Draft draft = new Draft(name);
    for (Variable<?> variable : scope) {
      if (variable == null) {
        throw draft.mistake("one of its variables is null: " + scope);
      }
      if (!variable.equals(variables.get(variable.name()))) {
        throw draft.mistake("variable \"" + variable + "\" belongs to another model");
      }
    }
    return draft;
  }

  void addHard(Draft draft) {
    add(draft, 0);
  }

  void addSoft(Draft draft, int level) {
    if (draft.factors().isEmpty()) {
      draft.addConstant(0); // Even a rule that cannot cost anything shows its level.
    }
    if (units.isDecimal()) {
      ledger.enter(draft, level);
    }
    add(draft, level);
  }

  private void add(Draft draft, int level) {
    draft.factors().replaceAll(this::shared);
    entries.add(new Entry(draft, level));
  }

  private Draft.Factor shared(Draft.Factor factor) {
    return new Draft.Factor(
        factor.scope(), distinctTables.computeIfAbsent(factor.penalties(), Function.identity()));
  }

  /** Hidden variables come after all visible ones, so that those keep their indices. */
  Problem build() {
    ProblemBuilder builder = visible.build().withoutFunctions().objective(units.objective(ledger));
    Map<Integer, Long> weights = ledger.weights();
    Map<Weighted, CostTable> tables = new HashMap<>();
    for (Entry entry : entries) {
      List<Variable<Integer>> hidden =
          entry.draft.hiddenSizes().stream().map(builder::hiddenVariable).toList();
      for (Draft.Factor factor : entry.draft.factors()) {
        int[] scope =
            factor.scope().stream().map(v -> v >= 0 ? v : hidden.get(-1 - v).index()).toArray();
        Weighted table = new Weighted(factor.penalties(), weights.getOrDefault(entry.level, 1L));
        builder.add(
            entry.draft.name(),
            scope,
            tables.computeIfAbsent(table, key -> key.penalties.toTable(key.weight)));
      }
    }
    return builder.build();
  }
}
