package org.arcbound.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs the manual. The {@code java} blocks of a page are, in order, the body of one
 * method, under the imports of that page and of the modelling guide. A {@code text} block right
 * after one is what that block prints.
 */
class ManualTest {
  private static final String GUIDE = "docs/modelling.md";
  private static final String END_OF_BLOCK = "-- end of block --";
  private static final Pattern BLOCK =
      Pattern.compile("```java\\R(.*?)```(?:\\s*```text\\R(.*?)```)?", Pattern.DOTALL);

  private record Block(String code, String output) {}

  @ParameterizedTest
  @ValueSource(strings = {"README.md", GUIDE})
  void theCodeRunsAndPrintsWhatThePageShows(String page, @TempDir Path folder) throws Exception {
    List<Block> blocks = blocks(page);
    assertFalse(blocks.isEmpty());
    compile(Files.writeString(folder.resolve("Page.java"), source(blocks)));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Runnable program = (Runnable) loader.loadClass("Page").getConstructor().newInstance();
      List<String> printed = Printed.by(program);
      for (Block block : blocks) {
        int end = printed.indexOf(END_OF_BLOCK);
        if (block.output != null) {
          assertEquals(block.output.lines().toList(), printed.subList(0, end), block.code);
        }
        printed = printed.subList(end + 1, printed.size());
      }
    }
  }

  private static List<Block> blocks(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of("..", page)))
        .results()
        .map(match -> new Block(match.group(1), match.group(2)))
        .toList();
  }

  private static String source(List<Block> blocks) throws IOException {
    String imports =
        Stream.concat(blocks(GUIDE).stream(), blocks.stream())
            .flatMap(block -> block.code.lines())
            .filter(ManualTest::isImport)
            .collect(joining("\n"));
    List<String> body = new ArrayList<>();
    for (Block block : blocks) {
      block.code.lines().filter(line -> !isImport(line)).forEach(body::add);
      body.add("System.out.println(\"" + END_OF_BLOCK + "\");");
    }
    return "%s\npublic class Page implements Runnable { public void run() {\n%s\n}}"
        .formatted(imports, String.join("\n", body));
  }

  private static boolean isImport(String line) {
    return line.startsWith("import ");
  }

  private static void compile(Path source) {
    ByteArrayOutputStream findings = new ByteArrayOutputStream();
    String[] arguments = {
      "-encoding", "UTF-8", "-proc:none", "-Xlint:unchecked,rawtypes", "-Werror", source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, findings, findings, arguments);
    assertEquals(0, status, () -> findings.toString(UTF_8));
  }
}
