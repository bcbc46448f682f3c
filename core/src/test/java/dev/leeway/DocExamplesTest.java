package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java in the docs as a program of its own, against the public API. */
class DocExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("leeway.root"));
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern STATED_VALUE = Pattern.compile("(.*);\\s+// (.*)");

  private static List<String> run(Path source) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", ROOT.resolve("core/target/classes").toString(), source.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return printed.lines().filter(line -> !line.startsWith("Picked up ")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md", "docs/guide.md"})
  void everyStatedValueIsWhatTheCodeGives(String page, @TempDir Path folder) throws IOException {
    StringBuilder body = new StringBuilder();
    List<String> stated = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve(page))); block.find(); ) {
      for (String line : block.group(1).lines().toList()) {
        Matcher value = STATED_VALUE.matcher(line);
        if (value.matches()) {
          stated.add(value.group(2));
        }
        body.append(value.matches() ? "System.out.println(" + value.group(1) + ");" : line)
            .append('\n');
      }
    }
    String program =
        "import dev.leeway.*; import java.util.*; class Page { public static void main(String[] a) {\n"
            + body
            + "}}";
    assertThat(run(Files.writeString(folder.resolve("Page.java"), program)))
        .isNotEmpty()
        .isEqualTo(stated);
  }

  @Test
  void theDispatchLoopSkipsMostPlanningAndStaysOptimal() throws IOException {
    List<String> printed = run(ROOT.resolve("examples/DispatchLoop.java"));
    assertThat(printed).hasSize(3);
    assertThat(printed.get(0)).matches("Planned \\d{1,3} times for 10000 updates.");
    assertThat(printed.get(1).replace("The plan in use", "A fresh plan")).isEqualTo(printed.get(2));
  }
}
