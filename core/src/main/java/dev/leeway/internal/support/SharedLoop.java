package dev.leeway.internal.support;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One loop whose chunks the caller and its helpers claim in turn. A late helper delays nobody. */
final class SharedLoop {
  private static final int SPINS_BEFORE_PARKING = 1 << 12;

  private final int count;
  private final int chunk;
  private final Workers.Task task;
  private final AtomicLong next = new AtomicLong();
  private final AtomicInteger busyHelpers = new AtomicInteger();
  private volatile @Nullable Throwable failure;
  private long failedFrom = Long.MAX_VALUE;

  /** Not the common pool, which the application may have filled or limited to one thread. */
  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(work -> new Daemon("leeway-worker", work));
  }

  SharedLoop(int count, int chunk, Workers.Task task) {
    this.count = count;
    this.chunk = chunk;
    this.task = task;
  }

  void run(int threads) {
    for (int helper = 1; helper < threads; helper++) {
      int worker = helper;
      Pool.THREADS.execute(() -> help(worker));
    }
    claimChunks(0);
    for (int spins = 0; busyHelpers.get() > 0; spins++) {
      if (spins < SPINS_BEFORE_PARKING) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(this, 50_000);
      }
    }
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  private void help(int worker) {
    busyHelpers.incrementAndGet();
    claimChunks(worker);
    busyHelpers.decrementAndGet();
  }

  private void claimChunks(int worker) {
    long from = next.getAndAdd(chunk);
    try {
      for (; from < count; from = next.getAndAdd(chunk)) {
        Workers.stopIfInterrupted();
        task.run(worker, (int) from, (int) Math.min(count, from + chunk));
      }
    } catch (RuntimeException | Error thrown) {
      next.set(count);
      fail(from, thrown);
    }
  }

  /** Keeps the failure of the first chunk, which is the one that a single thread would meet. */
  private synchronized void fail(long from, Throwable thrown) {
    if (from < failedFrom) {
      failedFrom = from;
      failure = thrown;
    }
  }
}
