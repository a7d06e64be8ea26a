package org.arcbound.experiments;

import java.io.IOException;
import java.math.BigDecimal;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Plugin;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;
import org.arcbound.solver.Plugins;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Our solver with one bound and a pair of orders.
 *
 * @param given the bound itself, or null if its name finds it
 */
record Configuration(
    String bound, @Nullable LowerBound given, String variableOrder, String valueOrder)
    implements Contender {
  @Override
  public String name() {
    return bound + "/" + variableOrder + "/" + valueOrder;
  }

  @Override
  public String digest(ClassLoader plugins) throws IOException {
    var unused = configure(Solver.create(), plugins); // Refuses a misspelt name.
    Digest digest = new Digest();
    if (given == null) {
      addCode(digest, LowerBound.class, bound, plugins);
    } else {
      digest.addCode(given.getClass());
    }
    addCode(digest, VariableOrder.class, variableOrder, plugins);
    addCode(digest, ValueOrder.class, valueOrder, plugins);
    return digest.finish();
  }

  /** The version stands for the built-in ones, whose bytes differ from one packaging to another. */
  private static void addCode(
      Digest digest, Class<? extends Plugin> kind, String name, ClassLoader plugins)
      throws IOException {
    for (Plugin plugin : Plugins.all(kind, plugins)) {
      String home = plugin.getClass().getPackageName();
      boolean builtIn =
          home.equals("org.arcbound.bounds") || home.equals("org.arcbound.heuristics");
      if (plugin.name().equals(name) && !builtIn) {
        digest.addCode(plugin.getClass());
      }
    }
  }

  private Solver configure(Solver plain, ClassLoader plugins) {
    Solver solver =
        plain.withPlugins(plugins).withVariableOrder(variableOrder).withValueOrder(valueOrder);
    return given == null ? solver.withBound(bound) : solver.withBound(given);
  }

  @Override
  public Row solve(Problem problem, Conditions conditions, ClassLoader plugins, Row row) {
    Result result = configure(conditions.solver(), plugins).solve(problem);
    Row.Status status = Row.Status.valueOf(result.status().name());
    Row solved =
        row.with(status).withEffort(result.statistics().nodes(), result.statistics().time());
    if (status == Row.Status.INFEASIBLE) {
      return solved;
    }
    BigDecimal dualBound = result.dualBound();
    if (result.best().isPresent()) {
      // Not Solution.cost(): equally good solutions may differ in digits that the solver never saw.
      BigDecimal cost = problem.objective().cost(result.best().get().valuation());
      solved = solved.with(Column.COST, cost);
      dualBound = status == Row.Status.OPTIMAL ? cost : dualBound;
    }
    return solved
        .with(Column.ROOT_BOUND, result.statistics().rootBound())
        .with(Column.DUAL_BOUND, dualBound);
  }
}
