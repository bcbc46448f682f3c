package dev.leeway.internal.support;

import java.util.concurrent.CancellationException;

/** The threads that one call may use, and where it reports progress. */
public final class Workers {
  public static final String CHECKING = "checking";
  public static final String SOLVING = "solving";
  public static final String MARGINS = "margins";

  /** The calling thread alone, reporting nothing. */
  public static final Workers ALONE = new Workers(1, Listener.NONE);

  /** Cells that are worth handing to another thread. */
  private static final int CELLS_PER_CHUNK = 1 << 16;

  private final int threads;
  private final Listener listener;

  /** Hears how far a stage has come. */
  public interface Listener {
    Listener NONE = new Silence();

    void report(String stage, long done, long total);
  }

  /** Work on a range of indices. No two threads run with the same worker number at once. */
  public interface Task {
    void run(int worker, int from, int to);
  }

  private static final class Silence implements Listener {
    @Override
    public void report(String stage, long done, long total) {}
  }

  public Workers(int threads, Listener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  public int threads() {
    return threads;
  }

  /** The same threads, for a side task whose progress would mislead. */
  public Workers silent() {
    return new Workers(threads, Listener.NONE);
  }

  /** Reports progress, and stops if the thread was interrupted. For the calling thread only. */
  public void report(String stage, long done, long total) {
    stopIfInterrupted();
    listener.report(stage, done, total);
  }

  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }

  /** Runs the task on every row, on several threads only if there are enough cells to gain. */
  public void forRows(int rows, long cellsPerRow, Task task) {
    forChunks(rows, (int) Math.max(1, CELLS_PER_CHUNK / Math.max(1, cellsPerRow)), task);
  }

  /** Runs the task on the indices 0 to count - 1 in chunks. The caller is worker 0. */
  public void forChunks(int count, int chunk, Task task) {
    if (count <= chunk) {
      task.run(0, 0, count);
    } else {
      new SharedLoop(count, chunk, task).run(Math.min(threads, (count - 1) / chunk + 1));
    }
  }
}
