package dev.leeway.internal.margin;

import java.util.Locale;

/** Refuses work that cannot fit in the heap before it starts. */
final class Memory {
  private static final int MEGABYTE = 1 << 20;

  private Memory() {}

  static long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Throws an {@link IllegalStateException} whose cause is an {@link OutOfMemoryError}. */
  static void require(double bytes) {
    if (bytes > heap()) {
      String need =
          String.format(
              Locale.ROOT,
              "these intervals need about %,.0f MB of memory and Java may use %,d MB",
              bytes / MEGABYTE,
              heap() / MEGABYTE);
      throw new IllegalStateException(
          need + "; ask for fewer cells, with stabilityWithin or Cells.ASSIGNED",
          new OutOfMemoryError(need));
    }
  }
}
