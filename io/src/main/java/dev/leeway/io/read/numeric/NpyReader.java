package dev.leeway.io.read.numeric;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Reads a two-dimensional NumPy array. Its numbers are binary, so they are not taken as decimals.
 */
final class NpyReader {
  private static final int BLOCK_BYTES = 1 << 16;

  private final Source source;
  private final ReadOptions options;
  private final boolean plain;
  private final NpyHeader header;
  private final ByteBuffer block;
  private long bytesRead;
  private long forbidden;
  private double costError;

  NpyReader(Source source, ReadOptions options) {
    this(source, options, false);
  }

  /** A {@code plain} array holds no costs: it may be a vector, and its infinities and NaNs stay. */
  NpyReader(Source source, ReadOptions options, boolean plain) {
    this.plain = plain;
    this.source = source;
    this.options = options;
    header = NpyHeader.read(source, plain);
    block = ByteBuffer.allocate(BLOCK_BYTES).order(header.order()).limit(0);
  }

  double[][] readArray() {
    requireSize();
    if (header.rows() == 0 || header.columns() == 0) {
      throw InputException.in(source.name(), "the array is empty");
    }
    double[][] array = readTable((int) header.rows(), (int) header.columns());
    requireEnd();
    return array;
  }

  private void requireSize() {
    // A file that is too short is called so before it is called too large: more memory is no cure.
    long present = source.size().orElse(Long.MAX_VALUE) - header.length();
    if ((double) header.rows() * header.columns() <= Limits.MAX_CELLS && present < dataBytes()) {
      throw truncated(present);
    }
    Limits.requireTable(source.name(), header.rows(), header.columns());
  }

  private void requireEnd() {
    if (source.peek(1).length > 0) {
      throw InputException.in(
          source.name(), "more data follows the array; save one array to a file");
    }
  }

  LabelledProblem read() {
    requireSize();
    int rows = (int) header.rows();
    int columns = (int) header.columns();
    Problem problem =
        rows == 0 || columns == 0
            ? new PairList(source.name()).toProblem(options.objective(), rows, columns)
            : Problems.ofTable(readTable(rows, columns), options);
    requireEnd();
    return LabelledProblem.numbered(
        costError > 0 ? problem.withCostError(costError) : problem,
        forbidden == 0 ? List.of() : List.of(Problems.forbiddenNote(forbidden, "NaN or infinite")));
  }

  private double[][] readTable(int rows, int columns) {
    if (header.columnMajor()) {
      ColumnMajorTable table = new ColumnMajorTable(rows, columns);
      for (int column = 0; column < columns; column++) {
        fill(table.nextColumn(), column);
      }
      return table.toRows();
    }
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++) {
      table[row] = new double[columns];
      fill(table[row], row);
    }
    return table;
  }

  /** Reads the row of that index, or the column if the file lists columns. */
  private void fill(double[] costs, int index) {
    NpyType type = header.type();
    for (int filled = 0; filled < costs.length; ) {
      if (!block.hasRemaining()) {
        readBlock();
      }
      int count = Math.min(costs.length - filled, block.remaining() / type.bytes());
      costError = Math.max(costError, type.decode(block, costs, filled, count));
      filled += count;
    }
    if (plain) {
      return;
    }
    for (int at = nextNonFinite(costs, 0); at < costs.length; at = nextNonFinite(costs, at + 1)) {
      if (costs[at] == -options.objective().forbidden()) {
        throw header.columnMajor() ? wrongInfinity(at, index) : wrongInfinity(index, at);
      }
      costs[at] = options.objective().forbidden();
      forbidden++;
    }
  }

  private static int nextNonFinite(double[] costs, int from) {
    int at = from;
    while (at < costs.length && Double.isFinite(costs[at])) {
      at++;
    }
    return at;
  }

  private void readBlock() {
    int wanted = (int) Math.min(BLOCK_BYTES, dataBytes() - bytesRead);
    int count = source.read(block.array(), wanted);
    bytesRead += count;
    if (count < wanted) {
      throw truncated(bytesRead);
    }
    block.position(0).limit(count);
  }

  private long dataBytes() {
    return header.rows() * header.columns() * header.type().bytes();
  }

  private InputException truncated(long present) {
    return InputException.in(
        source.name(),
        "the file ends after "
            + present
            + " of the "
            + dataBytes()
            + " bytes of data that its header promises; it is truncated");
  }

  private InputException wrongInfinity(int row, int column) {
    String written = options.objective().forbidden() > 0 ? "-inf" : "inf";
    return InputException.in(
        source.name() + ", row " + (row + 1) + ", column " + (column + 1),
        CostTokens.wrongInfinity(written, options.objective()));
  }
}
