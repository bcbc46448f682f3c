package dev.leeway.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.bench.lab.Settings;
import dev.leeway.bench.sections.Section;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bench/run}. */
@Command(
    name = "bench/run",
    description = "Times Leeway beside other solvers, and checks every total.",
    sortOptions = false,
    footerHeading =
        "%nThe exit status is 1 if Leeway failed or a total was wrong; a missed target is only listed."
            + " PYTHON may name an interpreter with SciPy, lap, POT, JPype and setuptools, and JDK25_HOME a JDK."
            + " bench/target/measurements.tsv has every time and count. Rows that need the test data beside the project are left out without it."
            + " To profile one job, run dev.leeway.bench.worker.Probe.%n%nSections:%n")
public final class Benchmark implements Callable<Integer> {
  /** With the last section's writing and the workers' exit, a whole run stays within 20 minutes. */
  private static final double WHOLE_RUN_SECONDS = 19.5 * 60;

  @Parameters(paramLabel = "SECTION", description = "The sections to run; all by default.")
  private List<String> sections = new ArrayList<>();

  @Option(names = "--quick", description = "Tiny sizes, only to show that everything runs.")
  private boolean quick;

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description = "In place of the sections, time this code beside an earlier leeway-core jar.")
  private @Nullable Path earlierCore;

  @Option(
      names = "--patience",
      paramLabel = "FACTOR",
      description = "Multiply the time that each measurement may take.")
  private double patience = 1;

  @Option(
      names = "--write-docs",
      description = "Rewrite these sections' figures in docs/performance.md and the README.")
  private boolean writeDocs;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    System.setOut(new PrintStream(System.out, true, UTF_8));
    System.setErr(new PrintStream(System.err, true, UTF_8));
    // A worker in the middle of a job would not notice that the benchmark has been stopped.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    CommandLine command = new CommandLine(new Benchmark());
    command.getCommandSpec().usageMessage().footer(String.join(", ", names()));
    System.exit(command.execute(args));
  }

  @Override
  public Integer call() {
    try {
      List<Section> chosen = choose();
      Path root = Path.of(System.getProperty("leeway.root")).toAbsolutePath().normalize();
      double seconds = sections.isEmpty() ? patience * WHOLE_RUN_SECONDS : Double.POSITIVE_INFINITY;
      Settings settings =
          new Settings(root, quick, patience, seconds, Optional.ofNullable(earlierCore));
      return new Run(settings, writeDocs).perform(chosen) ? 0 : 1;
    } catch (IllegalArgumentException | IOException e) {
      System.err.println("bench/run: " + e.getMessage());
      return 2;
    }
  }

  private List<Section> choose() {
    if (writeDocs && (quick || earlierCore != null)) {
      throw new IllegalArgumentException("--write-docs excludes --quick and --against");
    }
    if (!Double.isFinite(patience) || patience <= 0) {
      throw new IllegalArgumentException("--patience must be above 0");
    }
    if (earlierCore != null) {
      if (!Files.isRegularFile(earlierCore)) {
        throw new IllegalArgumentException(earlierCore + " is no file");
      }
      return List.of(Section.RELEASE);
    }
    for (String name : sections) {
      if (!names().contains(name)) {
        throw new IllegalArgumentException(
            "no section is called " + name + "; choose from " + String.join(", ", names()));
      }
    }
    return Section.ALL.stream()
        .filter(s -> sections.isEmpty() || sections.contains(s.name()))
        .toList();
  }

  private static List<String> names() {
    return Section.ALL.stream().map(Section::name).toList();
  }
}
