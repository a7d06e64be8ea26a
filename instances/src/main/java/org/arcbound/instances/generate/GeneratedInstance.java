package org.arcbound.instances.generate;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Problem;

/**
 * One random problem, known by its family and parameters and built on demand. The same parameters
 * give the same problem on every machine. Immutable.
 *
 * <p>A specification is {@code FAMILY:NAME=VALUES,...}, as in {@code
 * maxcsp:variables=20,values=5,density=50,tightness=10..90/10,seed=1..20}. Values are a whole
 * number, a range {@code FIRST..LAST} or {@code FIRST..LAST/STEP}, or several of these joined by
 * {@code +}. A parameter that is left out has its default: see {@link #defaults()}.
 */
public final class GeneratedInstance {
  private final Family family;
  private final Map<String, Long> parameters;

  GeneratedInstance(Family family, Map<String, Long> parameters) {
    this.family = family;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    family.check(new Parameters(this.parameters));
  }

  /**
   * Every combination of a specification's values, with the seed changing fastest.
   *
   * @throws IllegalArgumentException with the cause, if the text or any combination is not valid
   */
  public static List<GeneratedInstance> expand(String specification) {
    return Specification.expand(specification);
  }

  /** Whether a text is a family's name, alone or before a colon, and so is not meant as a path. */
  public static boolean isSpecification(String text) {
    return Arrays.stream(Family.values())
        .anyMatch(family -> text.equals(family.label()) || text.startsWith(family.label() + ":"));
  }

  /** One instance of each family, with every parameter at its default. */
  public static List<GeneratedInstance> defaults() {
    return Arrays.stream(Family.values()).map(family -> expand(family.label()).get(0)).toList();
  }

  /** Its family: maxcsp, maxcsp-a, weighted, colouring, tree or grid. */
  public String family() {
    return family.label();
  }

  /** All its parameters, defaults included, in the family's order with "seed" last. */
  public Map<String, Long> parameters() {
    return parameters;
  }

  /** A name that suits a file and differs for different parameters. */
  public String name() {
    return family()
        + parameters.entrySet().stream()
            .map(entry -> "-" + Parameters.abbreviation(entry.getKey()) + entry.getValue())
            .collect(joining());
  }

  /** The specification that expands to this instance alone. */
  public String specification() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(joining(",", family() + ":", ""));
  }

  /** Builds the problem, anew on each call. */
  public Problem problem() {
    return family.generate(new Parameters(parameters)).name(name()).build();
  }

  @Override
  public String toString() {
    return specification();
  }
}
