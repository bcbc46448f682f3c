package dev.leeway.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.Metric;
import dev.leeway.Problem;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Scenes;
import dev.leeway.io.result.Subject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutputTest {
  private static final Content ANALYSIS = new Content(Content.Kind.ANALYZE, false);

  @TempDir Path folder;

  @Test
  void aFileAppearsOnlyWhenItIsFinished() throws IOException {
    Path file = Files.writeString(folder.resolve("out.CSV"), "old");
    try (Output output = Output.toFile(file, List.of(), ANALYSIS)) {
      output.write(Examples.analyzed(Examples.paper()));
      output.flush();
      assertThat(file).hasContent("old");
      output.finish();
    }
    assertThat(file).content().hasLineCount(25);
    assertThat(folder.toFile().list()).containsExactly("out.CSV");
  }

  @Test
  void anUnfinishedFileLeavesNoTrace() throws IOException {
    try (Output output = Output.toFile(folder.resolve("out.json"), List.of(), ANALYSIS)) {
      output.write(Examples.analyzed(Examples.paper()));
      output.flush();
      assertThat(folder).isNotEmptyDirectory();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalPartWayLeavesNoTrace() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    String file = folder.resolve("out.csv").toString();
    Process writer =
        new ProcessBuilder(java, "-cp", classPath, StalledWriter.class.getName(), file).start();
    try {
      assertThat(writer.inputReader().readLine()).isEqualTo("writing");
      assertThat(folder).isNotEmptyDirectory();
      writer.toHandle().destroy();
      assertThat(writer.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(folder).isEmptyDirectory();
    } finally {
      writer.destroyForcibly();
    }
  }

  @Test
  void anInfeasibleProblemMakesNoCsvOrNpyFile() throws IOException {
    for (String name : List.of("out.csv", "out.npy")) {
      try (Output output = Output.toFile(folder.resolve(name), List.of(), ANALYSIS)) {
        output.write(Examples.infeasible());
        output.finish();
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsNeverReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("costs.csv"), "1");
    List<Path> names =
        List.of(
            input,
            folder.resolve(".").resolve("costs.csv"),
            Files.createSymbolicLink(folder.resolve("soft.csv"), input.getFileName()),
            Files.createLink(folder.resolve("hard.csv"), input));
    for (Path name : names) {
      assertThatThrownBy(() -> Output.toFile(name, List.of(Path.of("-"), input), ANALYSIS))
          .isInstanceOf(OutputException.class)
          .hasMessageContainingAll(name.toString(), "is an input");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsPermissionsAndTheLinkToIt() throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), file);
    try (Output output = Output.toFile(link, List.of(), ANALYSIS)) {
      output.write(Examples.analyzed(Examples.paper()));
      output.finish();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).content().startsWith("row,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void badDestinationsAreRefusedBeforeAnyWork() throws IOException {
    assertRefused(folder.resolve("out.pdf"), ANALYSIS, "must end in .json");
    assertRefused(folder.resolve("missing/out.csv"), ANALYSIS, "does not exist");
    assertRefused(Files.createDirectory(folder.resolve("out.csv")), ANALYSIS, "is a folder");
    assertRefused(folder.resolve("a.npy"), new Content(Content.Kind.SOLVE, false), "only analyze");
    assertRefused(folder.resolve("a.npy"), new Content(Content.Kind.ANALYZE, true), "--group-by");
  }

  @ParameterizedTest
  @EnumSource(names = {"TABLE", "JSON", "CSV"})
  @DisabledOnOs(OS.WINDOWS)
  void aClosedPipeIsToldApart(Format format) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThatThrownBy(() -> writeTo(closed, format)).isInstanceOf(ClosedPipeException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskIsAnError(Format format) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThatThrownBy(() -> writeTo(full, format))
        .isExactlyInstanceOf(OutputException.class)
        .hasMessage("cannot write the output: No space left on device");
  }

  @ParameterizedTest
  @EnumSource(names = "NPY", mode = EnumSource.Mode.EXCLUDE)
  void everyCommandWritesEveryDegenerateProblem(Format format) throws IOException {
    double huge = Double.MAX_VALUE;
    List<Subject> subjects =
        List.of(
            Examples.numbered(Problem.minimize(0, 0, new double[0])),
            Examples.numbered(Problem.minimize(3, 0, new double[0])),
            Examples.numbered(Problem.minimize(0, 3, new double[0])),
            Examples.numbered(Problem.maximize(new int[][] {{0}})),
            Examples.numbered(Problem.minimize(new double[][] {{-huge, huge}, {huge, -huge}})),
            Examples.withUnassignedCost(Examples.crews(), -1),
            Examples.withUnassignedCost(Examples.dense(60, 60), -1),
            Examples.withPartialPlans(Examples.crowded()),
            Scenes.seminars(),
            Scenes.freight(),
            Scenes.choices(),
            Scenes.points(new double[][] {{90, 0}}, new double[][] {{90, 0}}, Metric.GREAT_CIRCLE),
            Scenes.points(
                new double[][] {{0, 1e150}}, new double[][] {{1, 1e150}}, Metric.MANHATTAN));
    for (Subject subject : subjects) {
      for (Result result :
          List.of(
              Examples.withRadius(subject),
              Examples.analyzed(subject),
              Examples.analyzed(subject, Cells.ASSIGNED),
              Scenes.within(subject, 0),
              Scenes.swept(subject, Scenes.earlierPlan()),
              Examples.changed(subject, new Changes()),
              subject.problem().hasAmounts()
                  ? Examples.explained(subject, 0, 0)
                  : Examples.ranked(subject, 3))) {
        assertThat(Examples.bytes(format, result)).isNotEmpty();
      }
    }
  }

  private static void writeTo(OutputStream stream, Format format) throws IOException {
    try (Output output = Output.toStream(stream, format, ANALYSIS)) {
      output.write(Examples.analyzed(Examples.dense(70, 70)));
      output.finish();
    }
  }

  private static void assertRefused(Path file, Content content, String reason) {
    assertThatThrownBy(() -> Output.toFile(file, List.of(), content))
        .isInstanceOf(OutputException.class)
        .hasMessageContainingAll(file.toString(), reason);
  }

  /** Writes part of a file and waits to be stopped. */
  static final class StalledWriter {
    public static void main(String[] arguments) throws IOException {
      Output output = Output.toFile(Path.of(arguments[0]), List.of(), ANALYSIS);
      output.write(Examples.analyzed(Examples.paper()));
      output.flush();
      System.out.println("writing");
      System.exit(System.in.read());
    }
  }
}
