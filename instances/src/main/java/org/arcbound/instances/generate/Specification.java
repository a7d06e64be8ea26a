package org.arcbound.instances.generate;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands the text that names a family and ranges of its parameters. */
final class Specification {
  private static final int MOST_INSTANCES = 1_000_000;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18})(?:\\.\\.(\\d{1,18})(?:/(\\d{1,18}))?)?");

  private Specification() {}

  static List<GeneratedInstance> expand(String text) {
    List<String> halves = Splitter.on(':').limit(2).trimResults().splitToList(text);
    Family family = Family.named(halves.get(0));
    Map<String, List<Long>> given = settings(halves.size() > 1 ? halves.get(1) : "");
    Map<String, List<Long>> ranges = withDefaults(family, given);
    long count = 1;
    for (List<Long> values : ranges.values()) {
      count = requireFew(count * values.size());
    }
    List<GeneratedInstance> instances = new ArrayList<>();
    for (List<Long> combination : Lists.cartesianProduct(List.copyOf(ranges.values()))) {
      Map<String, Long> parameters = new LinkedHashMap<>();
      ranges.keySet().forEach(name -> parameters.put(name, combination.get(parameters.size())));
      instances.add(new GeneratedInstance(family, parameters));
    }
    return List.copyOf(instances);
  }

  private static Map<String, List<Long>> settings(String text) {
    Map<String, List<Long>> settings = new LinkedHashMap<>();
    for (String setting : Splitter.on(',').trimResults().omitEmptyStrings().split(text)) {
      List<String> sides = Splitter.on('=').trimResults().splitToList(setting);
      if (sides.size() != 2) {
        throw new IllegalArgumentException(
            "Expected NAME=VALUES, as in seed=1..20 or seed=1+5, but found \"" + setting + "\"");
      } else if (settings.put(sides.get(0), values(sides.get(0), sides.get(1))) != null) {
        throw new IllegalArgumentException("The parameter " + sides.get(0) + " is given twice");
      }
    }
    return settings;
  }

  private static Map<String, List<Long>> withDefaults(
      Family family, Map<String, List<Long>> given) {
    if (given.containsKey("density") && given.containsKey("constraints")) {
      throw new IllegalArgumentException("Give either density or constraints, not both");
    }
    Map<String, List<Long>> ranges = new LinkedHashMap<>();
    settings(family.defaults())
        .forEach(
            (name, fallback) -> {
              boolean counted =
                  name.equals("density")
                      && family.countsExactly()
                      && given.containsKey("constraints");
              String chosen = counted ? "constraints" : name;
              ranges.put(chosen, given.getOrDefault(chosen, fallback));
            });
    for (String name : given.keySet()) {
      if (!ranges.containsKey(name)) {
        throw new IllegalArgumentException(
            family.label()
                + " has no parameter \""
                + name
                + "\". Use: "
                + String.join(", ", ranges.keySet())
                + ".");
      }
    }
    return ranges;
  }

  private static List<Long> values(String name, String text) {
    Set<Long> values = new LinkedHashSet<>();
    for (String part : Splitter.on('+').trimResults().split(text)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new IllegalArgumentException(
            name + " takes a whole number or a range such as 10..90/10, not \"" + part + "\"");
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
      if (last < first || step == 0) {
        throw new IllegalArgumentException(
            "The range " + part + " of " + name + " must rise, in steps of at least 1");
      }
      requireFew(values.size() + (last - first) / step + 1);
      for (long value = first; value <= last; value += step) {
        values.add(value);
      }
    }
    return List.copyOf(values);
  }

  private static long requireFew(long count) {
    if (count > MOST_INSTANCES) {
      throw new IllegalArgumentException(
          "The ranges give more than the limit of " + MOST_INSTANCES + " problems");
    }
    return count;
  }
}
