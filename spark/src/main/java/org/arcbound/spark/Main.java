package org.arcbound.spark;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.apache.spark.SparkConf;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The class that spark-submit starts. */
@Command(name = "arcbound-spark", description = "Runs arcbound on a Spark cluster.")
public final class Main {
  private static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a subcommand and exits with its code. */
  public static void main(String[] args) {
    int code;
    try (SparkCluster cluster = new SparkCluster(new SparkConf())) {
      code = commands(cluster).execute(args);
    }
    System.exit(code);
  }

  static CommandLine commands(SparkCluster cluster) {
    return new CommandLine(new Main())
        .addSubcommand("compare", new ClusterCompareCommand(cluster))
        .addSubcommand(new ClusterSolveCommand(cluster))
        .addSubcommand(new ReplayCommand())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
                boolean bare = failure instanceof NoSuchFileException;
                line.getErr()
                    .println(failure.getMessage() + (bare ? ": no such file or folder" : ""));
                return BAD_INPUT;
              }
              throw failure;
            });
  }
}
