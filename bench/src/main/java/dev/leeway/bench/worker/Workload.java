package dev.leeway.bench.worker;

import dev.leeway.bench.job.Answer;

/** Work to time, any number of times. */
interface Workload {
  /** Untimed work before each run. */
  default void prepare() {}

  Answer run();

  /** The part of the latest run that was the benchmark's own work, and does not count. */
  default long untimedNanoseconds() {
    return 0;
  }

  /** Untimed work after each run. */
  default void cleanUp() {}
}
