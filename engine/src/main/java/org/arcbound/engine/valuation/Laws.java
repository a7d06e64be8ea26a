package org.arcbound.engine.valuation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What trying the laws on a valuation structure found. A counter-example is always real. A law that
 * holds is proven only if the check {@linkplain #isExhaustive was exhaustive}; larger structures
 * are tried on a fixed sample. Immutable.
 */
public final class Laws {
  /**
   * The valuations between two absorbing elements, which ⊕ and ⊖ never lead out of.
   *
   * @param from the absorbing element below them
   * @param to the absorbing element above them
   */
  public record Slice(long from, long to) {}

  private final ValuationStructure structure;
  private final Map<Law, String> counterExamples = new EnumMap<>(Law.class);
  private final List<Long> absorbing = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private final boolean exhaustive;

  private Laws(ValuationStructure structure, long[] valuations) {
    this.structure = structure;
    exhaustive = valuations.length - 1 == structure.top();
    Trial trial = new Trial(structure, valuations);
    for (Law law : Law.values()) {
      // Once ⊕ has left the structure, trying more would hand it values that it does not know.
      String fault = counterExamples.get(Law.CLOSURE);
      fault = fault == null ? trial.counterExample(law) : fault;
      if (fault != null) {
        counterExamples.put(law, fault);
      }
    }
    findSlices(valuations);
  }

  /**
   * Tries every law on a structure.
   *
   * @param valuations some to try in any case, such as those that a problem uses
   * @throws IllegalArgumentException if the top is less than 1
   */
  public static Laws of(ValuationStructure structure, long... valuations) {
    if (structure.top() < 1) {
      throw new IllegalArgumentException("The top must be at least 1, but is " + structure.top());
    }
    return new Laws(structure, Samples.of(structure, valuations));
  }

  private void findSlices(long[] valuations) {
    boolean inside = false;
    for (long valuation : valuations) {
      boolean absorbs = structure.combine(valuation, valuation) == valuation;
      if (absorbs && inside && !absorbing.isEmpty()) {
        slices.add(new Slice(absorbing.get(absorbing.size() - 1), valuation));
      }
      if (absorbs) {
        absorbing.add(valuation);
      }
      inside = !absorbs;
    }
  }

  /** Whether every valuation was tried, as it is for a top under 200. */
  public boolean isExhaustive() {
    return exhaustive;
  }

  /** Whether no counter-example to a law was found. */
  public boolean holds(Law law) {
    return !counterExamples.containsKey(law);
  }

  /** Valuations that break a law, in the structure's own notation. */
  public Optional<String> counterExample(Law law) {
    return Optional.ofNullable(counterExamples.get(law));
  }

  /** Whether it meets the paper's definition of a valuation structure. */
  public boolean isLawful() {
    return axioms().stream().allMatch(this::holds);
  }

  /**
   * Why a solver cannot rely on it: it is not lawful, or it wrongly says that it is fair or
   * additive, or its differences are wrong. Empty if it is sound.
   */
  public Optional<String> fault() {
    EnumSet<Law> promised = axioms();
    if (structure.isFair()) {
      promised.addAll(EnumSet.of(Law.FAIRNESS, Law.MAXIMAL_DIFFERENCE));
    }
    if (structure.isAdditive()) {
      promised.add(Law.ADDITIVITY);
    }
    return promised.stream().filter(law -> !holds(law)).findFirst().map(this::fault);
  }

  private String fault(Law law) {
    String remedy =
        switch (law) {
          case FAIRNESS -> "Let its isFair() return false.";
          case ADDITIVITY -> "Let its isAdditive() return false.";
          case MAXIMAL_DIFFERENCE -> "Correct its difference(), or leave it to the default.";
          default -> "Correct its combine().";
        };
    return "Structure \"%s\" breaks %s: %s. %s"
        .formatted(structure.name(), words(law), counterExamples.get(law), remedy);
  }

  private static EnumSet<Law> axioms() {
    return EnumSet.range(Law.CLOSURE, Law.ASSOCIATIVITY);
  }

  /** The valuations a with a ⊕ a = a among those tried, ascending. */
  public List<Long> absorbingElements() {
    return List.copyOf(absorbing);
  }

  /** The slices with a valuation inside among those tried, ascending. */
  public List<Slice> slices() {
    return List.copyOf(slices);
  }

  /** A line for each law, then the slices. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(structure.name() + (exhaustive ? ", on every valuation" : ", on a sample"));
    for (Law law : Law.values()) {
      lines.add(words(law) + counterExample(law).map(why -> ": no, " + why).orElse(": yes"));
    }
    for (Slice slice : slices) {
      lines.add("slice: " + structure.format(slice.from) + " to " + structure.format(slice.to));
    }
    return lines.toString();
  }

  private static String words(Law law) {
    return law.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
