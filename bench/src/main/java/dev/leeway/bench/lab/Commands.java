package dev.leeway.bench.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Measurement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times whole processes, from start to exit, with their output going to a file. */
public final class Commands {
  private static final double BUDGET = 1.5;
  private static final double LIMIT = 45;
  private static final double BUILD_LIMIT = 300;
  private static final int ENOUGH_RUNS = 9;
  private static final int OUTPUT_HEAD_BYTES = 4096;
  private static final Pattern TOTAL =
      Pattern.compile("\"total\"\\s*:\\s*(-?[0-9.]+([eE][-+]?\\d+)?)");

  private final Settings settings;
  private final Deadline deadline;
  private final String python;
  private final Path scratch;
  private final Log log;

  Commands(Settings settings, Deadline deadline, String python, Path scratch, Log log) {
    this.settings = settings;
    this.deadline = deadline;
    this.python = python;
    this.scratch = scratch;
    this.log = log;
  }

  /** Has the launcher build what it needs, so that no measurement includes that; true if it did. */
  public boolean build() {
    Measurement version = runOnce(leewayProcess("", "--version"), deadline.limit(BUILD_LIMIT));
    log.addIfFailed("leeway --version", version);
    return version.succeeded();
  }

  /** Times the command; its answer is the total in its output, if that is JSON. */
  public Measurement leeway(String javaOptions, String... arguments) {
    return time("leeway", leewayProcess(javaOptions, arguments));
  }

  /** Solves a file once more, for the total of a timed command that prints no JSON. */
  public Answer totalByLeeway(Path file) {
    return runOnce(
            leewayProcess("", "solve", file.toString(), "--format", "json"), deadline.limit(LIMIT))
        .answer();
  }

  public Measurement importScipy() {
    return time("python", new ProcessBuilder(python, "-c", "import scipy.optimize"));
  }

  /** Times one of the jobs of {@code whole_process.py}. */
  public Measurement python(String job, Path file) {
    Path script = settings.root().resolve("bench/python/whole_process.py");
    return time("python", new ProcessBuilder(python, script.toString(), job, file.toString()));
  }

  private ProcessBuilder leewayProcess(String javaOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of(settings.root().resolve("leeway").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("JAVA_OPTS", javaOptions);
    return process;
  }

  private Measurement time(String program, ProcessBuilder process) {
    List<String> arguments = process.command().subList(1, process.command().size());
    String name = program + " " + String.join(" ", arguments).replaceAll("\\S*/", "");
    List<Double> times = new ArrayList<>();
    double spent = 0;
    Measurement run;
    do {
      run = runOnce(process, deadline.limit(LIMIT));
      if (!run.succeeded()) {
        return log.add(name, run);
      }
      times.add(run.seconds());
      spent += run.seconds();
    } while (times.size() < ENOUGH_RUNS && spent < settings.budget(BUDGET));
    return log.add(name, Measurement.medianOf(times, run.answer()));
  }

  private Measurement runOnce(ProcessBuilder builder, double limitSeconds) {
    Path output = scratch.resolve("stdout");
    Path errors = scratch.resolve("stderr");
    builder.directory(scratch.toFile());
    builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
    try {
      // Truncating the last run's output would otherwise count against this one.
      Files.deleteIfExists(output);
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor((long) (limitSeconds * 1000), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return Measurement.failed("over " + Math.round(limitSeconds) + " s");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        Files.copy(errors, System.err);
        return Measurement.failed("exit status " + process.exitValue());
      }
      return Measurement.medianOf(List.of(seconds), totalIn(output));
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return Measurement.failed("could not be run");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Measurement.failed("interrupted");
    }
  }

  private static Answer totalIn(Path output) throws IOException {
    try (InputStream in = Files.newInputStream(output)) {
      Matcher total = TOTAL.matcher(new String(in.readNBytes(OUTPUT_HEAD_BYTES), ISO_8859_1));
      return total.find() ? Answer.of(Double.parseDouble(total.group(1))) : Answer.NONE;
    }
  }
}
