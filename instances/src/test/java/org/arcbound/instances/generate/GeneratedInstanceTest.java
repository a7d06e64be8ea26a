package org.arcbound.instances.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbound.engine.model.CostFunction;
import org.arcbound.engine.model.Problem;
import org.arcbound.instances.Format;
import org.arcbound.instances.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedInstanceTest {
  private static Problem problem(String specification) {
    return GeneratedInstance.expand(specification).get(0).problem();
  }

  private static String text(String specification) throws IOException {
    StringWriter out = new StringWriter();
    Instances.write(problem(specification), Format.WCSP, out);
    return out.toString();
  }

  private static List<String> scopes(Problem problem) {
    return problem.functions().stream().map(f -> Arrays.toString(f.scope())).toList();
  }

  private static long violating(CostFunction function) {
    return Arrays.stream(function.table().toArray()).filter(cost -> cost > 0).count();
  }

  @Test
  void rangesCrossWithTheSeedFastest() {
    List<GeneratedInstance> all =
        GeneratedInstance.expand("maxcsp:seed=1..20,tightness=10..90/10,values=3+7");
    assertEquals(360, all.stream().map(GeneratedInstance::name).distinct().count());
    assertEquals("maxcsp-n20-d3-a2-p50-t20-s2", all.get(21).name());
    assertEquals(
        all.get(21).parameters(),
        GeneratedInstance.expand(all.get(21).specification()).get(0).parameters());
  }

  @ParameterizedTest
  @CsvSource({"1, 9, 1", "2, 5, 4", "2, 36, 4", "3, 12, 19", "4, 100, 76"})
  void modelBHasExactCounts(int arity, int constraints, int violating) {
    Problem problem =
        problem(
            "maxcsp:variables=9,values=4,tightness=30,arity="
                + arity
                + ",constraints="
                + constraints);
    assertEquals(constraints, Set.copyOf(scopes(problem)).size());
    assertEquals(constraints + 1, problem.top());
    for (CostFunction function : problem.functions()) {
      assertEquals(arity, function.arity());
      assertEquals(violating, violating(function));
    }
  }

  @Test
  void modelAHasTheCountsOnAverage() {
    Problem problem = problem("maxcsp-a:variables=100,values=10,density=20,tightness=30");
    var counts =
        problem.functions().stream()
            .mapToLong(GeneratedInstanceTest::violating)
            .summaryStatistics();
    assertEquals(990, (double) counts.getCount(), 100);
    assertEquals(30, counts.getAverage(), 1);
    assertTrue(counts.getMin() < counts.getMax());
  }

  @Test
  void aSeedKeepsItsGraphWhileTheTightnessVaries() {
    assertEquals(scopes(problem("maxcsp:tightness=10")), scopes(problem("maxcsp:tightness=90")));
    assertNotEquals(scopes(problem("maxcsp")), scopes(problem("maxcsp:seed=2")));
  }

  @Test
  void aSeedGivesTheSameProblemInEveryRelease() throws IOException {
    StringBuilder all = new StringBuilder();
    for (String family : List.of("maxcsp", "maxcsp-a", "weighted", "colouring", "tree", "grid")) {
      all.append(text(family.equals("colouring") ? "colouring:constraints=9" : family));
    }
    assertEquals(
        -1471168318, all.toString().hashCode(), "published seeds must keep their problems");
  }

  @Test
  void treesGridsAndColouringsHaveTheirShapes() {
    List<CostFunction> edges = problem("tree:variables=30").functions();
    assertArrayEquals(
        IntStream.range(1, 30).toArray(), edges.stream().mapToInt(f -> f.variable(1)).toArray());
    assertTrue(edges.stream().allMatch(f -> f.variable(0) < f.variable(1)));
    assertEquals(
        "[[0, 1], [0, 3], [1, 2], [1, 4], [2, 5], [3, 4], [4, 5]]",
        scopes(problem("grid:rows=2,columns=3")).toString());
    assertArrayEquals(
        new long[] {1, 0, 0, 1},
        problem("colouring:colours=2").functions().get(0).table().toArray());
  }

  @Test
  void weightsReachButDoNotPassTheirMaximum() {
    Problem problem = problem("weighted:max-cost=7");
    assertEquals(
        7, problem.functions().stream().mapToLong(f -> f.table().ceiling(99)).max().orElse(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maxsat | Use one of: maxcsp,",
        "maxcsp:colours=3 | Use: variables, values",
        "maxcsp:tightness=0.5 | whole number",
        "maxcsp:tightness=90..110/10 | from 0 to 100, but is 110",
        "maxcsp:seed=5..1 | must rise",
        "maxcsp:seed=1,2 | NAME=VALUES",
        "maxcsp:seed=1..999999999999 | limit",
        "maxcsp:variables=4,constraints=7 | from 0 to 6",
        "maxcsp:density=5,constraints=7 | not both",
        "maxcsp:arity=15 | limit",
        "tree:variables=99999999999 | from 1 to"
      })
  void aMistakeSaysWhatIsAllowed(String specification, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> GeneratedInstance.expand(specification))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
