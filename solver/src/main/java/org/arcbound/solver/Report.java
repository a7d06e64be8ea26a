package org.arcbound.solver;

import java.time.Duration;
import java.util.OptionalInt;
import org.arcbound.engine.graph.TreeDecomposition;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.plugin.Plugin;
import org.arcbound.engine.search.Limits;
import org.arcbound.engine.search.Strategy;
import org.jspecify.annotations.Nullable;

/** Collects a solve's statistics as it goes. Any thread may read them. */
final class Report {
  private final Problem problem;
  private final Limits limits;
  private String bound;
  private String variableOrder;
  private String valueOrder;
  private @Nullable KernelChoice kernel;
  private OptionalInt width = OptionalInt.empty();
  private long rootBound;
  private int removedVariables;
  private long removedValues;

  Report(Settings settings, Problem problem, Limits limits) {
    this.problem = problem;
    this.limits = limits;
    bound = name(settings.bound);
    variableOrder = name(settings.variableOrder);
    valueOrder = name(settings.valueOrder);
  }

  private static String name(@Nullable Plugin plugin) {
    return plugin == null ? Plugins.AUTO : plugin.name();
  }

  synchronized void presolved(int removedVariables, long removedValues) {
    this.removedVariables = removedVariables;
    this.removedValues = removedValues;
  }

  synchronized void searching(Strategy strategy, KernelChoice kernel) {
    bound = strategy.bound().name();
    variableOrder = strategy.variableOrder().name();
    valueOrder = strategy.valueOrder().name();
    TreeDecomposition tree = strategy.decomposition();
    width = tree == null ? OptionalInt.empty() : OptionalInt.of(tree.width());
    this.kernel = kernel;
  }

  /** Hears that the variables left to search were all eliminated after all. */
  synchronized void eliminated(int orderWidth) {
    removedVariables = problem.variableCount();
    removedValues = 0;
    width = OptionalInt.of(orderWidth);
  }

  synchronized void rootBound(long valuation) {
    rootBound = valuation;
  }

  synchronized Statistics statistics() {
    return new Statistics(
        limits.nodes(),
        Duration.ofNanos(limits.elapsedNanos()),
        problem.objective().cost(rootBound),
        bound,
        variableOrder,
        valueOrder,
        kernel == null ? Kernel.PLAIN : kernel.inUse(),
        removedVariables,
        removedValues,
        width);
  }
}
