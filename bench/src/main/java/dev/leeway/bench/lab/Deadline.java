package dev.leeway.bench.lab;

/** Cuts time limits down to what is left of the run. */
final class Deadline {
  private final long start = System.nanoTime();
  private final Settings settings;

  Deadline(Settings settings) {
    this.settings = settings;
  }

  double limit(double seconds) {
    double left = settings.seconds() - (System.nanoTime() - start) / 1e9;
    if (left <= 0) {
      throw new IllegalStateException("the run's time is up; run this section by itself");
    }
    return Math.min(left, settings.limit(seconds));
  }
}
