package dev.leeway.bench.lab;

import dev.leeway.bench.job.Source;

/**
 * A way to run a job. Peers heed only the budget and the limit.
 *
 * @param budget the seconds after which no further timed run starts; 0 asks for the first call in a
 *     new JVM
 * @param limit the seconds after which the measurement is given up
 */
public record Setup(
    Jvm jvm, int heapMebibytes, int threads, Source source, double budget, double limit) {
  /** The kinds of Java process. */
  public enum Jvm {
    VECTOR,
    /** Without the incubator module. */
    SCALAR,
    VECTOR_ON_25,
    /** As a library user starts it: with no options at all, not even for the heap. */
    NO_FLAGS,
    EARLIER_RELEASE
  }

  public static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Warm, with vector kernels on all cores. */
  public static final Setup MAIN = new Setup(Jvm.VECTOR, 2048, CORES, Source.USUAL, 0.6, 45);

  public static final Setup FIRST_CALL = MAIN.on(Jvm.NO_FLAGS).withBudget(0);

  public Setup on(Jvm other) {
    return new Setup(other, heapMebibytes, threads, source, budget, limit);
  }

  public Setup withHeap(int mebibytes) {
    return new Setup(jvm, mebibytes, threads, source, budget, limit);
  }

  public Setup onOneThread() {
    return new Setup(jvm, heapMebibytes, 1, source, budget, limit);
  }

  public Setup from(Source other) {
    return new Setup(jvm, heapMebibytes, threads, other, budget, limit);
  }

  public Setup withBudget(double seconds) {
    return new Setup(jvm, heapMebibytes, threads, source, seconds, limit);
  }

  public Setup withLimit(double seconds) {
    return new Setup(jvm, heapMebibytes, threads, source, budget, seconds);
  }

  /** Names all that bears on a time. */
  @Override
  public String toString() {
    return (jvm == Jvm.NO_FLAGS ? jvm.toString() : jvm + ", " + heapMebibytes + " MiB")
        + (threads == CORES ? "" : ", one thread")
        + (source == Source.USUAL ? "" : ", " + source)
        + (budget == 0 ? ", first call" : "");
  }
}
