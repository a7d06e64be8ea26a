package org.arcbound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;

/** The entry point: runs one subcommand and turns its outcome into an exit code. */
public final class Arcbound {
  private Arcbound() {}

  /** Runs the command and exits. */
  public static void main(String[] args) throws IOException {
    String scratch = System.getProperty("arcbound.rehearsal");
    if (scratch != null) {
      Rehearsal.run(Path.of(scratch));
    }
    Interruption.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** Runs the command and returns its exit code. Tests start here. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      // Starting picocli takes longer than a small solve, so a well-formed solve goes round it.
      SolveArguments solve = SolveArguments.ifWellFormed(args);
      int code =
          solve == null
              ? Commands.execute(args, out, err)
              : new SolveCommand(solve, out, err).run();
      return out.checkError() ? Failure.lostOutput(err) : code;
    } catch (Exception | OutOfMemoryError | ServiceConfigurationError e) {
      return Failure.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
