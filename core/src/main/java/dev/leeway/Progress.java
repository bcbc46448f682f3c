package dev.leeway;

/** Hears how long work is going. Small problems report nothing. */
@FunctionalInterface
public interface Progress {
  /**
   * Is called now and then, on the thread that asked for the work. A stage may start over.
   *
   * @param stage {@code "checking"} for costs that are not copied, {@code "solving"} or {@code
   *     "margins"}
   * @param done the steps of the stage that are done
   * @param total all its steps
   */
  void report(String stage, long done, long total);
}
