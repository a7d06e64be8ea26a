package org.arcbound.engine.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbound.engine.model.CostTable;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.ProblemBuilder;
import org.arcbound.engine.valuation.Structures;
import org.junit.jupiter.api.Test;

class TreeDecompositionTest {
  private static Problem graph(int count, List<int[]> scopes) {
    ProblemBuilder builder = Problem.builder(Structures.weighted());
    IntStream.range(0, count).forEach(variable -> builder.variable(2));
    for (int[] scope : scopes) {
      builder.add(
          scope,
          CostTable.sparse(IntStream.of(scope).map(v -> 2).toArray(), 1, new int[0], new long[0]));
    }
    return builder.build();
  }

  private static EliminationOrder order(Problem problem, int widest, long seed) {
    return EliminationOrder.of(problem, widest, seed, () -> false);
  }

  @Test
  void aCycleHasWidthTwoAndACliqueItsSizeLessOne() {
    List<int[]> cycle = IntStream.range(0, 9).mapToObj(v -> new int[] {v, (v + 1) % 9}).toList();
    assertEquals(2, order(graph(9, cycle), 10, 0).width());
    assertEquals(7 * 8 + 4 + 2, order(graph(9, cycle), 10, 0).tuples(v -> 2));
    assertEquals(4, order(graph(5, List.of(new int[] {0, 1, 2, 3, 4})), 10, 0).width());
    assertEquals(0, order(graph(5, List.of(new int[] {0, 1, 2, 3, 4})), 3, 0).count());
  }

  @Test
  void aLongChainDoesNotGiveADeepTree() {
    Problem chain =
        graph(20_000, IntStream.range(1, 20_000).mapToObj(v -> new int[] {v - 1, v}).toList());
    TreeDecomposition tree = TreeDecomposition.of(chain, order(chain, 10, 0), 8);
    assertTrue(tree.size() > 1);
    assertTrue(
        IntStream.range(0, tree.size())
            .allMatch(cluster -> ancestors(tree, cluster).size() <= 130));
  }

  private static List<Integer> ancestors(TreeDecomposition tree, int cluster) {
    return Stream.iterate(cluster, c -> c >= 0, tree::parent).toList();
  }

  @Property(tries = 300, seed = "1")
  void aSeparatorIsAllThatJoinsItsSubtreeToTheRest(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(30);
    List<int[]> scopes =
        Stream.generate(() -> random.ints(1 + random.nextInt(3), 0, count).toArray())
            .limit(random.nextInt(50))
            .toList();
    Problem problem = graph(count, scopes);
    int bits = random.nextInt(8);
    TreeDecomposition tree =
        TreeDecomposition.of(problem, order(problem, 1 + random.nextInt(10), seed), bits + 0.5);
    int[] clusters = tree.clusters();
    int[] plan = IntStream.range(0, count).map(v -> count - 1 - v).toArray();
    assertEquals(
        IntStream.of(plan).boxed().sorted(Comparator.comparingInt(v -> clusters[v])).toList(),
        IntStream.of(tree.regroup(plan)).boxed().toList());
    assertArrayEquals(
        IntStream.range(0, tree.size())
            .map(c -> (int) IntStream.of(clusters).filter(own -> own == c).count())
            .toArray(),
        tree.ownCounts());
    for (int c = 1; c < tree.size(); c++) {
      int cluster = c;
      IntPredicate inside = variable -> ancestors(tree, clusters[variable]).contains(cluster);
      List<Integer> separator = IntStream.of(tree.separator(c)).boxed().toList();
      assertTrue(separator.size() <= bits);
      assertTrue(ancestors(tree, c - 1).contains(tree.parent(c)), "preorder");
      assertTrue(
          separator.stream()
              .allMatch(v -> ancestors(tree, tree.parent(cluster)).contains(clusters[v])));
      for (int[] scope : scopes) {
        assertTrue(
            IntStream.of(scope).noneMatch(inside)
                || IntStream.of(scope).allMatch(inside.or(separator::contains)));
      }
    }
  }
}
