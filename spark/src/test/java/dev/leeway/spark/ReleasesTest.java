package dev.leeway.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Repeats the recorded jobs of every release. Options and last columns may be added. */
class ReleasesTest {
  private static final Path RELEASES = Path.of(System.getProperty("leeway.root"), "releases");
  private static final Pattern RUN = Pattern.compile("(?ms)^\\$ (.*?)\\n(.*?)^exit (\\d+)$");
  private static final Pattern OPTION = Pattern.compile("(?<=\\s)--?[a-zA-Z][a-z-]*");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyRecordedJobKeepsItsStatusAndColumns() throws IOException {
    LocalSpark.session();
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> entries = Files.list(RELEASES)) {
      for (Path file : entries.map(e -> e.resolve("spark.txt")).filter(Files::exists).toList()) {
        RUN.matcher(Files.readString(file))
            .results()
            .forEach(run -> tests.add(dynamicTest(run.group(1), () -> repeat(run))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void repeat(MatchResult run) throws IOException {
    CommandLine job = Job.commandLine(new PrintWriter(new StringWriter()));
    if (run.group(1).equals("--help")) {
      assertThat(job.getCommandSpec().optionsMap().keySet())
          .containsAll(OPTION.matcher(run.group(2)).results().map(MatchResult::group).toList());
      return;
    }
    Path output = Files.createTempDirectory(folder, "run").resolve("out");
    List<String> words = new ArrayList<>(List.of(run.group(1).split(" ")));
    words.set(1, RELEASES.resolve("inputs").resolve(words.get(1)).toString());
    words.addAll(List.of("--format", "csv", "-o", output.toString()));
    assertThat(job.execute(words.toArray(String[]::new))).isEqualTo(Integer.parseInt(run.group(3)));
    List<String> now = JobTest.linesIn(output).stream().distinct().map(this::fields).toList();
    assertThat(run.group(2).lines().map(this::fields))
        .hasSameSizeAs(now)
        .allSatisfy(then -> assertThat(now).anyMatch(line -> line.startsWith(then)));
  }

  /** A line without its message, which is for people and may change. */
  private String fields(String line) {
    return line.replaceFirst("(,error|,infeasible),.*?(,+)$", "$1,$2") + ",";
  }
}
