package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Repeats the recorded runs of every release. Options and fields may be added, and no more. */
class ReleasesTest {
  private static final Path RELEASES = Project.ROOT.resolve("releases");
  private static final Pattern RUN = Pattern.compile("(?ms)^\\$ (.*?)\\n(.*?)^exit (\\d+)$");

  /** In the help: an option, or one of the choices of its value. */
  private static final Pattern PROMISE =
      Pattern.compile("(?<=\\s)--?[a-zA-Z][a-z-]*|(?<=\\|)[a-z]+|[a-z]+(?=\\|)");

  @TestFactory
  List<DynamicTest> everyRecordedRunKeepsItsStatusAndFields() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path release : releases()) {
      String transcript = Files.readString(release.resolve("command.txt"));
      for (MatchResult run : RUN.matcher(transcript).results().toList()) {
        tests.add(dynamicTest(release.getFileName() + ": " + run.group(1), () -> repeat(run)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void repeat(MatchResult run) {
    String line = run.group(1);
    String then = run.group(2);
    Ran now = leeway(line);
    assertThat(now.status())
        .as("exit status of %s: %s", line, now.errors())
        .isEqualTo(Integer.parseInt(run.group(3)));
    if (line.endsWith("--help")) {
      assertThat(promises(now.out())).as(line).containsAll(promises(then));
    } else if (line.endsWith("json") || line.endsWith("csv")) {
      List<String> old = then.lines().toList();
      List<String> lines = now.out().lines().toList();
      assertThat(lines).as(line).hasSameSizeAs(old);
      for (int i = 0; i < old.size(); i++) {
        if (line.endsWith("json")) {
          assertKept(line + ": ", Ran.parse(old.get(i)), Ran.parse(lines.get(i)));
        } else {
          // A field may gain quotes, which no reader of CSV sees.
          assertThat(lines.get(i).replace("\"", "") + ",")
              .as(line)
              .startsWith(old.get(i).replace("\"", "") + ",");
        }
      }
    }
  }

  private static void assertKept(String path, JsonNode then, JsonNode now) {
    assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        assertKept(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey()));
      }
    } else if (then.isArray()) {
      assertThat(now).as(path).hasSameSizeAs(then);
      for (int i = 0; i < then.size(); i++) {
        assertKept(path + "/" + i, then.get(i), now.get(i));
      }
    } else if (!path.endsWith("/message")) {
      assertThat(now.asText()).as(path).isEqualTo(then.asText());
    }
  }

  private static List<String> promises(String help) {
    return PROMISE.matcher(help).results().map(MatchResult::group).toList();
  }

  private static Ran leeway(String line) {
    return Ran.leeway(Stream.of(line.split(" ")).map(ReleasesTest::locate).toArray(String[]::new));
  }

  private static String locate(String word) {
    return word.matches(".*\\.(csv|txt)")
        ? RELEASES.resolve("inputs").resolve(word).toString()
        : word;
  }

  private static List<Path> releases() throws IOException {
    try (Stream<Path> entries = Files.list(RELEASES)) {
      return entries.filter(entry -> Files.exists(entry.resolve("commit"))).sorted().toList();
    }
  }
}
