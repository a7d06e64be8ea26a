package org.arcbound.solver;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;
import org.arcbound.solver.presolve.Step;
import org.jspecify.annotations.Nullable;

/** What a {@link Solver} was told. A solver changes only a fresh copy, before it is published. */
final class Settings {
  ClassLoader plugins = Settings.class.getClassLoader();

  /** Null leaves the choice to "auto", here and for the two orders. */
  @Nullable LowerBound bound;

  @Nullable VariableOrder variableOrder;
  @Nullable ValueOrder valueOrder;
  Set<Technique> techniques = EnumSet.allOf(Technique.class);
  Kernel kernel = Kernel.AUTO;
  int threads = 1;
  long seed;
  long timeLimitNanos = Long.MAX_VALUE;
  long nodeLimit = Long.MAX_VALUE;
  double gap;
  @Nullable BigDecimal upperBound;
  int solutions = 1;
  Map<Variable<?>, Integer> hints = Map.of();
  Map<Variable<?>, Integer> pins = Map.of();
  @Nullable Consumer<? super Result> listener;

  /**
   * The work, a tenth of a second or so, after which a search can pay for more threads and
   * networks.
   */
  long headStart = 10_000_000;

  /** The most records of a tree decomposition per thread. One takes a few hundred bytes. */
  long cacheSize = Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 1024);

  /** The fewest nodes that best-first search grants a dive. */
  long smallestDive = 16;

  /** Whether to use clusters even where they would not pay, as tests on small problems must. */
  boolean alwaysDecomposes;

  Settings copy() {
    Settings copy = new Settings();
    copy.plugins = plugins;
    copy.bound = bound;
    copy.variableOrder = variableOrder;
    copy.valueOrder = valueOrder;
    copy.techniques = EnumSet.copyOf(techniques);
    copy.kernel = kernel;
    copy.threads = threads;
    copy.seed = seed;
    copy.timeLimitNanos = timeLimitNanos;
    copy.nodeLimit = nodeLimit;
    copy.gap = gap;
    copy.upperBound = upperBound;
    copy.solutions = solutions;
    copy.hints = hints;
    copy.pins = pins;
    copy.listener = listener;
    copy.headStart = headStart;
    copy.cacheSize = cacheSize;
    copy.smallestDive = smallestDive;
    copy.alwaysDecomposes = alwaysDecomposes;
    return copy;
  }

  /** The valuation that solutions of this problem have to undercut. */
  long upperBound(Problem problem) {
    return upperBound == null
        ? problem.top()
        : Math.min(problem.top(), problem.objective().valuation(upperBound));
  }

  /** These settings for a part given by decisions, which clusters and probes would not keep to. */
  Settings forOnePart() {
    Settings part = copy();
    part.techniques.retainAll(Set.of(Technique.BEST_FIRST));
    return part;
  }

  /** The steps of presolve that are allowed, and safe for the number of solutions wanted. */
  Set<Step> presolveSteps() {
    Set<Step> steps = EnumSet.noneOf(Step.class);
    for (Step step : Step.values()) {
      if (uses(Technique.valueOf(step.name())) && (solutions == 1 || step.keepsEverySolution())) {
        steps.add(step);
      }
    }
    return steps;
  }

  /** Whether a technique is allowed that needs an elimination order. */
  boolean usesGraph() {
    return solutions == 1
        && (uses(Technique.ELIMINATION)
            || uses(Technique.COMPONENTS)
            || uses(Technique.DECOMPOSITION));
  }

  boolean uses(Technique technique) {
    return techniques.contains(technique);
  }
}
