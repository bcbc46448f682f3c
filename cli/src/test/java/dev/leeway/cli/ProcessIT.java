package dev.leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: pipes, terminals, memory and the options given to Java. */
class ProcessIT {
  /** Input that arrives slowly, so that a run lasts however fast the machine is. */
  private static final String SLOW_SOLVE =
      "rm -f slow; mkfifo slow; (sleep 2; cat table.csv) > slow & ./leeway solve slow";

  @TempDir Path folder;

  @Test
  void aCleanRunPrintsNothingOnStandardError() throws Exception {
    Ran ran = shell("printf ',A,B\\nP,1,2\\nQ,4,3\\n' | gzip | ./leeway analyze - --format json");
    assertThat(ran.withStatus(0).errors()).isEmpty();
    assertThat(ran.json().get("total").asInt()).isEqualTo(4);
  }

  @Test
  void versionSaysWhichKernelsRun() throws Exception {
    Ran ran = shell("./leeway --version").withStatus(0);
    assertThat(ran.out())
        .contains("leeway " + System.getProperty("leeway.version"), "kernels: vector");
    assertThat(ran.errors()).isEmpty();
    assertThat(shell("JAVA_OPTS=-Dleeway.kernels=scalar ./leeway --version").out())
        .contains("kernels: scalar");
  }

  @Test
  void aLongRunLoadsTheVectorKernelsAndGivesTheScalarResult() throws Exception {
    Random random = new Random(1);
    Stream<String> pairs =
        IntStream.range(0, 200 * 1600)
            .mapToObj(
                i -> i / 1600 + "," + i / 40 % 40 + "," + i % 40 + "," + random.nextInt(1000));
    Files.write(
        folder.resolve("groups.csv"),
        Stream.concat(Stream.of("g,row,column,cost"), pairs).toList());
    String analyze = " ./leeway analyze groups.csv --group-by g --threads 1 --format csv";
    // A slow reader makes the run last, however fast the machine is.
    String slowly = " | { head -c 1000; sleep 3; head -c 4000000; sleep 2; cat; }";
    Ran ran = shell("JAVA_OPTS=-Xlog:class+load:file=loaded" + analyze + slowly + " > vector.csv");
    assertThat(Files.readAllLines(folder.resolve("loaded")))
        .anyMatch(line -> line.matches(".*Double\\d+Vector source.*"));
    assertThat(ran.errors()).isEmpty();
    shell("JAVA_OPTS=-Dleeway.kernels=scalar" + analyze + " > scalar.csv").withStatus(0);
    assertThat(folder.resolve("vector.csv")).hasSameBinaryContentAs(folder.resolve("scalar.csv"));
  }

