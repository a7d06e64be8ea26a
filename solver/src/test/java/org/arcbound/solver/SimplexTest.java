package org.arcbound.solver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.AllDifferentTable;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.GlobalTable;
import org.arcbound.engine.model.Penalty;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.model.SumTable;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.arcbound.solver.presolve.Cliques;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Branch and bound on the linear form: that it is sound, and what it achieves in counted work. */
class SimplexTest {
  private static SimplexSearch searchOfAll(LinearForm form, int[] solution, long valuation) {
    return requireNonNull(
        SimplexSearch.of(form, solution, valuation, form.changes(solution), bytes -> true));
  }

  @Property(tries = 600, seed = "1")
  void aProofIsOfTheOptimumAndOnlyStrainedNumbersPreventOne(@ForAll long seed) {
    RandomProgramme random = new RandomProgramme(seed);
    LinearForm form = requireNonNull(LinearForm.of(random.problem, () -> false));
    assertTrue(form.isWhole());
    long[] best = {random.price(random.planted)};
    SimplexSearch search = searchOfAll(form, random.planted, best[0]);
    while (!search.isFinished()) {
      search.run(
          best[0],
          100,
          (values, valuation) -> {
            assertEquals(random.price(values), valuation);
            assertTrue(valuation < best[0]);
            best[0] = valuation;
          });
    }
    assertTrue(search.isProof() || random.isStrained);
    assertTrue(!search.isProof() || best[0] == random.optimum());
    assertTrue(search.rootBound() <= random.optimum());
  }

  @Property(tries = 200, seed = "2")
  void aLimitJustOverTheOptimumDoesNotCutItOff(@ForAll long seed) {
    RandomProgramme random = new RandomProgramme(seed);
    LinearForm form = requireNonNull(LinearForm.of(random.problem, () -> false));
    long optimum = random.optimum();
    long[] best = {random.price(random.planted)};
    SimplexSearch search = searchOfAll(form, random.planted, best[0]);
    search.run(optimum + 1, Integer.MAX_VALUE, (values, valuation) -> best[0] = valuation);
    assertTrue(search.isProof() ? best[0] == optimum : random.isStrained);
  }

  @Property(tries = 400, seed = "3")
  void frozenVariablesKeepEveryValuationTrue(@ForAll long seed) {
    RandomProblem random = RandomProblem.withGlobals(seed);
    LinearForm form = LinearForm.of(random.problem, () -> false);
    int[] worst =
        RandomProblem.assignments(random.sizes)
            .filter(values -> form != null && random.price(values) != RandomProblem.NO_SOLUTION)
            .max(Comparator.comparingLong(random::price))
            .orElse(null);
    if (form != null && worst != null) {
      long[] best = {random.price(worst)};
      SimplexSearch search = searchOfAll(form, worst, best[0]);
      search.run(
          best[0],
          Integer.MAX_VALUE,
          (values, valuation) -> {
            assertEquals(random.price(values), valuation);
            best[0] = valuation;
          });
      assertTrue(!form.isWhole() || !search.isProof() || best[0] == random.optimum());
    }
  }

  @Property(tries = 150, seed = "4")
  void aSolveThatLeansOnItFindsTheOptimum(@ForAll long seed) {
    RandomProgramme random = new RandomProgramme(seed);
    Options options = new Options();
    options.set(Tuning.FIRST_LOCAL_WORK, 1);
    options.set(Tuning.FIRST_CORE_WORK, 100);
    options.set(Tuning.MOST_SIMPLEX_SHARE, 1000);
    options.set(Tuning.SIMPLEX_LATER, 0);
    options.threads = seed % 4 == 0 ? 2 : 1;
    Result result = new Solver(options, null).solve(random.problem);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(random.optimum(), random.price(result.best().orElseThrow().values()));
  }

  /** As a double, the saving of 2^54 + 1 is one too small. */
  @Test
  void theBoundAllowsForCostsThatADoubleRounds() {
    long dear = (1L << 54) + 1001;
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    builder.variable(2);
    builder.variable(2);
    builder.add(new int[] {0}, CostTable.dense(new int[] {2}, new long[] {dear, 1000}));
    builder.add(new int[] {0, 1}, SumTable.of(new long[][] {{0, 1}, {0, 1}}, 0, 1, Penalty.HARD));
    LinearForm form = requireNonNull(LinearForm.of(builder.build(), () -> false));
    SimplexSearch search = searchOfAll(form, new int[2], dear);
    search.run(dear, Integer.MAX_VALUE, (values, valuation) -> {});
    assertTrue(search.rootBound() > 0 && search.rootBound() <= 1000, "" + search.rootBound());
  }

  @Test
  void anAllDifferentHasRowsOnlyIfEachKeyCanBePricedOnItsOwn() {
    long[][] keys = {{0, 1}, {0, 1}, {0, 1}, {0, 1}};
    AllDifferentTable plain = AllDifferentTable.of(keys, Penalty.each(2));
    assertNotNull(formOf(plain));
    assertNull(formOf(plain.countingEqualPairs()));
    assertNull(formOf(plain.withRepeats(0, 1)));
    assertNull(formOf(plain.guarded(GlobalTable.Guard.ONLY_IF)));
    assertNull(formOf(AllDifferentTable.ofPairs(keys, Penalty.HARD)));
  }

