package org.arcbound.experiments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbound.engine.model.Problem;
import org.arcbound.instances.Instances;

/**
 * The toulbar2 on the PATH. It gets the problem as we read it, written as wcsp, so that both solve
 * the same integers whatever the format was.
 *
 * @param options its own options, separated by spaces; no shell sees them
 */
record Toulbar2(String options) implements Contender {
  static final String NAME = "toulbar2";

  private static final Pattern VERSION = Pattern.compile("version : ([^ ,]+)");

  /** How long it gets to print its last words. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String digest(ClassLoader plugins) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Matcher version = VERSION.matcher(execute(List.of(), scratch, Duration.ofSeconds(30)));
      return ("version " + (version.find() ? version.group(1) : "unknown") + " " + options).strip();
    }
  }

  @Override
  public Row solve(Problem problem, Conditions conditions, ClassLoader plugins, Row row)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      var unused = Instances.write(problem, scratch.file("problem.wcsp"));
      // Its timer counts whole seconds of processor time. It only serves if we are killed.
      long seconds =
          Math.min(conditions.timeLimit().plus(GRACE).toSeconds() + 1, Integer.MAX_VALUE);
      List<String> arguments = new ArrayList<>(List.of("problem.wcsp"));
      arguments.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(options));
      arguments.addAll(List.of("-s", "-timer=" + seconds));
      long start = System.nanoTime();
      String log = execute(arguments, scratch, conditions.timeLimit());
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      boolean late = elapsed.compareTo(conditions.timeLimit()) >= 0;
      return new Toulbar2Log(log, late).outcome(problem, elapsed, row);
    }
  }

  /** What it prints until it ends, or until we end it at the limit. */
  private static String execute(List<String> arguments, Scratch scratch, Duration limit)
      throws IOException, InterruptedException {
    Process process = start(arguments, scratch);
    try {
      if (!process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS)) {
        process.destroy();
        process.waitFor(GRACE.toNanos(), TimeUnit.NANOSECONDS);
      }
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(scratch.file("log"), ISO_8859_1);
  }

  private static Process start(List<String> arguments, Scratch scratch) throws IOException {
    List<String> command = new ArrayList<>(List.of(NAME));
    command.addAll(arguments);
    try {
      return new ProcessBuilder(command)
          .directory(scratch.folder().toFile())
          .redirectErrorStream(true)
          .redirectOutput(scratch.file("log").toFile())
          .start();
    } catch (IOException e) {
      throw new IOException(
          "toulbar2 could not be started. Install it, and put it on the PATH.", e);
    }
  }
}
