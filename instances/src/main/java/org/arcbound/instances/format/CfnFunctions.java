package org.arcbound.instances.format;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.instances.table.DecimalTable;
import org.arcbound.instances.table.KeywordFunction;
import org.arcbound.instances.table.RealCosts;
import org.arcbound.instances.table.RealTable;
import org.arcbound.instances.table.Tables;
import org.arcbound.instances.table.Term;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.LooseJson;
import org.arcbound.instances.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The functions of a cfn file. They wait until all are read, as one may share a later table. */
final class CfnFunctions implements KeywordFunction.Host {
  private static final class Entry {
    final String name;
    final int[] scope;
    @Nullable RealTable table;
    String source = "";
    int mark;

    Entry(String name, int[] scope, @Nullable RealTable table) {
      this.name = name;
      this.scope = scope;
      this.table = table;
    }
  }

  private final LooseJson json;
  private final boolean tagged;
  private final CfnVariables variables;
  private final ProblemBuilder problem;
  private final RealCosts costs;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Term, Term> orientedTerms = new HashMap<>();
  private String name = "";

  CfnFunctions(
      LooseJson json,
      boolean tagged,
      CfnVariables variables,
      ProblemBuilder problem,
      RealCosts costs) {
    this.json = json;
    this.tagged = tagged;
    this.variables = variables;
    this.problem = problem;
    this.costs = costs;
  }

  /** Reads the list of functions, and adds them to the costs. */
  void read() {
    json.open("the list of functions");
    while (!json.closes()) {
      name = json.atOpen() ? "" : json.word("a function or the end of the list");
      try {
        function();
      } catch (BadInput e) {
        throw name.isEmpty() ? e : e.in("function " + BadInput.quote(name));
      }
    }
    shareTables();
  }

  private void function() {
    json.open("a function");
    CfnReader.tag(json, tagged, "scope");
    int[] scope = variables.scope();
    if (!tagged) {
      untagged(scope);
    } else if (json.takes("type")) {
      String keyword = json.word("a type");
      CfnReader.tag(json, true, "params");
      keywordFunction(keyword, scope);
    } else if (json.takes("defaultcost")) {
      BigDecimal defaultCost = cost();
      CfnReader.tag(json, true, "costs");
      listedTable(scope, defaultCost);
    } else if (!json.takes("costs")) {
      throw json.unexpected("\"costs\", \"defaultcost\" or \"type\"");
    } else if (json.atOpen()) {
      fullTable(scope);
    } else {
      sharedTable(scope, json.word("a list of costs"));
    }
    json.close("the function");
  }

  private void untagged(int[] scope) {
    if (json.atOpen()) {
      fullTable(scope);
      return;
    }
    String word = json.word("costs, a default cost or a type");
    if (!json.atOpen()) {
      sharedTable(scope, word);
    } else if (Numbers.startsAsNumber(word) || Numbers.isInfinite(word)) {
      listedTable(scope, cost(word));
    } else {
      keywordFunction(word, scope);
    }
  }

  private void fullTable(int[] scope) {
    List<@Nullable BigDecimal> all = new ArrayList<>();
    json.open("a list of costs");
    while (!json.closes()) {
      all.add(cost());
    }
    int[] sizes = variables.sizes(scope);
    if (all.size() != Tables.tupleCount(sizes)) {
      throw new BadInput(
          "it lists "
              + all.size()
              + " costs, but needs one for each tuple of the domain sizes "
              + Arrays.toString(sizes));
    }
    entries.add(new Entry(name, scope, DecimalTable.dense(sizes, all)));
  }

  private void listedTable(int[] scope, @Nullable BigDecimal defaultCost) {
    IntArrayList tuples = new IntArrayList();
    Set<IntArrayList> seen = new HashSet<>();
    List<@Nullable BigDecimal> listed = new ArrayList<>();
    json.open("a list of tuples and their costs");
    while (!json.closes()) {
      IntArrayList tuple = new IntArrayList(scope.length);
      for (int variable : scope) {
        tuple.add(variables.value(variable));
      }
      if (!seen.add(tuple)) {
        throw new BadInput("the tuple with the indices " + tuple + " is listed twice");
      }
      tuples.addAll(tuple);
      listed.add(cost());
    }
    listed.add(defaultCost);
    RealTable table = DecimalTable.sparse(variables.sizes(scope), tuples.toIntArray(), listed);
    entries.add(new Entry(name, scope, table));
  }

  private @Nullable BigDecimal cost() {
    BigDecimal plain = json.plainNumber();
    return plain != null ? costs.oriented(plain) : cost(json.word("a cost"));
  }

  private @Nullable BigDecimal cost(String word) {
    if (!Numbers.isInfinite(word)) {
      return costs.oriented(Numbers.decimal(word, "a cost"));
    } else if (word.startsWith("-") && !costs.maximises()) {
      throw new BadInput("a cost of -inf has no meaning when minimising");
    }
    return null;
  }

  private void sharedTable(int[] scope, String source) {
    Entry entry = new Entry(name, scope, null);
    entry.source = source;
    entry.mark = json.mark();
    entries.add(entry);
  }

  /** A name means the nearest later table, or failing that an earlier one. */
  private void shareTables() {
    Map<String, DecimalTable> named = new HashMap<>();
    entries.forEach(entry -> register(entry, named));
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      if (entry.table == null) {
        entry.table = shared(entry, named.get(entry.source));
      }
      register(entry, named);
    }
    for (Entry entry : entries) {
      costs.add(entry.name, entry.scope, requireNonNull(entry.table));
    }
  }

  private static void register(Entry entry, Map<String, DecimalTable> named) {
    if (entry.table instanceof DecimalTable table && !entry.name.isEmpty()) {
      named.put(entry.name, table);
    }
  }

  private DecimalTable shared(Entry entry, @Nullable DecimalTable table) {
    if (table != null && Arrays.equals(table.sizes(), variables.sizes(entry.scope))) {
      return table;
    }
    String fault = table == null ? "which is not a function with a table" : "whose domains differ";
    throw new BadInput(
        json.line(entry.mark),
        "a function shares the costs of " + BadInput.quote(entry.source) + ", " + fault);
  }

  private void keywordFunction(String keyword, int[] scope) {
    json.open("a list of parameters");
    KeywordFunction.add(keyword, scope, variables.sizes(scope), this);
    json.close("the parameters");
  }

  @Override
  public String parameter(String what) {
    String word = json.word(what);
    return word.equals("metric") || word.equals("cost") ? json.word(what) : word;
  }

  @Override
  public int hiddenVariable(int size) {
    return problem.hiddenVariable(size).index();
  }

  @Override
  public void add(int[] scope, Term term) {
    entries.add(new Entry(name, scope, orientedTerms.computeIfAbsent(term, this::oriented)));
  }

  private Term oriented(Term term) {
    BigDecimal weight = term.weight();
    return weight == null ? term : new Term(term.units(), costs.oriented(weight));
  }

  @Override
  public boolean rewards(BigDecimal weight) {
    return costs.oriented(weight).signum() < 0;
  }
}
