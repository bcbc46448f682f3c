package dev.leeway.io.write.data;

import dev.leeway.Problem;
import dev.leeway.Stability;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.wording.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;

/** Streams the margins, a row at a time, as a NumPy array of format version 1.0. */
public final class NpyMargins {
  private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;
  private static final int CHUNK_CELLS = 8192;

  /** An array above this size (2 GB) is refused if nine tenths of it would be NaN. */
  private static final long MOST_SPARSE_CELLS = 250_000_000;

  /** Above this size (17 GB) the costs were not stored, and an array must at least be full. */
  private static final long MOST_PARTLY_COVERED_CELLS = 1L << 31;

  private NpyMargins() {}

  /** Refuses a huge array that would be nearly all NaN. */
  public static void checkFits(Problem problem, boolean coversAll) throws IOException {
    long cells = (long) problem.rows() * problem.columns();
    boolean sparse = cells > MOST_SPARSE_CELLS && problem.allowedCells() < cells / 10;
    if (sparse || (!coversAll && cells > MOST_PARTLY_COVERED_CELLS)) {
      throw new IOException(
          "an array of "
              + Numbers.count(problem.rows())
              + " by "
              + Numbers.count(problem.columns())
              + " would take "
              + Numbers.count(cells / (1_000_000_000 / Double.BYTES))
              + " GB for only "
              + (sparse ? Numbers.count(problem.allowedCells(), "allowed cell") : "some cells")
              + "; write .csv or .json, which list just those");
    }
  }

  public static void write(OutputStream out, Result.Analyzed analysis) throws IOException {
    Stability stability = analysis.stability();
    Problem problem = analysis.problem();
    checkFits(problem, analysis.coversAll());
    writeHeader(out, problem);
    double[] margins = new double[problem.columns()];
    byte[] chunk = new byte[CHUNK_CELLS * Double.BYTES];
    DoubleBuffer cells = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    for (int row = 0; row < problem.rows(); row++) {
      stability.copyMargins(row, margins);
      for (int done = 0; done < margins.length; ) {
        int count = Math.min(cells.remaining(), margins.length - done);
        cells.put(margins, done, count);
        done += count;
        if (!cells.hasRemaining()) {
          out.write(chunk);
          cells.clear();
        }
      }
    }
    out.write(chunk, 0, cells.position() * Double.BYTES);
  }

  private static void writeHeader(OutputStream out, Problem problem) throws IOException {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + problem.rows()
            + ", "
            + problem.columns()
            + "), }";
    int unpadded = MAGIC_AND_VERSION.length + Short.BYTES + fields.length() + 1;
    String header = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
    out.write(MAGIC_AND_VERSION);
    out.write(header.length());
    out.write(header.length() >> Byte.SIZE);
    out.write(header.getBytes(StandardCharsets.US_ASCII));
  }
}
