package org.arcbound.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcbound.instances.Instances;
import org.arcbound.instances.generate.GeneratedInstance;
import org.arcbound.release.Installation.Run;
import org.arcbound.release.Installation.Started;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a POSIX shell script.")
class LauncherTest {
  private static Installation installed;

  /** The first use makes the class-data archive, so two at once race to do that. */
  @BeforeAll
  static void twoFirstUsesAtOnceBothSolveInSilence(@TempDir Path scratch) throws Exception {
    installed = Installation.unpack(scratch);
    List<String> solve = installed.command("solve", installed.sample("masts.wcsp"), "--json");
    Started first = installed.start(Map.of(), solve);
    Started second = installed.start(Map.of(), solve);
    assertSolvedInSilence(first.finish());
    assertSolvedInSilence(second.finish());
  }

  private static void assertSolvedInSilence(Run run) {
    assertEquals("", run.err());
    assertEquals("OPTIMAL", run.json().get("status").getAsString());
  }

  @Test
  void solvesFromAnotherFolderThroughAChainOfLinks() throws Exception {
    Path work = installed.workingFolder();
    Files.createSymbolicLink(
        work.resolve("a link"), work.relativize(installed.home().resolve("bin/arcbound")));
    Files.createSymbolicLink(work.resolve("second"), work.resolve("a link"));
    Files.copy(Path.of(installed.sample("masts.wcsp")), work.resolve("my * masts.wcsp"));
    List<String> command = List.of("./second", "solve", "my * masts.wcsp", "--json");
    assertSolvedInSilence(installed.start(Map.of(), command).finish());
  }

  @Test
  void theVectorKernelLoadsWithoutAWarning() throws Exception {
    Run run =
        installed.run(
            "solve", installed.sample("masts.wcsp"), "--kernel", "vector", "--plain", "--json");
    assertSolvedInSilence(run);
    assertEquals("vector", run.json().get("kernel").getAsString());
  }

  @Test
  void aSolveTakesItsClassesFromTheArchive() throws Exception {
    assertTrue(classLoading().contains("org.arcbound.solver.Solver source: shared objects file"));
  }

  private static String classLoading() throws Exception {
    List<String> solve = installed.command("solve", installed.sample("masts.wcsp"));
    return installed.start(Map.of("ARCBOUND_OPTS", "-Xlog:class+load"), solve).finish().out();
  }

  @Test
  void aNewJarGetsANewArchiveWhateverOptionsItsFirstRunHas() throws Exception {
    Path jar = installed.home().resolve("lib/arcbound.jar");
    FileTime changed = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(jar, changed);
    Map<String, String> options = Map.of("_JAVA_OPTIONS", "-XX:+UseG1GC");
    assertEquals(0, installed.start(options, installed.command("list")).finish().exit());
    assertTrue(classLoading().contains("org.arcbound.solver.Solver source: shared objects file"));
    try (Stream<Path> cached = Files.walk(installed.workingFolder().resolve("cache"))) {
      Path copy = cached.filter(file -> file.endsWith("arcbound.jar")).findFirst().orElseThrow();
      assertEquals(changed, Files.getLastModifiedTime(copy));
    }
  }

  @Test
  void solvesWhereNoArchiveCanBeWritten() throws Exception {
    // A file in a folder's place stops even root, whom permissions do not.
    Path obstacle = Files.createFile(installed.home().resolve("lib/class-data"));
    List<String> solve = installed.command("solve", installed.sample("masts.wcsp"), "--json");
    assertSolvedInSilence(
        installed.start(Map.of("XDG_CACHE_HOME", obstacle.toString()), solve).finish());
  }

  @Test
  void aSignalPrintsTheBestSolutionSoFar() throws Exception {
    Path problem = hardProblem();
    Path saved = installed.workingFolder().resolve("best.sol");
    Started solving =
        installed.start(
            Map.of(),
            installed.command("solve", problem.toString(), "--json", "--output", saved.toString()));
    while (solving.process().isAlive() && !Files.exists(saved)) {
      Thread.sleep(20);
    }
    solving.process().destroy();
    Run run = solving.finish();
    JsonObject report = run.json();
    assertEquals("", run.err());
    assertEquals("FEASIBLE", report.get("status").getAsString());
    assertEquals(100, report.getAsJsonArray("values").size());
  }

