package org.arcbound.instances;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("kept"), "old");
    WholeFiles.Content failing =
        out -> {
          out.write("new".repeat(10_000));
          throw new IOException("disk full");
        };
    assertEquals(
        "disk full",
        assertThrows(InstanceException.class, () -> WholeFiles.write(file, failing)).reason());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aLinkIsFollowedAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    WholeFiles.write(link, out -> out.write("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Thread.currentThread().interrupt();
    WholeFiles.write(folder.resolve("last"), out -> out.write("saved"));
    assertTrue(Thread.interrupted());
    assertEquals("saved", Files.readString(folder.resolve("last")));
  }

  @Test
  void theInputIsRefusedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.uai"), "");
    for (Path output :
        List.of(
            folder.resolve("./in.uai"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input),
            Files.writeString(folder.resolve("in.evid"), ""))) {
      assertThrows(InstanceException.class, () -> WholeFiles.requireSafe(input, output));
    }
    WholeFiles.requireSafe(input, folder.resolve("other"));
  }
}
