package org.arcbound.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arcbound.instances.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs this in a heap of 256 MB. {@code -Dmutations=N} tries more. */
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 400);
  private static final List<String> ODD_TOKENS =
      List.of(
          "0",
          "-1",
          "-2",
          "9999999",
          "2147483647",
          "-2147483648",
          "4294967296",
          "9223372036854775807",
          "-9223372036854775808",
          "99999999999999999999",
          "1e300",
          "-1e300",
          "1e-300",
          "1e999999999",
          "0.5",
          "inf",
          "-inf",
          "NaN",
          "",
          "*",
          "\"",
          "\\",
          "%7",
          "\0");

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.arcbound.instances.SavedFilesTest#texts")
  void aMutatedFileGivesAProblemOrOneClearLine(String name, String text) {
    List<String> tokens = List.of(text.split("(?<![\\w.-])|(?![\\w.-])", -1));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      String mutant = mutate(new ArrayList<>(tokens), random);
      try {
        Problem problem = read(name, mutant.getBytes(UTF_8));
        Solution first = new Solution(problem, new int[problem.variableCount()]);
        assertEquals(
            first.isFeasible(),
            first.cost().compareTo(problem.objective().cost(problem.top())) != 0);
      } catch (InstanceException e) {
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
        assertFalse(e.getMessage().contains("Exception"), e.getMessage());
        refused++;
      } catch (RuntimeException | OutOfMemoryError e) {
        throw new AssertionError(mutant, e);
      }
    }
    assertTrue(refused > 0 && refused < MUTATIONS);
  }

  private static String mutate(List<String> tokens, Random random) {
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = word(tokens, random);
      switch (random.nextInt(6)) {
        case 0 -> tokens.subList(at + 1, tokens.size()).clear();
        case 1 -> Collections.swap(tokens, at, word(tokens, random));
        case 2 -> tokens.set(at, tokens.get(at) + " " + tokens.get(at));
        default -> tokens.set(at, ODD_TOKENS.get(random.nextInt(ODD_TOKENS.size())));
      }
    }
    return String.join("", tokens);
  }

  private static int word(List<String> tokens, Random random) {
    int at = random.nextInt(tokens.size());
    while (at > 0 && tokens.get(at).isBlank()) {
      at--;
    }
    return at;
  }
}
