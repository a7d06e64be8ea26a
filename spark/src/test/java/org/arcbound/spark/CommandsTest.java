package org.arcbound.spark;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.arcbound.engine.model.Problem;
import org.arcbound.experiments.Experiment;
import org.arcbound.experiments.Instance;
import org.arcbound.experiments.Results;
import org.arcbound.instances.Instances;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands on Spark's local mode. Spark is slow to start, so they share one session. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 2, unit = TimeUnit.MINUTES) // Rounds that made no progress would never end.
class CommandsTest {
  private static final Path SAMPLE = Path.of("src/test/resources/format-1");
  private static final Path PAIR = SAMPLE.resolve("pair.wcsp");

  private final SparkCluster cluster =
      new SparkCluster(
          new SparkConf()
              .setMaster("local[2]")
              .set("spark.ui.enabled", "false")
              .set("spark.driver.host", "127.0.0.1")
              .set("spark.driver.bindAddress", "127.0.0.1"));

  @AfterAll
  void stopSpark() {
    cluster.close();
  }

  /** Checks the exit code, and returns stdout on success and stderr otherwise. */
  private String run(int code, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int actual =
        Main.commands(cluster)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    assertEquals(code, actual, err.toString());
    return (code == 0 ? out : err).toString();
  }

  private JsonNode json(Object... arguments) throws IOException {
    return new ObjectMapper().readTree(run(0, arguments));
  }

  private static Set<List<Object>> outcomes(Results results) {
    return results.rows().stream()
        .map(
            row ->
                List.<Object>of(
                    row.instance(), row.configuration(), row.status(), row.cost(), row.nodes()))
        .collect(toSet());
  }

  @Test
  void anExperimentGivesTheRowsThatOneMachineGives(@TempDir Path folder) throws Exception {
    String ranges = "maxcsp:variables=8,seed=1..2";
    Path broken = Files.writeString(folder.resolve("broken.wcsp"), "broken 2 2");
    Path out = folder.resolve("spark");
    run(0, "compare", PAIR, broken, ranges, "--bounds=ac,fdac", "--warm-up=0", "--out", out);

    List<Instance> instances = new ArrayList<>(Instance.generated(ranges));
    instances.addAll(Instance.at(PAIR));
    instances.addAll(Instance.at(broken));
    Experiment here =
        Experiment.on(instances).withBounds(List.of("ac", "fdac")).withWarmUp(Duration.ZERO);
    assertEquals(8, Results.read(out).rows().size());
    assertEquals(outcomes(here.run(folder.resolve("here"))), outcomes(Results.read(out)));
    assertTrue(Files.exists(out.resolve("report.html")));
  }

  @Test
  void aStoppedSolveResumesToTheOptimum(@TempDir Path folder) throws IOException {
    Problem problem = Instance.generated("maxcsp:variables=9,values=3,density=100").get(0).load();
    Path file = folder.resolve("p.wcsp");
    assertEquals(List.of(), Instances.write(problem, file));

    JsonNode stopped =
        json("solve", file, "--out", folder, "--bound=fmin", "--task-nodes=30", "--rounds=2");
    assertEquals("FEASIBLE", stopped.get("status").asText());
    JsonNode closed = json("solve", file, "--out", folder, "--bound=fdac", "--task-nodes=100");
    assertEquals("OPTIMAL", closed.get("status").asText());
    assertTrue(closed.get("rounds").asInt() > 2);
    long optimum = RoundsTest.enumerate(problem, new int[9], 0);
    assertEquals(optimum, closed.get("cost").asLong());
    assertEquals(
        optimum,
        problem.valuation(new ObjectMapper().treeToValue(closed.get("values"), int[].class)));
    assertEquals(closed, json("solve", file, "--out", folder));
    assertTrue(run(2, "solve", PAIR, "--out", folder).contains("another problem"));
  }

  @Test
  void anInfeasibleProblemIsProvenSo(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.wcsp"), Files.readString(PAIR).replace("99", "3"));
    assertEquals(
        "INFEASIBLE", json("solve", file, "--out", folder, "--rounds=9").get("status").asText());
  }

  @Test
  void theSampleCheckpointOfFormatOneResumes(@TempDir Path folder) throws IOException {
    Files.copy(Checkpoint.file(SAMPLE), Checkpoint.file(folder));
    JsonNode saved = json("solve", PAIR, "--out", folder, "--rounds=0");
    assertEquals(List.of(4, 2), List.of(saved.get("cost").asInt(), saved.get("dualBound").asInt()));
    assertEquals("[1,1]", json("solve", PAIR, "--out", folder).get("values").toString());
  }

  @Test
  void aDamagedCheckpointIsNeverTakenForAFinishedOne(@TempDir Path folder) throws IOException {
    String sample = Files.readString(Checkpoint.file(SAMPLE));
    for (String damaged :
        List.of(
            "",
            sample.substring(0, 90),
            sample.replace("\"format\":1", "\"format\":2"),
            sample.replaceFirst("\"open\":\\[.*?],", ""))) {
      Files.writeString(Checkpoint.file(folder), damaged);
      assertTrue(run(2, "solve", PAIR, "--out", folder).contains("checkpoint.json is "));
      assertEquals(damaged, Files.readString(Checkpoint.file(folder)));
    }
  }

  @Test
  void aReplaySchedulesEachRoundOnItsOwn() {
    String table = run(0, "replay", SAMPLE, "--workers=1,2,100", "--latency=0.5");
    assertEquals(
        List.of("1 9.0", "2 7.0", "100 6.0"),
        table.lines().skip(1).map(line -> line.strip().replaceAll(" +", " ")).toList());
  }

  @Test
  void aFileTravelsWithItsContent(@TempDir Path folder) throws Exception {
    Path file = Files.copy(PAIR, folder.resolve("pair.wcsp"));
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(wire)) {
      out.writeObject(Instance.at(file).get(0));
    }
    Files.delete(file);
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(wire.toByteArray()))) {
      assertEquals(7, ((Instance) in.readObject()).load().valuation(new int[] {1, 2}));
    }
  }
}