  @Test
  void aSignalEndsAComparisonWithAReportAndSaysHowToGoOn() throws Exception {
    Path out = installed.workingFolder().resolve("interrupted");
    Path rows = out.resolve("results.csv");
    Started comparing =
        installed.start(
            Map.of(),
            installed.command(
                "compare",
                "maxcsp:variables=100,seed=1..500",
                "--time-limit=0.1",
                "--warm-up=0",
                "--out",
                out.toString()));
    while (comparing.process().isAlive()
        && !(Files.exists(rows) && Files.readAllLines(rows).size() > 1)) {
      Thread.sleep(20);
    }
    comparing.process().destroy();
    Run run = comparing.finish();
    assertEquals(130, run.exit());
    assertTrue(run.err().contains("Run the same command again"), run.err());
    assertTrue(Files.readString(out.resolve("report.html")).contains("maxcsp-n100"));
  }

  private static Path hardProblem() throws IOException {
    Path file = installed.workingFolder().resolve("hard.wcsp");
    String hard = "maxcsp:variables=100,values=10,density=30,tightness=80";
    Instances.write(GeneratedInstance.expand(hard).get(0).problem(), file);
    return file;
  }

  @Test
  void theTimeLimitEndsAReadThatWouldNeverEnd() throws Exception {
    JsonObject report = installed.run("solve", "-", "--json", "--time-limit", "0.1").json();
    assertEquals("UNKNOWN", report.get("status").getAsString());
    assertTrue(report.get("dualBound").isJsonNull());
  }

  @Test
  void aFullHeapIsOneLineThatSaysHowToRaiseIt() throws Exception {
    Path file = installed.workingFolder().resolve("large.wcsp");
    Files.writeString(file, "large 2 1 0 1\n1 1" + " ".repeat(30_000_000));
    List<String> solve = installed.command("solve", file.toString());
    Run run = installed.start(Map.of("ARCBOUND_OPTS", "-Xmx16m"), solve).finish();
    assertEquals(2, run.exit());
    assertTrue(run.err().matches("Out of memory .*ARCBOUND_OPTS=-Xmx1g.\n"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ARCBOUND_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void theUserMayChooseAnotherCollector(String variable) throws Exception {
    List<String> solve = installed.command("solve", installed.sample("masts.wcsp"), "--json");
    Run run = installed.start(Map.of(variable, "-XX:+UseG1GC"), solve).finish();
    assertEquals("OPTIMAL", run.json().get("status").getAsString());
  }

  @Test
  void aCheckoutBuildsOnlyOnceIfMavenFindsNothingToChange(@TempDir Path scratch) throws Exception {
    Installation checkout = Installation.unpack(scratch);
    Path cli = Files.createDirectory(checkout.home().resolve("cli"));
    Files.move(checkout.home().resolve("lib"), cli.resolve("target"));
    Files.setLastModifiedTime(cli.resolve("target/arcbound.jar"), FileTime.fromMillis(0));
    Files.createFile(cli.resolve("pom.xml"));
    Path maven = Files.writeString(scratch.resolve("mvn"), "#!/bin/sh\necho built >>builds\n");
    assertTrue(maven.toFile().setExecutable(true));
    Map<String, String> path = Map.of("PATH", scratch + ":" + System.getenv("PATH"));
    for (int run = 0; run < 2; run++) {
      assertEquals(0, checkout.start(path, checkout.command("--version")).finish().exit());
    }
    assertEquals(List.of("built"), Files.readAllLines(checkout.home().resolve("builds")));
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Run run = installed.start(Map.of("JAVA_HOME", "/no/jdk"), installed.command("list")).finish();
    assertNotEquals(0, run.exit());
    assertEquals("arcbound: JAVA_HOME is /no/jdk, which has no bin/java.\n", run.err());
  }

  @Test
  void bashCompletesTheNameOfABound() throws Exception {
    String script =
        """
        source "$0/share/bash-completion/completions/arcbound"
        COMP_WORDS=(arcbound solve --bound fd) COMP_CWORD=3 COMP_LINE='arcbound solve --bound fd'
        _complete_arcbound
        echo "${COMPREPLY[@]}"
        """;
    List<String> bash = List.of("bash", "-c", script, installed.home().toString());
    assertEquals("fdac", installed.start(Map.of(), bash).finish().out().strip());
  }
}
