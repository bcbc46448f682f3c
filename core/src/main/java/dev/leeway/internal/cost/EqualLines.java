package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows, and the columns, of a dense table into groups with the same costs. Points are
 * compared by their coordinates. Other lines are compared by a few cells, and then {@link #confirm}
 * must read the table.
 */
public final class EqualLines {
  private static final int PROBES = 16;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** For each line, the first line of its group. */
  public final int[] firstRow;

  public final int[] firstColumn;
  private final Table table;

  /** Lines are equal only if the given numbers for them are equal too. */
  public EqualLines(Table table, double[] ofRows, double[] ofColumns) {
    this.table = table;
    if (table instanceof PointTable points) {
      Distances distances = points.floor();
      firstRow = group(ofRows, distances.transposed()::pointOfColumn);
      firstColumn = group(ofColumns, distances::pointOfColumn);
    } else {
      firstRow = group(ofRows, row -> probe(table.columns(), at -> table.cost(row, at)));
      firstColumn = group(ofColumns, column -> probe(table.rows(), at -> table.cost(at, column)));
    }
  }

  /** A view of points can differ from them in any cell, and has too many cells to compare. */
  public static boolean canBeFoundIn(Table table) {
    return table instanceof PointTable || (table.isDense() && !table.isGeometric());
  }

  private static double[] probe(int length, IntToDoubleFunction cell) {
    double[] cells = new double[PROBES];
    Arrays.setAll(cells, at -> cell.applyAsDouble((int) ((long) at * length / PROBES)));
    return cells;
  }

  private static int[] group(double[] extra, IntFunction<double[]> signature) {
    Map<Key, Integer> firsts = new HashMap<>();
    int[] first = new int[extra.length];
    for (int line = 0; line < first.length; line++) {
      Integer earlier = firsts.putIfAbsent(new Key(signature.apply(line), extra[line]), line);
      first[line] = earlier == null ? line : earlier;
    }
    return first;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Key(double[] cells, double extra) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && extra == key.extra && Arrays.equals(cells, key.cells);
    }

    /** Mixes well, since whole coordinates differ only in their first few bits. */
    @Override
    public int hashCode() {
      long hash = Double.doubleToLongBits(extra + 0.0);
      for (double cell : cells) {
        hash =
            (Long.rotateLeft(hash, 29) + Long.reverseBytes(Double.doubleToLongBits(cell))) * MIXER;
      }
      return Long.hashCode(hash);
    }
  }

  /** Makes a group of its own of each line that differs from its first after all. */
  public void confirm() {
    for (int row = 0; row < table.rows() && !table.isGeometric(); row++) {
      double[] costs = table.entries(row);
      for (int column = 0; column < costs.length; column++) {
        if (costs[column] != costs[firstColumn[column]]) {
          firstColumn[column] = column;
        }
      }
      if (firstRow[row] != row && !Arrays.equals(costs.clone(), table.entries(firstRow[row]))) {
        firstRow[row] = row;
      }
    }
  }

  /** The lines that are the first of their groups, ascending. */
  public static int[] firsts(int[] firstOf) {
    return IntStream.range(0, firstOf.length).filter(line -> firstOf[line] == line).toArray();
  }

  /** The table with one line for each group. */
  public Table merged() {
    int[] rows = firsts(firstRow);
    int[] columns = firsts(firstColumn);
    return Sources.storedIfSmall(
        table instanceof PointTable points
            ? new PointTable(points.floor().select(rows, columns))
            : Tables.select(table, rows, columns));
  }
}
