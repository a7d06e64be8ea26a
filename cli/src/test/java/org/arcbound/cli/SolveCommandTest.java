package org.arcbound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  /** The assignments 00, 01, 10 and 11 cost 7, 3, 6 and 9. */
  private static final String PAIR =
      """
      pair 2 2 2 100
      2 2
      1 0 0 2  0 1  1 4
      2 0 1 0 4  0 0 6  0 1 2  1 0 2  1 1 5
      """;

  /** The first function forbids x0 = 0 and the third forbids x0 = 1. */
  private static final String CLASH =
      """
      clash 2 2 3 9
      2 2
      1 0 0 1  0 9
      1 1 0 1  0 9
      1 0 0 1  1 9
      """;

  @TempDir Path folder;
  private Path pair;

  @BeforeEach
  void writeProblem() throws IOException {
    pair = write("pair.wcsp", PAIR);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertField(String expected, JsonObject report, String field) {
    JsonElement value = JsonParser.parseString(expected);
    assertEquals(value.toString(), String.valueOf(report.get(field)), field);
  }

  @Test
  void reportsTheOptimumAndWhatRan() {
    JsonObject report =
        Invocation.of("solve", pair, "--json", "--bound", "dac", "--kernel", "plain", "--plain")
            .json();
    assertField("OPTIMAL", report, "status");
    assertField("3", report, "cost");
    assertField("3", report, "dualBound");
    assertField("[0, 1]", report, "values");
    assertField("{x0: 0, x1: 1}", report, "assignment");
    assertField("dac", report, "bound");
    assertField("plain", report, "kernel");
    assertField("0", report, "removedVariables");
  }

  @Test
  void aPersonSeesTheSolutionAndThenTheVerdict() {
    String out = Invocation.of("solve", pair).out();
    assertEquals(
        "x0 = 0|x1 = 1||status      OPTIMAL|cost        3|dual bound  3",
        String.join("|", out.lines().limit(6).toList()));
  }

  @Test
  void costsPastADoubleStayExact() throws IOException {
    Path file = write("big.wcsp", "big 1 1 1 9223372036854775807\n1\n1 0 9007199254740993 0\n");
    assertField("9007199254740993", Invocation.of("solve", file, "--json").json(), "cost");
  }

  @Test
  void aFileIsReportedInItsOwnTerms() throws IOException {
    String cfn =
        """
        {"problem": {"name": "p", "mustbe": ">-100.0"},
         "variables": {"café": ["tea", "a\\"b"]},
         "functions": {"taste": {"scope": ["café"], "costs": [-1.5, 2.5]}}}
        """;
    Path file = write("taste.txt", cfn);
    JsonObject report = Invocation.of("solve", file, "--format", "cfn", "--json").json();
    assertEquals(2.5, report.get("cost").getAsDouble());
    assertField("{'café': 'a\"b'}", report, "assignment");
  }

  @Test
  void theBestSolutionsComeInOrder() {
    assertField(
        "[{cost: 3, values: [0, 1]}, {cost: 6, values: [1, 0]}, {cost: 7, values: [0, 0]}]",
        Invocation.of("solve", pair, "--json", "--solutions=3").json(),
        "solutions");
  }

  @Test
  void anExplanationPricesEachRule() {
    assertField(
        "[{rule: 'function 0 on (x0)', cost: 1}, {rule: 'function 1 on (x0, x1)', cost: 2}]",
        Invocation.of("solve", pair, "--json", "--explain").json(),
        "explanation");
  }

  @Test
  void aConflictNamesOnlyTheRulesThatClash() throws IOException {
    JsonObject report =
        Invocation.of("solve", write("clash.wcsp", CLASH), "--json", "--conflict").json();
    assertField("INFEASIBLE", report, "status");
    assertField("null", report, "cost");
    assertField(
        "{rules: ['function 0 on (x0)', 'function 2 on (x0)'], minimal: true}", report, "conflict");
  }

  @Test
  void anUpperBoundIsStrictAndIsNoConflict() {
    JsonObject report =
        Invocation.of("solve", pair, "--json", "--upper-bound", 3, "--conflict").json();
    assertField("INFEASIBLE", report, "status");
    assertField("null", report, "conflict");
    assertField("3", Invocation.of("solve", pair, "--json", "--upper-bound", 4).json(), "cost");
  }

  @Test
  void aHintIsTheFirstSolution() throws IOException {
    Path hint = write("hint.sol", "1 0\n");
    JsonObject report =
        Invocation.of(
                "solve",
                pair,
                "--json",
                "--hint",
                hint,
                "--plain",
                "--bound",
                "fmin",
                "--node-limit",
                0)
            .json();
    assertField("FEASIBLE", report, "status");
    assertField("6", report, "cost");
  }

  @Test
  void theOutputHoldsTheBestSolutionAndNothingElseIsLeft() throws IOException {
    Path output = write("best.sol", "1 1\n");
    assertEquals(0, Invocation.of("solve", pair, "--hint", output, "--output", output).exit());
    assertEquals("0 1\n", Files.readString(output));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void theOutputNeverReplacesTheProblem() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), pair);
    assertTrue(Invocation.of("solve", pair, "--output", link).refusal().contains("an input"));
    assertEquals(PAIR, Files.readString(pair));
  }

  @Test
  void aBrokenFileIsRefusedWithItsLine() throws IOException {
    Path file = write("bad.wcsp", PAIR.replace("1 1 5", "1 7 5"));
    assertTrue(Invocation.of("solve", file).refusal().startsWith(file + ":4: "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --bound fdca             | fdac
          --variable-order first   | dom-wdeg
          --value-order first      | min-cost
          --kernel simd            | auto, vector, plain
          --without probing,tabu   | best-first, local-search
          --format csv             | wcsp, cfn
          --threads 0              | --threads takes a whole number from 1
          --node-limit many        | --node-limit takes a whole number
          --time-limit -1          | 0 or more
          --time-limit 1e999999999 | at most 1000 digits
          --gap NaN                | --gap takes a number
          --solutions 0            | --solutions takes a whole number from 1
          --plugins none.jar       | none.jar: no such file
          --hint none.sol          | none.sol: no such file
          --bond ac                | Did you mean --bound?
          --seed                   | Missing required parameter
          """)
  void aSlipIsOneLineThatSaysWhatWouldDo(String options, String advice) {
    Object[] args =
        Stream.concat(Stream.of("solve", pair), Stream.of(options.split(" "))).toArray();
    String refusal = Invocation.of(args).refusal();
    assertTrue(refusal.contains(advice), refusal);
    assertFalse(refusal.contains("Exception"), refusal);
  }

  @Test
  void aMisspeltCommandListsTheRightOnes() {
    assertTrue(Invocation.of("slove", pair).refusal().contains("Use one of: solve, "));
  }

  @Test
  void anAnswerThatCannotBeWrittenIsNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    String[] args = {"solve", pair.toString()};
    assertEquals(
        1, Arcbound.run(args, new PrintWriter(closed), new PrintWriter(new StringWriter())));
  }
}
