package dev.leeway.bench.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.bench.worker.Worker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs that the benchmark runs. */
final class Tools {
  private Tools() {}

  /** The command line of a Java worker, with another build of core if one is given. */
  static List<String> worker(Path javaHome, List<String> flags, Optional<Path> core) {
    List<String> command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
    command.addAll(flags);
    String classes =
        core.map(jar -> jar + File.pathSeparator).orElse("")
            + System.getProperty("java.class.path");
    command.add("-Dleeway.root=" + System.getProperty("leeway.root"));
    command.addAll(List.of("-cp", classes, Worker.class.getName()));
    return command;
  }

  static Path thisJdk() {
    return Path.of(System.getProperty("java.home"));
  }

  /** The JDK in JDK25_HOME, or else one of version 25 that is installed beside this one. */
  static Optional<Path> jdk25() {
    String given = System.getenv("JDK25_HOME");
    if (given != null) {
      return Optional.of(Path.of(given));
    }
    try (Stream<Path> neighbours = Files.list(thisJdk().resolve(".."))) {
      return neighbours.filter(Tools::isJdk25).sorted().findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * The interpreter in PYTHON, or else the first with SciPy. A version manager's shim is resolved,
   * since its start would count against Python in the whole-command times.
   */
  static Optional<String> python() {
    String given = System.getenv("PYTHON");
    Stream<String> candidates =
        given == null ? Stream.of("python3", "/usr/bin/python3") : Stream.of(given);
    return candidates.flatMap(candidate -> executableWithScipy(candidate).stream()).findFirst();
  }

  private static boolean isJdk25(Path home) {
    try {
      return Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"25");
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<String> executableWithScipy(String python) {
    try {
      Process process =
          new ProcessBuilder(python, "-c", "import scipy, sys; print(sys.executable)")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String executable = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return executable.isEmpty() ? Optional.empty() : Optional.of(executable);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
