package dev.leeway;

import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.support.Workers;
import java.util.Objects;

/** How the work is done. No option changes the plan. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(Runtime.getRuntime().availableProcessors(), Method.AUTO, Workers.Listener.NONE);

  private final Method method;
  private final Workers.Listener listener;
  private final Workers workers;

  private Options(int threads, Method method, Workers.Listener listener) {
    this.method = method;
    this.listener = listener;
    workers = new Workers(threads, listener);
  }

  /** {@return all cores, {@link Method#AUTO} and no progress reports} */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * {@return which kernels large problems get: {@code "vector (8 lanes)"}, say, or {@code "scalar"}
   * with the reason} The text is for people and may change.
   */
  public static String describeKernels() {
    return KernelChoice.describe();
  }

  /**
   * {@return these options with another limit on threads}
   *
   * @param threads the most threads to use, the caller's among them
   * @throws IllegalArgumentException if that is less than 1
   */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Options(threads, method, listener);
  }

  /**
   * {@return these options with another method}
   *
   * @param method how margins are found
   */
  public Options withMethod(Method method) {
    return new Options(threads(), Objects.requireNonNull(method, "method"), listener);
  }

  /**
   * {@return these options with progress reports}
   *
   * @param progress what hears them
   */
  public Options withProgress(Progress progress) {
    return new Options(threads(), method, progress::report);
  }

  /** {@return the most threads to use} */
  public int threads() {
    return workers.threads();
  }

  /** {@return how margins are found} */
  public Method method() {
    return method;
  }

  Workers workers() {
    return workers;
  }

  /** For one of many problems that share the threads and the reports. */
  Options alone() {
    return new Options(1, method, Workers.Listener.NONE);
  }
}
