package org.arcbound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arcbound.instances.Instances;
import org.arcbound.instances.generate.GeneratedInstance;

/**
 * The run from which the launcher learns which classes to keep in its class-data archive. A class
 * that no solve here touches is read from the jar, which takes some twenty times longer.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in the scratch folder that is the one argument. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0], "maxcsp.wcsp");
    Instances.write(GeneratedInstance.expand("maxcsp").get(0).problem(), file);
    run("solve", file, "--json", "--time-limit", "0.5");
    run("solve", file, "--time-limit=0.5");
    Interruption.exit(0);
  }

  private static void run(String command, Path file, String... options) {
    List<String> args = new ArrayList<>(List.of(command, file.toString()));
    args.addAll(List.of(options));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Arcbound.run(args.toArray(new String[0]), nowhere, nowhere);
  }
}
