package dev.leeway.internal.model;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The used cells of a plan with their amounts, by row and then by column. It never changes. Each
 * pair has a place, and those of a row run from {@link #start} up to {@link #end}.
 */
public final class Pairs {
  private final int columnCount;

  /** Null where place and row are the same, and a negative column means that the row has none. */
  private final int @Nullable [] starts;

  private final int[] columns;

  /** Null if every amount is one. */
  private final long @Nullable [] amounts;

  private volatile @Nullable Pairs transposed;

  private Pairs(
      int columnCount, int @Nullable [] starts, int[] columns, long @Nullable [] amounts) {
    this.columnCount = columnCount;
    this.starts = starts;
    this.columns = columns;
    this.amounts = amounts;
  }

  /** Adopts each row's one column, which is negative for a row that has none. */
  public static Pairs ofChoices(int[] columnOf, int columns) {
    return new Pairs(columns, null, columnOf, null);
  }

  /** Adopts compressed rows with ascending columns and positive amounts; null amounts are ones. */
  public static Pairs ofRows(
      int columnCount, int[] starts, int[] columns, long @Nullable [] amounts) {
    return new Pairs(columnCount, starts, columns, amounts);
  }

  public int rows() {
    return starts == null ? columns.length : starts.length - 1;
  }

  public int columns() {
    return columnCount;
  }

  /** One more than the last place, as the length of an array with an entry for each pair. */
  public int places() {
    return columns.length;
  }

  public int start(int row) {
    return starts == null ? row : starts[row];
  }

  public int end(int row) {
    if (starts == null) {
      return columns[row] < 0 ? row : row + 1;
    }
    return starts[row + 1];
  }

  public int column(int place) {
    return columns[place];
  }

  public long amount(int place) {
    return amounts == null ? 1 : amounts[place];
  }

  /** The place of a cell, or a negative number if it is not used. */
  public int placeOf(int row, int column) {
    return Arrays.binarySearch(columns, start(row), end(row), column);
  }

  public long amount(int row, int column) {
    int place = placeOf(row, column);
    return place < 0 ? 0 : amount(place);
  }

  /** A row's first column, or -1 if it has none. */
  public int firstColumn(int row) {
    return start(row) == end(row) ? -1 : columns[start(row)];
  }

  public int[] columnsOf(int row) {
    return Arrays.copyOfRange(columns, start(row), end(row));
  }

  public long unitsOf(int row) {
    if (amounts == null) {
      return (long) end(row) - start(row);
    }
    long units = 0;
    for (int place = start(row); place < end(row); place++) {
      units += amounts[place];
    }
    return units;
  }

  public long units() {
    long units = 0;
    for (int row = 0; row < rows(); row++) {
      units += unitsOf(row);
    }
    return units;
  }

  /** The number of used cells. */
  public int count() {
    int count = 0;
    for (int row = 0; row < rows(); row++) {
      count += end(row) - start(row);
    }
    return count;
  }

  /** Hears of a used cell. */
  public interface Visitor {
    void visit(int row, int column, long amount);
  }

  public void forEach(Visitor visitor) {
    for (int row = 0; row < rows(); row++) {
      for (int place = start(row); place < end(row); place++) {
        visitor.visit(row, columns[place], amount(place));
      }
    }
  }

  /** The same pairs by column and then by row. */
  public Pairs transposed() {
    Pairs known = transposed;
    if (known == null) {
      known = transpose();
      known.transposed = this;
      transposed = known;
    }
    return known;
  }

  private Pairs transpose() {
    int[] turnedStarts = new int[columnCount + 1];
    for (int column : columns) {
      if (column >= 0) {
        turnedStarts[column]++;
      }
    }
    for (int column = 0; column < columnCount; column++) {
      turnedStarts[column + 1] += turnedStarts[column];
    }
    int[] rows = new int[turnedStarts[columnCount]];
    long[] turnedAmounts = amounts == null ? null : new long[rows.length];
    for (int row = rows() - 1; row >= 0; row--) {
      for (int place = start(row); place < end(row); place++) {
        int turned = --turnedStarts[columns[place]];
        rows[turned] = row;
        if (turnedAmounts != null) {
          turnedAmounts[turned] = amount(place);
        }
      }
    }
    return new Pairs(rows(), turnedStarts, rows, turnedAmounts);
  }

  /** Each row's first column, or the given value for a row that has none. */
  public int[] toChoices(int none) {
    int[] choices = ArrayTools.filled(rows(), none);
    for (int row = 0; row < choices.length; row++) {
      if (start(row) < end(row)) {
        choices[row] = columns[start(row)];
      }
    }
    return choices;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Pairs that) || rows() != that.rows() || columns() != that.columns()) {
      return false;
    }
    for (int row = 0; row < rows(); row++) {
      if (end(row) - start(row) != that.end(row) - that.start(row)) {
        return false;
      }
      for (int place = start(row); place < end(row); place++) {
        int same = place - start(row) + that.start(row);
        if (columns[place] != that.columns[same] || amount(place) != that.amount(same)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int row = 0; row < rows(); row++) {
      for (int place = start(row); place < end(row); place++) {
        hash = 31 * (31 * (31 * hash + row) + columns[place]) + Long.hashCode(amount(place));
      }
    }
    return hash;
  }

  /** Adds up amounts that come in any order. Cells whose sum is zero are left out. */
  public static final class Builder {
    private final int rowCount;
    private final int columnCount;
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private long[] amounts = new long[16];

    public Builder(int rows, int columns) {
      rowCount = rows;
      columnCount = columns;
    }

    /** Starts with the given pairs. */
    public Builder(Pairs start) {
      this(start.rows(), start.columns());
      start.forEach(this::add);
    }

    public void add(int row, int column, long amount) {
      if (rows.size() == amounts.length) {
        amounts = Arrays.copyOf(amounts, 2 * amounts.length);
      }
      amounts[rows.size()] = amount;
      rows.add(row);
      columns.add(column);
    }

    public Pairs build() {
      int[] order =
          sorted(sorted(ArrayTools.range(rows.size()), columns, columnCount), rows, rowCount);
      int[] starts = new int[rowCount + 1];
      int[] kept = new int[order.length];
      long[] sums = new long[order.length];
      int count = 0;
      for (int at = 0; at < order.length; at++) {
        int row = rows.get(order[at]);
        kept[count] = columns.get(order[at]);
        sums[count] += amounts[order[at]];
        boolean last =
            at + 1 == order.length
                || rows.get(order[at + 1]) != row
                || columns.get(order[at + 1]) != kept[count];
        if (last && sums[count] != 0) {
          starts[row + 1]++;
          count++;
        }
      }
      for (int row = 0; row < rowCount; row++) {
        starts[row + 1] += starts[row];
      }
      return ofRows(columnCount, starts, Arrays.copyOf(kept, count), Arrays.copyOf(sums, count));
    }

    /** A stable counting sort. */
    private static int[] sorted(int[] order, IntList keys, int keyCount) {
      int[] next = new int[keyCount + 1];
      for (int entry : order) {
        next[keys.get(entry) + 1]++;
      }
      for (int key = 0; key < keyCount; key++) {
        next[key + 1] += next[key];
      }
      int[] sorted = new int[order.length];
      for (int entry : order) {
        sorted[next[keys.get(entry)]++] = entry;
      }
      return sorted;
    }
  }
}
