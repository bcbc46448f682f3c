package dev.leeway.io.read.source;

import dev.leeway.io.InputException;
import java.util.Locale;

/** The sizes beyond which input is refused, and the check that a problem fits the heap. */
public final class Limits {
  /** Cells of a full table, or pairs of a list. */
  public static final long MAX_CELLS = 2_000_000_000L;

  /** Rows, and likewise columns. */
  public static final int MAX_SIDE = 100_000_000;

  /** Bytes in one line of a text table. */
  public static final int MAX_LINE_BYTES = 16 << 20;

  /** Empty lines in a row. A spreadsheet pads a table with at most about a million. */
  public static final int MAX_EMPTY_LINES = 10_000_000;

  /** Bytes that a gzip stream may expand to. */
  public static final long MAX_GZIP_BYTES = 64L << 30;

  /** Bytes that the parts of a workbook may expand to. */
  public static final long MAX_WORKBOOK_BYTES = 4L << 30;

  private static final long MEGABYTE = 1 << 20;
  private static final long RESERVE = 16 * MEGABYTE;

  /** The reader's copy and the problem's; the table of distances later replaces the reader's. */
  private static final int BYTES_PER_CELL = 16;

  private static final int BYTES_PER_PAIR = 50;
  private static final int BYTES_PER_ROW_OR_COLUMN = 75;

  private Limits() {}

  /** Refuses a full table that is absurd or too large for the heap. Call it before allocating. */
  public static void requireTable(String source, long rows, long columns) {
    if (rows > MAX_SIDE || columns > MAX_SIDE || rows * columns > MAX_CELLS) {
      throw beyondLimit(source, describeTable(rows, columns));
    }
    if (!fitsHeap(tableBytes(rows, columns))) {
      throw tooLarge(source, describeTable(rows, columns), tableBytes(rows, columns));
    }
  }

  /** Refuses a list of pairs that is absurd or too large for the heap. */
  public static void requirePairs(String source, long rows, long columns, long pairs) {
    if (rows > MAX_SIDE || columns > MAX_SIDE || pairs > MAX_CELLS) {
      throw beyondLimit(source, describePairs(rows, columns, pairs));
    }
    if (!fitsHeap(pairBytes(rows, columns, pairs))) {
      throw tooLarge(source, describePairs(rows, columns, pairs), pairBytes(rows, columns, pairs));
    }
  }

  /** The heap that reading and analyzing a full table takes. */
  public static long tableBytes(long rows, long columns) {
    return rows * columns * BYTES_PER_CELL + (rows + columns) * BYTES_PER_ROW_OR_COLUMN;
  }

  /** The heap that reading and solving a list of pairs takes. */
  public static long pairBytes(long rows, long columns, long pairs) {
    return pairs * BYTES_PER_PAIR + (rows + columns) * BYTES_PER_ROW_OR_COLUMN;
  }

  public static boolean fitsHeap(long bytes) {
    return bytes < MEGABYTE || withRoom(bytes) <= Runtime.getRuntime().maxMemory();
  }

  /** The refusal of {@code what}, such as "a table of 9 x 9 cells", with the memory it needs. */
  public static InputException tooLarge(String source, String what, long bytes) {
    long needed = withRoom(bytes) / MEGABYTE + 1;
    return InputException.in(
        source,
        String.format(
            Locale.ROOT,
            "%s needs about %,d MB of memory and Java may use %,d MB;"
                + " give it more with JAVA_OPTS=-Xmx%dm",
            what,
            needed,
            Runtime.getRuntime().maxMemory() / MEGABYTE,
            needed + needed / 4));
  }

  /** Readers check their main needs beforehand; this covers what a library allocates unseen. */
  public static InputException outOfMemory(String source, OutOfMemoryError cause) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        source
            + ": reading it needs more than the "
            + megabytes
            + " MB of memory that Java may use; give it more with JAVA_OPTS=-Xmx"
            + 2 * megabytes
            + "m",
        cause);
  }

  /** A collector cannot fill the heap to the last byte. */
  private static long withRoom(long bytes) {
    return bytes + bytes / 16 + RESERVE;
  }

  private static InputException beyondLimit(String source, String what) {
    return InputException.in(
        source,
        String.format(
            Locale.ROOT,
            "%s is beyond the limit of %,d cells and %,d rows or columns",
            what,
            MAX_CELLS,
            MAX_SIDE));
  }

  private static String describeTable(long rows, long columns) {
    return String.format(Locale.ROOT, "a table of %,d x %,d cells", rows, columns);
  }

  private static String describePairs(long rows, long columns, long pairs) {
    return String.format(
        Locale.ROOT, "a list of %,d pairs in %,d rows and %,d columns", pairs, rows, columns);
  }
}
