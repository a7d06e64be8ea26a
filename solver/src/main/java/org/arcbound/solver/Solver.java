package org.arcbound.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.model.Variable;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;

/**
 * Finds an optimal solution and proves it so. Immutable: each {@code with} method returns a new
 * solver, and any number of threads can share one.
 *
 * <p>With one thread and no time limit, the same problem and settings give the same nodes and the
 * same solution every time. Arguments out of range throw {@link IllegalArgumentException}.
 */
public final class Solver {
  private final Settings settings;

  private Solver(Settings settings) {
    this.settings = settings;
  }

  /** A solver with no limits, on one thread, that chooses its own methods. */
  public static Solver create() {
    return new Solver(new Settings());
  }

  /** Stops after this long, preparation included. */
  public Solver withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "The time limit must not be negative", limit);
    Settings next = settings.copy();
    next.timeLimitNanos = TimeUnit.NANOSECONDS.convert(limit);
    return new Solver(next);
  }

  /** Stops after this many nodes. */
  public Solver withNodeLimit(long nodes) {
    require(nodes >= 0, "The node limit must not be negative", nodes);
    Settings next = settings.copy();
    next.nodeLimit = nodes;
    return new Solver(next);
  }

  /**
   * Stops once the dual bound is within this fraction of the best cost, as in 0.01 for 1%. With
   * priorities the higher levels are proven optimal, and the fraction is of the lowest level's
   * cost.
   */
  public Solver withGap(double fraction) {
    require(fraction >= 0 && Double.isFinite(fraction), "The gap must be 0 or more", fraction);
    Settings next = settings.copy();
    next.gap = fraction;
    return new Solver(next);
  }

  /**
   * Looks only for solutions strictly better than this cost, as {@link Solution#cost()} gives it.
   */
  public Solver withUpperBound(BigDecimal cost) {
    Settings next = settings.copy();
    next.upperBound = requireNonNull(cost);
    return new Solver(next);
  }

  /** Finds this many best solutions, which differ on variables that are not hidden. */
  public Solver withSolutions(int count) {
    require(count >= 1, "The number of solutions must be at least 1", count);
    Settings next = settings.copy();
    next.solutions = count;
    return new Solver(next);
  }

  /**
   * Starts from these values, in place of any earlier hint. A complete feasible hint is the first
   * solution; any other only guides the search.
   */
  public Solver withHint(Map<? extends Variable<?>, ?> values) {
    Settings next = settings.copy();
    next.hints = indices(values);
    return new Solver(next);
  }

  /** Holds these variables to these values, in place of any earlier pins. */
  public Solver withPins(Map<? extends Variable<?>, ?> values) {
    Settings next = settings.copy();
    next.pins = indices(values);
    return new Solver(next);
  }

  /**
   * Tells a listener of each better solution or dual bound, one call at a time, on a thread of the
   * solve. The first results may have no solution yet. If it throws, the solve ends and its caller
   * gets the exception.
   */
  public Solver withListener(Consumer<? super Result> listener) {
    Settings next = settings.copy();
    next.listener = requireNonNull(listener);
    return new Solver(next);
  }

  /** Searches on up to this many threads, once a solve has run long enough to pay for them. */
  public Solver withThreads(int threads) {
    require(threads >= 1, "The number of threads must be at least 1", threads);
    Settings next = settings.copy();
    next.threads = threads;
    return new Solver(next);
  }

  /** Seeds local search. */
  public Solver withSeed(long seed) {
    Settings next = settings.copy();
    next.seed = seed;
    return new Solver(next);
  }

  /** Looks up the names given after this call through another class loader. */
  public Solver withPlugins(ClassLoader loader) {
    Settings next = settings.copy();
    next.plugins = requireNonNull(loader);
    return new Solver(next);
  }

  /** Uses the lower bound with this name and no other, or chooses if the name is "auto". */
  public Solver withBound(String name) {
    Settings next = settings.copy();
    next.bound = Plugins.named(LowerBound.class, "bound", name, settings.plugins);
    return new Solver(next);
  }

  /** Uses this lower bound and no other. */
  public Solver withBound(LowerBound bound) {
    Settings next = settings.copy();
    next.bound = requireNonNull(bound);
    return new Solver(next);
  }

  /** Uses the variable order with this name, or chooses if the name is "auto". */
  public Solver withVariableOrder(String name) {
    Settings next = settings.copy();
    next.variableOrder =
        Plugins.named(VariableOrder.class, "variable order", name, settings.plugins);
    return new Solver(next);
  }

  /** Uses this variable order. */
  public Solver withVariableOrder(VariableOrder order) {
    Settings next = settings.copy();
    next.variableOrder = requireNonNull(order);
    return new Solver(next);
  }

  /** Uses the value order with this name, or chooses if the name is "auto". */
  public Solver withValueOrder(String name) {
    Settings next = settings.copy();
    next.valueOrder = Plugins.named(ValueOrder.class, "value order", name, settings.plugins);
    return new Solver(next);
  }

  /** Uses this value order. */
  public Solver withValueOrder(ValueOrder order) {
    Settings next = settings.copy();
    next.valueOrder = requireNonNull(order);
    return new Solver(next);
  }

  /** Runs on this kernel. */
  public Solver withKernel(Kernel kernel) {
    Settings next = settings.copy();
    next.kernel = requireNonNull(kernel);
    return new Solver(next);
  }

  /**
   * Allows only these techniques; by default all are allowed. With none, the search is plain
   * depth-first branch and bound, which is the fair setting for comparing bounds.
   */
  public Solver withTechniques(Set<Technique> techniques) {
    Settings next = settings.copy();
    next.techniques.retainAll(Set.of());
    next.techniques.addAll(techniques);
    return new Solver(next);
  }

  /**
   * Solves on the calling thread. If that is interrupted, the solve stops and returns what it has,
   * and the thread stays interrupted.
   *
   * @throws IllegalArgumentException if the bound does not suit the problem's structure, or a hint
   *     or pin names a variable of another problem
   */
  public Result solve(Problem problem) {
    return new Solve(settings, problem).run();
  }

  /** Starts solving on a thread of its own. */
  public RunningSolve solveAsync(Problem problem) {
    return RunningSolve.start(new Solve(settings, problem));
  }

  /**
   * Every optimal solution, each once, found as the stream is consumed. Empty if there is none.
   * Consuming it throws {@link java.util.concurrent.CancellationException} if a limit or an
   * interrupt strikes first, so a stream that ends is complete.
   */
  public Stream<Solution> optimalSolutions(Problem problem) {
    return OptimalSolutions.stream(settings, problem);
  }

  /**
   * A minimal set of hard rules that clash under the pins, or empty if the problem has a solution.
   * Where finite costs can combine to the top and no hard rules clash, it names the rules whose
   * costs do so. The limits cover the whole call; the upper bound and the listener play no part.
   *
   * @throws java.util.concurrent.CancellationException if a limit or an interrupt strikes before it
   *     is known whether there is a solution
   */
  public Optional<Conflict> conflict(Problem problem) {
    return new ConflictSearch(settings, problem).run();
  }

  /**
   * Searches one part of a problem until a limit strikes, and returns the parts of it that are
   * left. This spreads a problem over machines. Nothing is presolved or decomposed.
   */
  public Exploration explore(Problem problem, Subproblem part) {
    return new Solve(settings, problem).explore(part);
  }

  private static Map<Variable<?>, Integer> indices(Map<? extends Variable<?>, ?> values) {
    Map<Variable<?>, Integer> indices = new HashMap<>();
    for (Map.Entry<? extends Variable<?>, ?> entry : values.entrySet()) {
      Variable<?> variable = entry.getKey();
      if (variable.isHidden()) {
        throw new IllegalArgumentException(
            "Variable \"" + variable + "\" is hidden, so it cannot be pinned or hinted");
      }
      indices.put(variable, variable.indexOf(entry.getValue()));
    }
    return indices;
  }

  private static void require(boolean condition, String rule, Object actual) {
    if (!condition) {
      throw new IllegalArgumentException(rule + ", but is " + actual);
    }
  }
}
