package org.arcbound.solver;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.Problem;
import org.arcbound.solver.linear.LinearForm;
import org.arcbound.solver.linear.SimplexSearch;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.junit.jupiter.api.Test;

/** Branch and bound on the linear form: that it is sound, and what it achieves in counted work. */
class SimplexTest {
  private static SimplexSearch searchOfAll(LinearForm form, int[] solution, long valuation) {
    return requireNonNull(SimplexSearch.of(form, solution, valuation, form.changes(solution)));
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
    options.set(Tuning.CORES_BEFORE_PROOF, 100);
    options.set(Tuning.CORE_SHARE, 100);
    options.threads = seed % 4 == 0 ? 2 : 1;
    Result result = new Solver(options, null).solve(random.problem);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(random.optimum(), random.price(result.best().orElseThrow().values()));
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
    assertNull(SimplexSearch.of(form, start, 0, form.changes(start)));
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
  void coresFindABetterLoadThanLocalSearch() {
    Problem problem = Plans.knapsack(2, 10, 250);
    Options options = new Options();
    options.workLimit = 20_000_000;
    options.set(Tuning.MOST_SIMPLEX_SHARE, 0);
    long with = new Solver(options, null).solve(problem).best().orElseThrow().valuation();
    options.set(Tuning.CORE_SHARE, 0);
    long without = new Solver(options, null).solve(problem).best().orElseThrow().valuation();
    assertTrue(with + 100 < without, () -> with + " against " + without);
  }
}
