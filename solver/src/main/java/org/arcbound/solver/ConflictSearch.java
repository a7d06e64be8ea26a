package org.arcbound.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Objective;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.Rule;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.valuation.Structures;

/**
 * Finds a minimal set of clashing rules by deletion: leave some out, and if the rest still clash,
 * never look at those again. Blocks are left out before single rules, so a small conflict among
 * many rules takes few solves, and the set in hand is a conflict whenever a limit strikes.
 */
final class ConflictSearch {
  private final long start = System.nanoTime();
  private final Settings settings;
  private final Problem problem;
  private final List<Variable<?>> pins;
  private final Map<CostTable, Optional<CostTable>> hardParts = new HashMap<>();

  /** Whether finite costs count too, since they can combine to the top. */
  private boolean withSoftCosts;

  private long nodes;
  private boolean stopped;

  ConflictSearch(Settings settings, Problem problem) {
    this.settings = settings;
    this.problem = problem;
    pins = new ArrayList<>(settings.pins.keySet());
    pins.forEach(problem::indexOf);
    pins.sort(Comparator.comparingInt(Variable::index));
  }

  Optional<Conflict> run() {
    List<Rule> all = Rule.allOf(problem);
    List<Rule> suspects = all.stream().filter(this::isHard).toList();
    Status status = solve(suspects, pins);
    if (isFeasible(status) && softCostsCanReachTop()) {
      withSoftCosts = true;
      suspects = all;
      status = solve(suspects, pins);
    }
    if (status == Status.UNKNOWN) {
      throw new CancellationException("Stopped before it was known whether any rules clash");
    }
    return isFeasible(status) ? Optional.empty() : Optional.of(minimise(suspects));
  }

  private Conflict minimise(List<Rule> suspects) {
    List<Rule> rules = shrink(suspects, some -> solve(some, pins));
    List<Variable<?>> guiltyPins = shrink(pins, some -> solve(rules, some));
    return new Conflict(rules.stream().map(Rule::name).toList(), guiltyPins, !stopped);
  }

  private <T> List<T> shrink(List<T> clashing, Function<List<T>, Status> trial) {
    List<T> kept = clashing;
    int block = kept.size();
    do {
      block = (block + 1) / 2;
      int from = 0;
      while (from < kept.size() && !stopped) {
        List<T> rest = new ArrayList<>(kept);
        rest.subList(from, Math.min(from + block, rest.size())).clear();
        if (trial.apply(rest) == Status.INFEASIBLE) {
          kept = rest;
        } else {
          from += block;
        }
      }
    } while (block > 1);
    return kept;
  }

  private Status solve(List<Rule> rules, List<Variable<?>> pinned) {
    Problem part = restrictTo(rules);
    Settings trial = settings.copy();
    trial.timeLimitNanos = Math.max(0, settings.timeLimitNanos - (System.nanoTime() - start));
    trial.nodeLimit = Math.max(0, settings.nodeLimit - nodes);
    trial.gap = 1; // Any solution will do.
    trial.solutions = 1;
    trial.upperBound = null;
    trial.listener = null;
    trial.pins = new HashMap<>(settings.pins);
    trial.pins.keySet().retainAll(pinned);
    Result result = new Solve(trial, part).run();
    nodes += result.statistics().nodes();
    stopped |= result.status() == Status.UNKNOWN;
    return result.status();
  }

  private Problem restrictTo(List<Rule> rules) {
    ProblemBuilder part = problem.withoutFunctions().objective(Objective.plain());
    if (!withSoftCosts) {
      part.structure(Structures.boundedSum(1));
    }
    for (Rule rule : rules) {
      for (int index : rule.functions()) {
        CostFunction function = problem.functions().get(index);
        Optional<CostTable> table = withSoftCosts ? Optional.of(function.table()) : hardPart(index);
        table.ifPresent(costs -> part.add(function.scope(), costs));
      }
    }
    return part.build();
  }

  private boolean isHard(Rule rule) {
    return rule.functions().stream().anyMatch(index -> hardPart(index).isPresent());
  }

  private Optional<CostTable> hardPart(int function) {
    return hardParts.computeIfAbsent(
        problem.functions().get(function).table(), table -> HardPart.of(table, problem.top()));
  }

  private boolean softCostsCanReachTop() {
    long worst = 0;
    for (CostFunction function : problem.functions()) {
      worst = problem.structure().combine(worst, function.table().ceiling(problem.top()));
    }
    return worst >= problem.top();
  }

  private static boolean isFeasible(Status status) {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }
}