  private static @Nullable LinearForm formOf(CostTable table) {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    int[] scope = IntStream.range(0, table.arity()).toArray();
    IntStream.of(scope).forEach(position -> builder.variable(table.size(position)));
    builder.add(scope, table);
    return LinearForm.of(builder.build(), () -> false);
  }

  @Test
  void denseTablesHaveNoLinearForm() {
    assertNull(LinearForm.of(Plans.graph(1, 20, 5, 40), () -> false));
  }

  @Test
  void aTableauThatWouldBeTooLargeIsNotBuilt() {
    Problem problem = Plans.assignment(1, 10, 1000);
    LinearForm form = requireNonNull(LinearForm.of(problem, () -> false));
    int[] start = new int[problem.variableCount()];
    assertNull(SimplexSearch.of(form, start, 0, form.changes(start), bytes -> true));
  }

  @Test
  void itClosesAKnapsackThatMultipliersLeaveOpen() {
    Problem problem = Plans.knapsack(1, 5, 60);
    Options options = new Options();
    options.workLimit = 30_000_000;
    Result with = new Solver(options, null).solve(problem);
    assertEquals(Status.OPTIMAL, with.status());
    assertEquals("simplex search", with.improvedBy());
    options.methods.remove(Method.SIMPLEX);
    assertEquals(Status.FEASIBLE, new Solver(options, null).solve(problem).status());
  }

  @Test
  void cliquesLetItCloseAnAuction() {
    Options options = new Options();
    options.methods = EnumSet.of(Method.BEST_FIRST, Method.LOCAL_SEARCH, Method.SIMPLEX);
    options.workLimit = 40_000_000;
    Result result = new Solver(options, null).solve(Plans.auction(3, 40, 200));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals("simplex search", result.improvedBy());
  }

  /** Of 23 variables with 20 values, three at least must repeat a value. */
  @Test
  void softCliquesShowThatPigeonsMustShare() {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    for (int pigeon = 0; pigeon < 23; pigeon++) {
      builder.variable(20);
      for (int other = 0; other < pigeon; other++) {
        builder.add(new int[] {other, pigeon}, matching(20, 0, 1));
      }
    }
    Options options = new Options();
    options.workLimit = 100_000_000;
    Result result = new Solver(options, null).solve(builder.build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3, result.best().orElseThrow().valuation());
  }

  /** Charges a price where the second value is the first one shifted. */
  private static CostTable matching(int size, int shift, long price) {
    return CostTable.dense(
        new int[] {size, size},
        IntStream.range(0, size * size)
            .mapToLong(k -> (k / size + shift) % size == k % size ? price : 0)
            .toArray());
  }

  @Property(tries = 200, seed = "5")
  void softCliquesCostTheSameEverywhere(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = {3, 3, 3, 3, 3, 3};
    ProblemBuilder builder = Problem.builder(Structures.boundedSum(3 + random.nextInt(30)));
    IntStream.of(sizes).forEach(builder::variable);
    for (int edge = 0; edge < 30; edge++) {
      builder.add(
          random.ints(0, sizes.length).distinct().limit(2).toArray(),
          matching(3, random.nextInt(8) / 7, 2 + random.nextInt(8) / 7));
    }
    Problem problem = builder.build();
    Problem restated = requireNonNullElse(Cliques.restateSoft(problem, () -> false), problem);
    RandomProblem.assignments(sizes)
        .forEach(values -> assertEquals(problem.valuation(values), restated.valuation(values)));
  }

  @Test
  void withoutMemoryForItsNodesItProvesNothing() {
    Problem problem = Plans.knapsack(1, 5, 30);
    LinearForm form = requireNonNull(LinearForm.of(problem, () -> false));
    int[] empty = new int[problem.variableCount()];
    long valuation = problem.valuation(empty);
    SimplexSearch search =
        requireNonNull(
            SimplexSearch.of(form, empty, valuation, form.changes(empty), bytes -> false));
    search.run(valuation, Integer.MAX_VALUE, (values, better) -> {});
    assertTrue(search.isFinished() && search.hasSkipped() && !search.isProof());
  }

  @Test
  void coresFindABetterLoadThanLocalSearch() {
    Problem problem = Plans.knapsack(2, 10, 250);
    Options options = new Options();
    options.workLimit = 20_000_000;
    options.set(Tuning.MOST_SIMPLEX_SHARE, 0);
    long with = new Solver(options, null).solve(problem).best().orElseThrow().valuation();
    options.methods.remove(Method.SIMPLEX);
    long without = new Solver(options, null).solve(problem).best().orElseThrow().valuation();
    assertTrue(with + 100 < without, () -> with + " against " + without);
  }
}
