package dev.leeway.internal.margin.exchange;

import dev.leeway.internal.support.Workers;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Runs a search for each row on all threads, and reports the progress. */
public final class Searches {
  private static final int REPORTS = 100;

  private Searches() {}

  /** Each thread gets one search, whose results must not depend on the rows that it saw before. */
  public static <S> void forEachRow(
      int rows, Supplier<S> newSearch, ObjIntConsumer<S> task, Workers workers) {
    AtomicReferenceArray<S> searches =
        new AtomicReferenceArray<>(Math.min(workers.threads(), rows + 1));
    int wave = Math.max(64, rows / REPORTS);
    for (int done = 0; done < rows; done += wave) {
      int first = done;
      workers.report(Workers.MARGINS, done, rows);
      workers.forChunks(
          Math.min(wave, rows - first),
          Math.max(16, wave / 64),
          (worker, from, to) -> {
            if (searches.get(worker) == null) {
              searches.set(worker, newSearch.get());
            }
            for (int row = first + from; row < first + to; row++) {
              task.accept(searches.get(worker), row);
            }
          });
    }
  }
}
