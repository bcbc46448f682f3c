package dev.leeway.cli;

import dev.leeway.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

/** What the command must know of the Java that runs it. */
final class Launch {
  /** The library first looks for the vector module half a second after this. */
  private static final long SHORT_RUN_MILLIS = 1000;

  private Launch() {}

  /** Loads the vector module if the run lasts, so that short ones do not pay for it. */
  static void loadVectorModuleLater() {
    TimerTask load =
        new TimerTask() {
          @Override
          public void run() {
            loadVectorModule();
          }
        };
    new Timer("leeway-vectors", true).schedule(load, SHORT_RUN_MILLIS);
  }

  /**
   * Unlike --add-modules, this prints no warning and leaves the class archive in use. The jar's
   * manifest exports the JDK's package to it.
   */
  static void loadVectorModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // The scalar kernels give the same results, and --version says which run.
    }
  }

  /** Started without standard input, Java finds its own classes there, and dies on closing it. */
  static void requireStandardInput(List<Path> inputs) {
    Path classes = Path.of(System.getProperty("java.home"), "lib", "modules");
    for (Path input : inputs) {
      try {
        if (Files.isSameFile(
            input.toString().equals("-") ? Path.of("/dev/fd/0") : input, classes)) {
          throw new InputException("standard input is closed; name a file, or pipe one in");
        }
      } catch (IOException absent) {
        // The reader says that a file is missing.
      }
    }
  }
}
