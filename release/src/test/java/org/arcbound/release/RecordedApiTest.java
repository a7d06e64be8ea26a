package org.arcbound.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multisets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is exported is kept for good, so each change to it has to show in a committed record. */
class RecordedApiTest {
  @Test
  void theJavaApiIsAsRecorded() throws Exception {
    compare(Path.of("api/java.txt"), JavaApi.lines());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a POSIX shell script.")
  void theCommandLineIsAsRecorded(@TempDir Path scratch) throws Exception {
    compare(Path.of("api/command-line.txt"), CommandLineApi.lines(Installation.unpack(scratch)));
  }

  @Test
  void noSignatureShowsALibrarysType() throws Exception {
    List<String> leaks =
        JavaApi.lines().stream()
            .filter(
                line ->
                    line.matches(".*\\b(com\\.google|it\\.unimi|org\\.apache|org\\.tukaani)\\..*"))
            .toList();
    assertEquals(List.of(), leaks);
  }

  private static void compare(Path record, List<String> actual) throws IOException {
    if (Boolean.getBoolean("arcbound.record")) {
      Files.writeString(record, String.join("\n", actual) + "\n");
    }
    List<String> recorded = Files.readAllLines(record);
    assertTrue(
        recorded.equals(actual),
        () ->
            "The code differs from release/"
                + record
                + ":\n"
                + onlyIn(recorded, actual, "- ")
                + onlyIn(actual, recorded, "+ ")
                + "A line that goes breaks users. If the change is meant, run release/record-api.");
  }

  private static String onlyIn(List<String> these, List<String> those, String sign) {
    return Multisets.difference(HashMultiset.create(these), HashMultiset.create(those)).stream()
        .map(line -> sign + line.strip() + "\n")
        .sorted()
        .collect(Collectors.joining());
  }
}
