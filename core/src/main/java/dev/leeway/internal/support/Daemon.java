package dev.leeway.internal.support;

/**
 * A background thread that no result depends on. A full heap ends it without a word: the call that
 * filled the heap has its own error to report.
 */
public final class Daemon extends Thread {
  public Daemon(String name, Runnable work) {
    super(work, name);
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      super.run();
    } catch (OutOfMemoryError | InternalError | LinkageError fullHeap) {
      // The last two are how a full heap shows while code is being linked. Pools replace their
      // threads, and the scalar kernels stand in for the vector ones.
    }
  }
}
