package org.arcbound.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcbound.instances.WholeFiles;

/**
 * An experiment's folder, held by one process at a time. Each row reaches the disk as its run ends,
 * and says under what settings it ran, so results.csv alone is enough to resume.
 */
final class Journal implements Closeable {
  static final String RESULTS = "results.csv";

  private final Path file;
  private final FileChannel lock;
  private final List<Row> rows = new ArrayList<>();

  private Journal(Path folder, FileChannel lock) {
    this.file = folder.resolve(RESULTS);
    this.lock = lock;
  }

  static Journal open(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + " is a file. Name a folder for the results.");
    }
    Files.createDirectories(folder);
    FileChannel lock = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new IOException("Another experiment is running in " + folder + ".");
    }
    return new Journal(folder, lock);
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /**
   * Takes up the rows on disk, and returns the trials that have none. A trial that ended in an
   * error is made again, as its file or plug-in may have been repaired.
   */
  List<Trial> resume(List<Trial> trials) throws IOException {
    byte[] stored = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    List<Row> old = CsvReader.read(file, stored);
    Set<List<String>> planned = new HashSet<>();
    trials.forEach(trial -> planned.add(run(trial.heading())));
    old.stream()
        .filter(row -> row.status() != Row.Status.ERROR || !planned.contains(run(row)))
        .forEach(rows::add);
    refuseMixing(trials);

    if (stored.length > 0 && !Arrays.equals(CsvReader.withoutTornRow(stored), bytes(old))) {
      keepCopy();
    }
    if (!Arrays.equals(stored, bytes(rows))) {
      WholeFiles.write(file, out -> out.write(CsvFormat.table(rows)));
    }
    rows.forEach(row -> planned.remove(run(row)));
    return trials.stream().filter(trial -> planned.contains(run(trial.heading()))).toList();
  }

  private void refuseMixing(List<Trial> trials) throws IOException {
    Map<String, String> instances = new HashMap<>();
    Map<String, String> configurations = new HashMap<>();
    String settings = "";
    for (Trial trial : trials) {
      Row heading = trial.heading();
      settings = heading.get(Column.SETTINGS);
      instances.put(heading.instance(), heading.get(Column.INSTANCE_DIGEST));
      configurations.put(heading.configuration(), heading.get(Column.CONFIGURATION_DIGEST));
    }
    for (Row row : rows) {
      if (row.status() == Row.Status.ERROR) {
        continue;
      }
      if (!row.get(Column.SETTINGS).equals(settings)) {
        throw new IOException(
            "%s has rows made with \"%s\", but this run has \"%s\". Use those settings, or another folder."
                .formatted(file, row.get(Column.SETTINGS), settings));
      }
      refuseChange(instances, row.instance(), row.get(Column.INSTANCE_DIGEST), "content");
      refuseChange(
          configurations,
          row.configuration(),
          row.get(Column.CONFIGURATION_DIGEST),
          "code or options");
    }
  }

  private void refuseChange(Map<String, String> digests, String name, String old, String what)
      throws IOException {
    if (!digests.getOrDefault(name, old).equals(old)) {
      throw new IOException(
          "%s has rows from when %s had other %s. Delete those rows, or use another folder."
              .formatted(file, name, what));
    }
  }

  /** Someone saved the file in another form, perhaps with notes, which a rewrite would lose. */
  private void keepCopy() throws IOException {
    Path copy;
    int number = 1;
    do {
      copy = file.resolveSibling("results-edited-" + number++ + ".csv");
    } while (Files.exists(copy));
    Files.copy(file, copy);
  }

  void append(Row row) throws IOException {
    // A stream, because an interrupt would close a channel in the middle of the row.
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(CsvFormat.line(row).getBytes(UTF_8));
      out.getFD().sync();
    }
    rows.add(row);
  }

  List<Row> rows() {
    return List.copyOf(rows);
  }

  private static byte[] bytes(List<Row> rows) {
    return CsvFormat.table(rows).getBytes(UTF_8);
  }

  private static List<String> run(Row row) {
    return List.of(row.instance(), row.configuration());
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
