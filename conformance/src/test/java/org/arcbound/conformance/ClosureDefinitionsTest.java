package org.arcbound.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arcbound.conformance.Enumeration.Priced;
import org.arcbound.engine.closure.Closure;
import org.arcbound.engine.closure.Closures;
import org.arcbound.engine.model.Decision.Relation;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.network.NetworkPlan;
import org.arcbound.engine.network.WorkingNetwork;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Propagator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Strength, as apart from soundness: each bound reaches the closure that it is named after. */
class ClosureDefinitionsTest {
  /**
   * A node that sends large costs round a unit at a time gives up, but not before this much work.
   */
  private static final long LONG_NODE = 30_000;

  private static boolean hasLargeCosts(Specimen specimen) {
    return specimen.functions().stream()
        .flatMap(function -> function.costs().stream())
        .anyMatch(cost -> cost > 1000 && cost < specimen.structure().top());
  }

  private static void assertAlways(LowerBound bound, int count, Predicate<Specimen> property) {
    Random random = new Random(5);
    List<Palette> palettes =
        Palette.builtIn().stream().filter(p -> NetworkPlan.suits(bound, p.structure())).toList();
    for (int i = 0; i < count; i++) {
      Specimen specimen = palettes.get(i % palettes.size()).paint(random);
      assertTrue(
          property.test(specimen), () -> "\n" + Shrinking.smallest(specimen, property.negate()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ac, false",
    "dac, false",
    "fdac, false",
    "edac, false",
    "ac, true",
    "dac, true",
    "fdac, true",
    "edac, true"
  })
  void holdsAtTheRootAndBelowDecisions(String name, boolean general) {
    LowerBound bound = BuiltInBoundsTest.named(name);
    assertAlways(
        bound,
        2 * BuiltInBoundsTest.PROBLEMS,
        specimen ->
            IntStream.range(0, 2).allMatch(seed -> holdsOnADive(specimen, bound, general, seed)));
  }

  /** Seed 0 keeps the variables in order, so that most failures read easily. */
  private static boolean holdsOnADive(
      Specimen specimen, LowerBound bound, boolean general, int seed) {
    Problem problem = specimen.problem();
    Random random = new Random(31L * specimen.sizes().hashCode() + seed);
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, problem.variableCount()).boxed().toList());
    if (seed > 0) {
      Collections.shuffle(order, random);
    }
    NetworkPlan plan = NetworkPlan.of(bound, order.stream().mapToInt(i -> i).toArray());
    WorkingNetwork network = general ? plan.buildGeneral(problem) : plan.build(problem);
    Propagator propagator = bound.attach(network);
    int[] free = new int[order.size()];
    while (!network.failed()) {
      long workBefore = network.work();
      propagator.propagate();
      network.clearQueues();
      int count = network.freeVariables(free);
      if (network.failed() || count == 0) {
        return true;
      }
      boolean cutShort = hasLargeCosts(specimen) && network.work() - workBefore > LONG_NODE;
      if (!cutShort && !new Definitions(network, problem).hold(bound.name())) {
        return false;
      }
      int variable = free[random.nextInt(count)];
      network.push();
      if (random.nextInt(3) == 0) {
        long optimum = Enumeration.of(problem).optimum();
        network.setUpperBound(problem.structure().combine(optimum, Math.min(4, problem.top())));
      }
      Relation relation = random.nextBoolean() ? Relation.EQUAL : Relation.DIFFERENT;
      network.restrict(variable, relation, network.nextValue(variable, 0));
    }
    return true;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fmin", "ac", "dac", "fdac", "edac"})
  void aRootClosureIsEquivalentToItsProblem(String name) {
    LowerBound bound = BuiltInBoundsTest.named(name);
    assertAlways(
        bound,
        BuiltInBoundsTest.PROBLEMS,
        specimen -> {
          Closure closure = Closures.of(specimen.problem()).under(bound);
          for (Priced assignment : Enumeration.of(specimen.problem()).assignments()) {
            assertEquals(
                assignment.cost(),
                closure.problem().valuation(assignment.values()),
                specimen::toString);
          }
          return closure.bound() <= Enumeration.of(specimen.problem()).optimum();
        });
  }
}
