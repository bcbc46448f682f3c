package dev.leeway.internal.python;

/**
 * Keeps JPype's reference thread alive through a full heap. That thread allocates after every
 * collection. If it dies of that, it prints a stack trace, and Python waits ten seconds at exit.
 */
public final class ReferenceThread implements Thread.UncaughtExceptionHandler {
  private static final String NAME = "Python Reference Queue";

  /** Each try that fails costs a full collection. */
  private static final long PAUSE_MILLIS = 250;

  private ReferenceThread() {}

  public static void protect() {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals(NAME)) {
        thread.setUncaughtExceptionHandler(new ReferenceThread());
      }
    }
  }

  /** Runs on the dying thread, which goes back to its loop. It must allocate nothing. */
  @Override
  @SuppressWarnings("DoNotCall") // JPype waits for this very thread, so no other may take over.
  public void uncaughtException(Thread thread, Throwable fault) {
    if (!(fault instanceof OutOfMemoryError)) {
      thread.getThreadGroup().uncaughtException(thread, fault);
      return;
    }
    while (true) {
      try {
        pause();
        thread.run();
        return;
      } catch (OutOfMemoryError again) {
        // The heap is still full.
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException stopping) {
      // JPype has set the flag that ends its loop.
    }
  }
}