  @Test
  void aSmallRunStartsFromArchivedClassesAndLoadsNoVectors() throws Exception {
    Ran ran = shell("JAVA_OPTS=-Xlog:class+load ./leeway analyze \"$EXAMPLES/crews.csv\"");
    assertThat(ran.withStatus(0).out().lines())
        .anyMatch(line -> line.contains("picocli.CommandLine source: shared objects file"))
        .noneMatch(line -> line.contains("jdk.incubator.vector"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx64m -XX:+UseSerialGC", "-XX:+UseParallelGC", "-Xshare:off -Dx=*"})
  void javaOptionsDoNotClashWithTheLaunchers(String options) throws Exception {
    Ran ran = shell("JAVA_OPTS='" + options + "' ./leeway --version").withStatus(0);
    assertThat(ran.out()).startsWith("leeway ");
    assertThat(ran.errors()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void aClosedPipeEndsQuietly(String format) throws Exception {
    writeTable(200);
    String analyze = "./leeway analyze table.csv --labels none --format " + format;
    Ran ran = shell("{ " + analyze + "; echo \"status $?\" >&2; } | head -c 10");
    assertThat(ran.errors()).isEqualTo("status 0\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError() throws Exception {
    Ran ran = shell("./leeway analyze \"$EXAMPLES/crews.csv\" > /dev/full").withStatus(2);
    assertThat(ran.errors()).contains("leeway: ").doesNotContain("Exception");
  }

  @Test
  void anOutputNeverReplacesRedirectedInput() throws Exception {
    shell("cp \"$EXAMPLES/crews.csv\" . && ./leeway solve - -o crews.csv < crews.csv")
        .withStatus(2);
    assertThat(folder.resolve("crews.csv"))
        .hasSameBinaryContentAs(Path.of(Project.example("crews.csv")));
  }

  @Test
  void aTableTooLargeForTheHeapIsRefusedWithItsNeed() throws Exception {
    writeTable(1600);
    Ran ran = shell("JAVA_OPTS=-Xmx32m ./leeway analyze table.csv").withStatus(2);
    assertThat(ran.errors()).contains("needs about", "JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  void runningOutOfMemoryLeavesAMessageAndNoFile() throws Exception {
    writeTable(100);
    Ran ran =
        shell("JAVA_OPTS=-Xmx16m ./leeway rank table.csv --labels none -k 9999999 -o plans.csv");
    assertThat(ran.withStatus(2).errors()).startsWith("leeway: out of memory").hasLineCount(1);
    assertThat(folder).isDirectoryNotContaining(file -> file.toString().contains("plans"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesBeyondAsciiWorkInTheCLocale() throws Exception {
    Files.writeString(folder.resolve("table.csv"), ",A,B\nSüd,1,2\nOst,4,3\n");
    Files.writeString(
        folder.resolve("script"),
        "mv table.csv Süd.csv; LC_ALL=C ./leeway explain Süd.csv --row Süd --column A; rm Süd.csv");
    Ran ran = shell("sh script");
    assertThat(ran.errors()).isEmpty();
    assertThat(ran.out()).contains("Süd");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLongRunShowsProgressOnATerminalAndNoneInAPipe() throws Exception {
    Project.require(shell("command -v script").status() == 0, "script is not installed");
    writeTable(3);
    assertThat(onTerminal(SLOW_SOLVE)).containsPattern("\rreading .*\r +\r");
    assertThat(onTerminal(SLOW_SOLVE + " | cat")).isNotBlank().doesNotContain("\rreading");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNoteAppearsOnceOnATerminal() throws Exception {
    Project.require(shell("command -v script").status() == 0, "script is not installed");
    Files.writeString(folder.resolve("table.csv"), "Spring plan\n\n,A,B\nP,1,2\nQ,4,3\n");
    assertThat(onTerminal("./leeway analyze table.csv")).containsOnlyOnce("Spring plan");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedStandardInputIsBadInput() throws Exception {
    assertThat(shell("./leeway solve - <&-").withStatus(2).errors())
        .contains("standard input")
        .hasLineCount(1);
    shell("./leeway solve \"$EXAMPLES/crews.csv\" <&-").withStatus(0);
  }

  @Test
  void intervalsBeyondTheHeapAreRefusedWithTheWaysOut() throws Exception {
    Files.write(
        folder.resolve("points.csv"),
        IntStream.rangeClosed(0, 5000)
            .mapToObj(i -> i == 0 ? "x,y" : i % 71 + "," + i / 71)
            .toList());
    String analyze = "JAVA_OPTS=-Xmx64m ./leeway analyze points.csv --to points.csv -o cells.csv";
    assertThat(shell(analyze).withStatus(2).errors()).contains("--within", "--cells assigned");
    shell(analyze + " --within 1").withStatus(0);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRunThatIsStoppedLeavesNoFile() throws Exception {
    writeTable(100);
    String endless = "./leeway rank table.csv --labels none -k 99999999 -o plans.csv";
    shell("timeout -s INT --preserve-status 3 " + endless).withStatus(130);
    assertThat(folder).isDirectoryNotContaining(file -> file.toString().contains("plans"));
  }

  private String onTerminal(String command) throws Exception {
    return shell("TERM=xterm SHELL=sh script -qec '" + command + "' /dev/null").withStatus(0).out();
  }

  private void writeTable(int side) throws IOException {
    Random random = new Random(side);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < side; row++) {
      text.append(
          random.ints(side, 1, 1000).mapToObj(Integer::toString).collect(Collectors.joining(",")));
      text.append('\n');
    }
    Files.writeString(folder.resolve("table.csv"), text);
  }

  private Ran shell(String script) throws IOException, InterruptedException {
    return Ran.shell(folder, script);
  }
}
