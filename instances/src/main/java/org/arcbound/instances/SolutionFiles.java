package org.arcbound.instances;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.instances.format.SolutionReader;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.Compression;
import org.arcbound.instances.text.LooseJson;
import org.arcbound.instances.text.Text;

/** Reads and writes solutions, as toulbar2's solution files or as JSON. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * The value that a file gives each visible variable, ready to be a solver's hint or pins. The
   * file holds JSON with {@code values} or {@code assignment}, or else value indices, value names
   * or NAME=VALUE pairs. One that names its variables may leave some out.
   *
   * @throws InstanceException if it cannot be read or does not fit the problem
   */
  public static Map<Variable<?>, Object> read(Path file, Problem problem) throws InstanceException {
    try {
      return Collections.unmodifiableMap(SolutionReader.read(Text.of(file), problem));
    } catch (BadInput | IOException e) {
      throw InstanceException.of(file, e);
    }
  }

  /**
   * As {@link #read(Path, Problem)}, from a stream that is read to its end and left open.
   *
   * @param name stands for the file in errors
   */
  public static Map<Variable<?>, Object> read(InputStream in, String name, Problem problem)
      throws InstanceException {
    try {
      return Collections.unmodifiableMap(SolutionReader.read(Text.of(in), problem));
    } catch (BadInput | IOException e) {
      throw InstanceException.of(name, e);
    }
  }

  /**
   * Writes a file whole or not at all: JSON if its name ends in .json, and else toulbar2's line of
   * value indices.
   */
  public static void write(Solution solution, Path file) throws InstanceException {
    boolean json =
        Compression.plainName(file.toString()).toLowerCase(Locale.ROOT).endsWith(".json");
    String text = json ? json(solution) : indices(solution, " ");
    WholeFiles.write(file, out -> out.write(text + "\n"));
  }

  private static String indices(Solution solution, String separator) {
    StringJoiner indices = new StringJoiner(separator);
    for (int index : solution.values()) {
      indices.add(Integer.toString(index));
    }
    return indices.toString();
  }

  private static String json(Solution solution) {
    StringJoiner assignment = new StringJoiner(", ", "{", "}");
    for (Variable<?> variable : solution.problem().variables()) {
      if (!variable.isHidden()) {
        Object value = solution.value(variable);
        boolean bare = value instanceof Integer || value instanceof Boolean;
        String text = bare ? value.toString() : LooseJson.quote(value.toString());
        assignment.add(LooseJson.quote(variable.name()) + ": " + text);
      }
    }
    return "{\"version\": "
        + SolutionReader.VERSION
        + ", \"cost\": "
        + (solution.isFeasible() ? solution.cost().toPlainString() : "null")
        + ", \"values\": ["
        + indices(solution, ", ")
        + "], \"assignment\": "
        + assignment
        + "}";
  }
}
