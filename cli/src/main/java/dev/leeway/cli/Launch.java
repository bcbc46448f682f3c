package dev.leeway.cli;

import dev.leeway.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the command must know of the Java that runs it. */
final class Launch {
  /** Less input than this is solved before vector code could be compiled. */
  private static final long SMALL_INPUT_BYTES = 16 << 10;

  private Launch() {}

  /** Loads the vector module unless the inputs are too small to gain from it. */
  static void prepareKernels(List<Path> inputs) {
    for (Path input : inputs) {
      if (!isSmall(input)) {
        loadVectorModule();
        return;
      }
    }
  }

  private static boolean isSmall(Path input) {
    try {
      return Files.isRegularFile(input) && Files.size(input) < SMALL_INPUT_BYTES;
    } catch (IOException unknown) {
      return false;
    }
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
