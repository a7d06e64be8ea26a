package org.arcbound.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Subproblem;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;

/** Search against enumeration, under every bound, order and technique. */
class SearchTest {
  private static final ClassLoader LOADER = SearchTest.class.getClassLoader();
  private static final List<LowerBound> BOUNDS = Plugins.all(LowerBound.class, LOADER);
  private static final List<VariableOrder> VARIABLE_ORDERS =
      Plugins.all(VariableOrder.class, LOADER);
  private static final List<ValueOrder> VALUE_ORDERS = Plugins.all(ValueOrder.class, LOADER);

  /** A random mix of options, with the thresholds low enough for small problems to reach. */
  private static Settings mix(Random random) {
    Settings settings = new Settings();
    settings.bound = random.nextInt(4) == 0 ? null : pick(BOUNDS, random);
    settings.variableOrder = random.nextBoolean() ? null : pick(VARIABLE_ORDERS, random);
    settings.valueOrder = random.nextBoolean() ? null : pick(VALUE_ORDERS, random);
    settings.techniques.removeIf(technique -> random.nextBoolean());
    settings.threads = 1 + random.nextInt(4);
    settings.seed = random.nextInt();
    settings.headStart = 0;
    settings.smallestDive = 1L + random.nextInt(4);
    settings.cacheSize = new long[] {0, 3, 1 << 20}[random.nextInt(3)];
    settings.alwaysDecomposes = random.nextBoolean();
    return settings;
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  @Property(tries = 60, seed = "1")
  void everyBoundWithEveryOrderFindsTheOptimum(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    long optimum = random.optimum();
    for (LowerBound bound : BOUNDS) {
      for (VariableOrder variables : VARIABLE_ORDERS) {
        for (ValueOrder values : VALUE_ORDERS) {
          Solver solver =
              Solver.create()
                  .withTechniques(Set.of())
                  .withBound(bound)
                  .withVariableOrder(variables)
                  .withValueOrder(values);
          random.assertProves(
              optimum, solver.solve(random.problem), List.of(bound, variables, values));
        }
      }
    }
  }

  @Property(tries = 500, seed = "2")
  void everyMixOfOptionsAndThreadsFindsTheOptimum(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    long optimum = random.optimum();
    Random options = new Random(seed);
    for (int k = 0; k < 6; k++) {
      random.assertProves(optimum, new Solve(mix(options), random.problem).run(), k);
    }
  }

  @Property(tries = 300, seed = "3")
  void clustersFindTheOptimumUnderEveryBoundAndCacheSize(@ForAll long seed) {
    RandomProblem random = RandomProblem.narrow(seed);
    long optimum = random.optimum();
    Random options = new Random(seed);
    for (LowerBound bound : BOUNDS) {
      Settings settings = mix(options);
      settings.bound = bound;
      settings.alwaysDecomposes = true;
      settings.techniques.add(Technique.DECOMPOSITION);
      settings.techniques.removeAll(Set.of(Technique.ELIMINATION, Technique.LOCAL_SEARCH));
      random.assertProves(optimum, new Solve(settings, random.problem).run(), bound);
    }
  }

  @Property(tries = 200, seed = "4")
  void aStoppedSearchClaimsNothingFalse(@ForAll long seed) {
    RandomProblem random = seed % 2 == 0 ? RandomProblem.narrow(seed) : RandomProblem.any(seed);
    long optimum = random.optimum();
    Settings settings = mix(new Random(seed));
    settings.techniques.remove(Technique.ELIMINATION);
    settings.listener = progress -> assertTrue(progress.dualBound().longValueExact() <= optimum);
    for (settings.nodeLimit = 0;
        settings.nodeLimit < 60;
        settings.nodeLimit += 1 + settings.nodeLimit / 6) {
      Result result = new Solve(settings, random.problem).run();
      assertTrue(result.statistics().nodes() <= settings.nodeLimit);
      assertTrue(result.dualBound().longValueExact() <= optimum);
      result.best().ifPresent(best -> assertEquals(random.price(best.values()), best.valuation()));
      if (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
        random.assertProves(optimum, result, settings.nodeLimit);
      }
    }
  }

  @Property(tries = 200, seed = "5")
  void theBestSolutionsComeInOrderAndEachOnce(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    long[] costs = random.costs();
    Settings settings = mix(new Random(seed));
    settings.solutions = 2 + Math.floorMod(seed, 9);
    List<Solution> best = new Solve(settings, random.problem).run().solutions();
    assertArrayEquals(
        Arrays.copyOf(costs, Math.min(costs.length, settings.solutions)),
        best.stream().mapToLong(s -> random.price(s.values())).toArray());
    assertEquals(
        best.size(), best.stream().map(s -> Arrays.toString(s.values())).distinct().count());
    assertEquals(
        LongStream.of(costs).filter(cost -> cost == costs[0]).count(),
        OptimalSolutions.stream(settings, random.problem).count());
  }

  @Property(tries = 200, seed = "6")
  void anUpperBoundIsStrict(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    long optimum = random.optimum();
    Settings settings = mix(new Random(seed));
    settings.upperBound = BigDecimal.valueOf(optimum);
    random.assertProves(RandomProblem.NO_SOLUTION, new Solve(settings, random.problem).run(), "at");
    settings.upperBound = BigDecimal.valueOf(optimum).add(BigDecimal.ONE);
    random.assertProves(optimum, new Solve(settings, random.problem).run(), "above");
  }

  @Property(tries = 100, seed = "7")
  void explorationInSmallPiecesCoversTheProblem(@ForAll long seed) {
    RandomProblem random = RandomProblem.any(seed);
    long best = RandomProblem.NO_SOLUTION;
    Deque<Subproblem> open = new ArrayDeque<>(List.of(Subproblem.whole()));
    while (!open.isEmpty()) {
      Solver solver = Solver.create().withNodeLimit(3).withUpperBound(BigDecimal.valueOf(best));
      Exploration done = solver.explore(random.problem, open.removeLast());
      best = done.result().best().map(s -> random.price(s.values())).orElse(best);
      open.addAll(done.open());
    }
    assertEquals(random.optimum(), best);
  }

  @Property(tries = 150, seed = "8")
  void bothKernelsTakeTheSameNodesToTheSameSolution(@ForAll long seed) {
    Problem problem =
        (seed % 2 == 0 ? RandomProblem.largeDomains(seed / 2) : RandomProblem.any(seed)).problem;
    Settings settings = mix(new Random(seed));
    settings.threads = 1;
    settings.techniques.remove(Technique.ELIMINATION);
    settings.kernel = Kernel.PLAIN;
    Result plain = new Solve(settings, problem).run();
    settings.kernel = Kernel.VECTOR;
    Result vector = new Solve(settings, problem).run();
    assertEquals(plain.statistics().nodes(), vector.statistics().nodes());
    assertEquals(plain.solutions(), vector.solutions());
  }
}
