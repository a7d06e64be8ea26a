package org.arcbound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class SolveArgumentsTest {
  private static final List<String> VALUES =
      List.of("3", "-", "a b", "a,b", "@list", "\"quoted\"", "x=y", "", "solve", "${HOME}");

  @Test
  void theShortCutReadsWhatPicocliReads() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      List<String> words = wellFormed(random);
      CommandLine picocli = new CommandLine(SolveSyntax.spec()).setExpandAtFiles(false);
      SolveArguments expected =
          SolveSyntax.arguments(picocli.parseArgs(words.toArray(String[]::new)));
      words.add(0, "solve");
      SolveArguments actual = SolveArguments.ifWellFormed(words.toArray(String[]::new));
      assertNotNull(actual, words.toString());
      assertEquals(expected.file(), actual.file());
      for (SolveOption option : SolveOption.values()) {
        assertEquals(expected.has(option), actual.has(option), words.toString());
        assertEquals(expected.all(option), actual.all(option), words.toString());
      }
    }
  }

  private static List<String> wellFormed(Random random) {
    List<List<String>> phrases = new ArrayList<>(List.of(List.of(value(random))));
    for (SolveOption option : SolveOption.values()) {
      for (int times = random.nextInt(option.isRepeatable() ? 3 : 2); times > 0; times--) {
        phrases.add(
            option.takesValue() ? List.of(option.flag(), value(random)) : List.of(option.flag()));
      }
    }
    Collections.shuffle(phrases, random);
    return new ArrayList<>(phrases.stream().flatMap(List::stream).toList());
  }

  private static String value(Random random) {
    return VALUES.get(random.nextInt(VALUES.size()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list",
        "solve",
        "solve a b",
        "solve a --help",
        "solve a --seed",
        "solve a --seed --json",
        "solve a --seed=1",
        "solve a --json --json",
        "solve -- a"
      })
  void anythingUnusualIsLeftToPicocli(String line) {
    assertNull(SolveArguments.ifWellFormed(line.split(" ")));
  }
}
