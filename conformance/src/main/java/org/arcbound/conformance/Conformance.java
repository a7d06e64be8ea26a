package org.arcbound.conformance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.arcbound.conformance.Fault.Kind;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.network.NetworkPlan;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.valuation.ValuationStructure;
import org.arcbound.solver.Solver;
import org.arcbound.solver.Technique;

/**
 * Checks a lower bound against enumeration, as in {@code Conformance.of(new MyBound()).check()}.
 *
 * <p>It tries small random problems of arity 0 to 4, in every built-in structure that has what the
 * bound {@linkplain LowerBound#needs needs}, on both networks. At every node of a search the bound
 * must be sound, every assignment must cost what it did, and a backtrack must restore all state.
 * The solver must find the optimum, with all of its techniques and with none. Immutable, and the
 * same settings try the same problems.
 */
public final class Conformance {
  private final LowerBound bound;
  private final List<Palette> palettes;
  private final int problems;
  private final long seed;
  private final boolean repeatable;

  private Conformance(
      LowerBound bound, List<Palette> palettes, int problems, long seed, boolean repeatable) {
    this.bound = bound;
    this.palettes = palettes;
    this.problems = problems;
    this.seed = seed;
    this.repeatable = repeatable;
  }

  /** A check of 1,000 problems. */
  public static Conformance of(LowerBound bound) {
    List<Palette> suited =
        Palette.builtIn().stream()
            .filter(palette -> NetworkPlan.suits(bound, palette.structure()))
            .toList();
    return new Conformance(bound, suited, 1000, 0, true);
  }

  /** Tries this many problems, at least one. */
  public Conformance withProblems(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "The number of problems must be at least 1, but is " + count);
    }
    return new Conformance(bound, palettes, count, seed, repeatable);
  }

  /** Tries other problems. */
  public Conformance withSeed(long seed) {
    return new Conformance(bound, palettes, problems, seed, repeatable);
  }

  /**
   * Tries this structure alone, with costs drawn from ⊥, ⊤ and these valuations.
   *
   * @throws IllegalArgumentException if it lacks what the bound needs, or one of the valuations
   */
  public Conformance withStructure(ValuationStructure structure, long... valuations) {
    NetworkPlan.requireSuited(bound, structure);
    if (valuations.length == 0
        || Arrays.stream(valuations).anyMatch(cost -> cost < 0 || cost > structure.top())) {
      throw new IllegalArgumentException(
          "Give some valuations from 0 to %d, not %s"
              .formatted(structure.top(), Arrays.toString(valuations)));
    }
    Palette palette = new Palette(structure, Arrays.stream(valuations).boxed().toList());
    return new Conformance(bound, List.of(palette), problems, seed, repeatable);
  }

  /**
   * Lets a decision have another outcome when it is taken a second time, for a bound that learns as
   * the search goes. Every node must still be sound.
   */
  public Conformance allowingMemory() {
    return new Conformance(bound, palettes, problems, seed, false);
  }

  /**
   * Runs the check.
   *
   * @throws AssertionError that names the first fault and shows it on a shrunken problem
   */
  public void check() {
    Random random = new Random(seed);
    for (int i = 0; i < problems; i++) {
      Specimen specimen = palettes.get(i % palettes.size()).paint(random);
      long walkSeed = random.nextLong();
      Optional<Fault> fault = examine(specimen, walkSeed);
      if (fault.isPresent()) {
        throw report(specimen, walkSeed, fault.get());
      }
    }
  }

  private AssertionError report(Specimen failing, long walkSeed, Fault first) {
    Specimen small =
        Shrinking.smallest(
            failing,
            other ->
                examine(other, walkSeed).filter(fault -> fault.kind == first.kind).isPresent());
    Fault fault = examine(small, walkSeed).orElse(first);
    return new AssertionError(
        "Bound \"%s\" %s: %s.\nThe problem, with each table's last variable changing fastest:\n%s"
            .formatted(
                bound.name(),
                fault.kind.verdict,
                requireNonNull(fault.getMessage()),
                fault == first ? failing : small),
        fault.getCause());
  }

  private Optional<Fault> examine(Specimen specimen, long walkSeed) {
    Problem problem = specimen.problem();
    Enumeration all = Enumeration.of(problem);
    try {
      new Walk(problem, bound, false, repeatable, walkSeed).run(all);
      if (problem.structure().isAdditive()) {
        new Walk(problem, bound, true, repeatable, walkSeed).run(all);
      }
      requireOptimum(problem, all.optimum(), Set.of());
      requireOptimum(problem, all.optimum(), EnumSet.allOf(Technique.class));
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault);
    } catch (RuntimeException thrown) {
      return Optional.of(new Fault(thrown));
    }
  }

  private void requireOptimum(Problem problem, long optimum, Set<Technique> techniques) {
    Solver solver = Solver.create().withBound(bound).withTechniques(techniques);
    long found = solver.solve(problem).best().map(Solution::valuation).orElse(problem.top());
    if (found != optimum) {
      throw new Fault(
          Kind.WRONG_OPTIMUM,
          "with the techniques %s the solver finds %d, and enumeration %d"
              .formatted(techniques, found, optimum));
    }
  }
}
