package dev.leeway.internal.kernel;

import dev.leeway.internal.support.Daemon;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Gets kernels compiled on a thread of its own. Until the JIT compiler has seen them, the vector
 * kernels are many times slower than the scalar ones, and compiling them takes about a second. So
 * it starts only once problems have kept coming for longer than that. The clock decides nothing but
 * which of two equal kernels runs.
 */
final class WarmUp {
  private static final long DELAY_NANOS = 1_500_000_000L;
  private static final long PATIENCE_NANOS = 10_000_000_000L;
  private static final int LENGTH = 2 * Kernels.CLASSES + 3;
  private static final int CALLS_PER_TRIAL = 200;

  /**
   * Compiled code takes well under this for one cell in all kernels together; other code far more.
   */
  private static final int COMPILED_NANOS_PER_CELL = 8;

  private final Supplier<Kernels> kernels;
  private final long due;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean done;

  WarmUp(Supplier<Kernels> kernels) {
    this(kernels, DELAY_NANOS);
  }

  WarmUp(Supplier<Kernels> kernels, long delayNanos) {
    this.kernels = kernels;
    due = System.nanoTime() + delayNanos;
  }

  /** Whether the kernels are ready. Asking starts the work when it is due. */
  boolean isDone() {
    if (!done && System.nanoTime() - due >= 0 && started.compareAndSet(false, true)) {
      new Daemon("leeway-warm-up", this::run).start();
    }
    return done;
  }

  private void run() {
    Kernels cold = kernels.get();
    SplittableRandom random = new SplittableRandom(1);
    double[] costs = random.doubles(LENGTH).toArray();
    double[] wholes = random.ints(LENGTH).asDoubleStream().toArray();
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (long took = Long.MAX_VALUE;
        took > (long) COMPILED_NANOS_PER_CELL * LENGTH * CALLS_PER_TRIAL
            && System.nanoTime() - end < 0; ) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS_PER_TRIAL; call++) {
        exercise(cold, costs, wholes, call % 2);
      }
      took = System.nanoTime() - start;
    }
    done = true;
  }

  /** The searches find something on every other call, so that neither outcome is compiled away. */
  private static void exercise(Kernels cold, double[] costs, double[] wholes, int hit) {
    double[] zeros = new double[LENGTH];
    double[] target = costs.clone();
    cold.largestMagnitude(costs);
    cold.allWhole(hit == 0 ? wholes : costs);
    cold.fold(costs, zeros, new double[Kernels.CLASSES]);
    cold.leastReduced(costs, zeros);
    cold.nextShorter(costs, zeros, -hit, costs, hit);
    cold.nextAtMost(costs, hit * 0.01, hit);
    cold.merge(target, zeros, 0.5);
    cold.mergeFour(target, new double[][] {costs, costs, costs, costs}, 0);
    cold.relax(costs, zeros, -0.25, target);
  }
}
