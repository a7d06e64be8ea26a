package org.arcbound.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;

/** Reads problems from texts, and prices them by enumeration. */
final class Texts {
  static final Path SAMPLES = Path.of("../samples");
  static final String FORBIDDEN = "forbidden";

  private Texts() {}

  /** A small valid text of each format and layout, by file name. */
  static Map<String, String> ofEachFormat() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path folder : List.of(SAMPLES, Path.of("src/test/resources/problems"))) {
      try (var files = Files.list(folder)) {
        for (Path file : files.filter(f -> Format.of(f).isPresent()).toList()) {
          texts.put(file.getFileName().toString(), Files.readString(file));
        }
      }
    }
    return texts;
  }

  static Problem read(String name, byte[] bytes) throws InstanceException {
    return Instances.read(new ByteArrayInputStream(bytes), name, ReadOptions.defaults());
  }

  static Problem read(String name, String text) {
    return read(name, text, ReadOptions.defaults());
  }

  static Problem read(String name, String text, ReadOptions options) {
    try {
      return Instances.read(new ByteArrayInputStream(text.getBytes(UTF_8)), name, options);
    } catch (InstanceException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertRefused(String name, String text, int line, String cause) {
    InstanceException e =
        assertThrows(InstanceException.class, () -> read(name, text.getBytes(UTF_8)));
    assertTrue(e.reason().contains(cause), e.getMessage());
    assertEquals(line, e.line(), e.getMessage());
  }

  /** Checks every assignment against a formula, which gives a cost or {@link #FORBIDDEN}. */
  static void assertCosts(Problem problem, Function<int[], Object> formula) {
    for (int[] values : assignments(problem)) {
      assertEquals(
          formula.apply(values).toString(), cost(problem, values), Arrays.toString(values));
    }
  }

  static String cost(Problem problem, int... values) {
    Solution solution = Solution.of(problem, values);
    return solution.isFeasible() ? solution.cost().stripTrailingZeros().toPlainString() : FORBIDDEN;
  }

  static List<String> costs(Problem problem) {
    return assignments(problem).stream().map(values -> cost(problem, values)).toList();
  }

  static List<int[]> assignments(Problem problem) {
    List<int[]> all = List.of(new int[0]);
    for (Variable<?> variable : problem.variables()) {
      if (!variable.isHidden()) {
        all = extended(all, variable.size());
      }
    }
    return all;
  }

  private static List<int[]> extended(List<int[]> prefixes, int size) {
    List<int[]> longer = new ArrayList<>();
    for (int[] prefix : prefixes) {
      for (int value = 0; value < size; value++) {
        int[] next = Arrays.copyOf(prefix, prefix.length + 1);
        next[prefix.length] = value;
        longer.add(next);
      }
    }
    return longer;
  }
}
