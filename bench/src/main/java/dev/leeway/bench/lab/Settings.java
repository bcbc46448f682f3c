package dev.leeway.bench.lab;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the user asked of this run.
 *
 * @param root the project's root
 * @param quick tiny sizes and few runs, only to show that everything works
 * @param patience a factor on the time that each measurement may spend, and on its limit
 * @param seconds how long the whole run may take
 * @param earlierCore the jar of an earlier release to compare with
 */
public record Settings(
    Path root, boolean quick, double patience, double seconds, Optional<Path> earlierCore) {

  /** The folder for everything that a run leaves behind. */
  public Path target() {
    return root.resolve("bench/target");
  }

  double budget(double full) {
    return quick ? full / 50 : full * patience;
  }

  double limit(double full) {
    return full * Math.max(1, patience);
  }
}
