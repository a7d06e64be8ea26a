package org.arcbound.solver.strategy;

import org.arcbound.bounds.ArcConsistency;
import org.arcbound.bounds.AveragingSweeps;
import org.arcbound.bounds.FullDirectionalArcConsistency;
import org.arcbound.bounds.MinimumCosts;
import org.arcbound.bounds.SweptRoot;
import org.arcbound.bounds.TriangleSweeps;
import org.arcbound.bounds.TrianglesOrEdac;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.CostRange;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.VariableOrder;
import org.arcbound.engine.search.Strategy;
import org.arcbound.heuristics.CheapestValue;
import org.arcbound.heuristics.DomainOverCost;
import org.arcbound.heuristics.DomainOverWeightedDegree;
import org.arcbound.heuristics.SmallestRegret;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what the user has left open, from counts on the problem in hand and never by the clock.
 */
public final class Auto {
  /** The padding of a row and its entry on the trail, in lanes. */
  private static final int ROW_OVERHEAD = 8;

  /** What one record of a tree decomposition takes, and as much again for the rest of a solve. */
  private static final int BYTES_PER_RECORD = 1024;

  private final Options options;
  private final Problem problem;
  private final @Nullable CostRange range;
  private final long cacheSize;

  /** Chooses for a problem, within a budget of memory. */
  public Auto(Options options, Footprint footprint, long bytes) {
    this.options = options;
    problem = footprint.problem();
    range = footprint.range();
    cacheSize =
        Math.min(options.count(Tuning.CACHE_SIZE), bytes / BYTES_PER_RECORD / options.threads);
  }

  /** The range of a problem's costs if it runs on the additive network, else null. */
  public static @Nullable CostRange sumRange(Problem problem) {
    CostRange range = problem.structure().isAdditive() ? CostRange.of(problem) : null;
    return range != null && range.fits() ? range : null;
  }

  /** Whether the problem runs on the additive network. */
  public boolean isSums() {
    return range != null;
  }

  /** A strategy with one cluster, given the cost of the best solution so far or else the top. */
  public Strategy choose(long upperBound) {
    if (options.bound != null) {
      return with(options.bound);
    } else if (!problem.structure().isFair()) {
      return with(new MinimumCosts());
    } else if (range == null || Math.min(upperBound, range.top()) <= 1) {
      // Where no cost can be afforded, moving shares of it gains nothing over arc consistency.
      return with(
          range != null && range.hasGlobals()
              ? new FineUnits(new ArcConsistency())
              : new ArcConsistency());
    }
    if (!hasRoomForSweeps()) {
      return with(new SweptRoot());
    }
    if (options.workLimit != Long.MAX_VALUE) {
      // A neighbourhood's search ends before it could repay the trials of triangles.
      return with(isMostlyBinary() ? new AveragingSweeps() : new SweptRoot());
    }
    return with(isMostlyBinary() ? new TriangleSweeps() : new TrianglesOrEdac());
  }

  /**
   * The same beside a full tree decomposition. Against that, the trials of triangles do not pay on
   * larger tables, nor on hard ones, which cliques serve better.
   */
  public Strategy besideClusters(long upperBound) {
    if (options.bound != null || range == null || Math.min(upperBound, range.top()) <= 1) {
      return choose(upperBound);
    }
    if (!isSwept()) {
      return with(new SweptRoot());
    }
    return hasHardTables() ? with(new AveragingSweeps()) : choose(upperBound);
  }

  private boolean hasHardTables() {
    for (CostFunction function : problem.functions()) {
      if (function.arity() >= 2 && isTable(function) && function.table().forbids(problem.top())) {
        return true;
      }
    }
    return false;
  }

  /** The strategy for a full tree decomposition, whose many small searches want cheap nodes. */
  public Strategy forClusters() {
    return with(options.bound == null ? new FullDirectionalArcConsistency() : options.bound);
  }

  /** The strategy for runs that restart, and so want cheap nodes and an order that learns. */
  public Strategy forRestarts() {
    return options.bound == null && problem.structure().isFair()
        ? with(new ArcConsistency())
        : choose(1);
  }

  private Strategy with(LowerBound bound) {
    return new Strategy(
        bound,
        options.variableOrder == null ? variableOrder(bound) : options.variableOrder,
        options.valueOrder == null ? new CheapestValue() : options.valueOrder,
        (int) options.count(Tuning.SPLIT_ABOVE),
        null,
        cacheSize);
  }

  /**
   * Where a bound moves fractions of cost, it comes from all functions at once, and none is to
   * blame for a failure.
   */
  private VariableOrder variableOrder(LowerBound bound) {
    if (range == null || bound.scale() == 1 || bound instanceof FineUnits) {
      return new DomainOverWeightedDegree();
    }
    if (range.hasGlobals()) {
      return new SmallestRegret();
    }
    return isSwept() ? new DomainOverCost() : new DomainOverWeightedDegree();
  }

  /** Whether sweeps pay at every node. */
  private boolean isSwept() {
    return isMostlyBinary() && hasRoomForSweeps();
  }

  private boolean hasRoomForSweeps() {
    double lanes = 0;
    for (CostFunction function : problem.functions()) {
      for (int position = 0; isTable(function) && position < function.arity(); position++) {
        lanes += function.table().size(position) + ROW_OVERHEAD;
      }
    }
    return lanes * problem.variableCount() <= options.get(Tuning.MOST_TRAILED_LANES);
  }

  /** A sweep visits every table at every node, which pays only where the kernels take them. */
  private boolean isMostlyBinary() {
    double balance = 0;
    for (CostFunction function : problem.functions()) {
      if (isTable(function) && function.arity() >= 2) {
        balance += function.arity() == 2 ? 1 : -options.get(Tuning.BINARY_PER_LARGER);
      }
    }
    return balance >= 0;
  }

  private static boolean isTable(CostFunction function) {
    return !(function.table() instanceof GlobalTable);
  }
}
