package org.arcbound.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbound.bounds.ArcConsistency;
import org.arcbound.engine.graph.EliminationOrder;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.valuation.Structures;
import org.arcbound.solver.options.Method;
import org.arcbound.solver.options.Options;
import org.arcbound.solver.options.Tuning;
import org.junit.jupiter.api.Test;

/** Each subsolver achieves something that the solve would not have without it, in the same work. */
class SubsolversTest {
  private static Set<String> sources(Options options, Problem problem) {
    Set<String> sources = new HashSet<>();
    new Solver(options, null)
        .withListener(progress -> sources.add(progress.improvedBy()))
        .solve(problem);
    return sources;
  }

  @Test
  void theFirstSolutionComesBeforePresolveAndAnyNode() {
    List<Result> heard = new ArrayList<>();
    Solver.create().withNodeLimit(0).withListener(heard::add).solve(Plans.graph(1, 300, 4, 600));
    assertEquals("greedy", heard.get(0).improvedBy());
    assertEquals(0, heard.get(0).statistics().removedVariables());
    assertTrue(heard.stream().anyMatch(progress -> progress.improvedBy().equals("local search")));
  }

  @Test
  void neighbourhoodsImproveOnLocalSearch() {
    Options options = new Options();
    options.set(Tuning.HEAD_START, 1e5);
    options.set(Tuning.NEIGHBOURHOOD_SHARE, 20);
    options.workLimit = 100_000_000;
    assertTrue(sources(options, Plans.graph(1, 1000, 4, 2500)).contains("neighbourhood search"));
  }

  /** A colouring with one colour to spare on every edge but those of a small clique. */
  @Test
  void probingGoesOnToTheNextCost() {
    Random random = new Random(5);
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    IntStream.range(0, 200).forEach(variable -> builder.variable(3));
    CostTable differ = CostTable.dense(new int[] {3, 3}, new long[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    for (int edge = 0; edge < 400; edge++) {
      int from = random.nextInt(198);
      builder.add(
          new int[] {from, (from + 1 + random.nextInt(2) + 3 * random.nextInt(65)) % 198}, differ);
    }
    int[] clique = {0, 1, 198, 199};
    for (int k = 0; k < 16; k++) {
      if (k / 4 < k % 4) {
        builder.add(new int[] {clique[k / 4], clique[k % 4]}, differ);
      }
    }
    Options options = new Options();
    options.bound = new ArcConsistency();
    options.methods = EnumSet.of(Method.PROBING);
    options.set(Tuning.HEAD_START, 0);
    List<Result> heard = new ArrayList<>();
    Result result =
        new Solver(options, null)
            .withNodeLimit(200_000)
            .withListener(heard::add)
            .solve(builder.build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(1, result.best().orElseThrow().valuation());
    assertEquals("probing", result.improvedBy());
  }

  @Test
  void aspirationClosesATightAssignmentAtTheOptimumOfTheMainSearch() {
    Problem problem = Plans.assignment(3, 5, 30);
    Options options = new Options();
    options.set(Tuning.HEAD_START, 1e5);
    options.methods.remove(Method.SIMPLEX);
    Result with = new Solver(options, null).solve(problem);
    options.set(Tuning.ASPIRATION_SHARE, 0);
    Result without = new Solver(options, null).solve(problem);
    assertEquals("aspiration search", with.improvedBy());
    assertEquals(without.best().orElseThrow().valuation(), with.best().orElseThrow().valuation());
  }

  @Test
  void roundingTheRootImprovesOnAShortLocalSearch() {
    Options options = new Options();
    options.set(Tuning.FIRST_LOCAL_WORK, 1);
    options.workLimit = 20_000_000;
    assertTrue(sources(options, Plans.graph(2, 300, 10, 400)).contains("rounding"));
  }

  @Test
  void hubsDoNotMakeTheEliminationOrderQuadratic() {
    List<int[]> scopes = new ArrayList<>();
    for (int leaf = 5; leaf < 20_000; leaf++) {
      for (int hub = 0; hub < 5; hub++) {
        scopes.add(new int[] {hub, leaf});
      }
    }
    EliminationOrder order = EliminationOrder.of(20_000, scopes, 26, 0, () -> false);
    assertEquals(5, order.width());
    assertTrue(order.work() < 100L * scopes.size(), () -> "work " + order.work());
  }
}
