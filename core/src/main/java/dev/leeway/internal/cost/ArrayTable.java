package dev.leeway.internal.cost;

/**
 * A view of the caller's arrays. The caller's row r starts at offset + r * stride in array r, which
 * describes both one array a row and one flat array for all.
 */
final class ArrayTable extends ComputedTable {
  private final Layout layout;
  private final double sign;
  private final boolean turned;

  /** Whether the caller's arrays are the rows as they stand. */
  private final boolean inPlace;

  /** Where the caller's rows lie. */
  @SuppressWarnings("ArrayRecordComponent")
  record Layout(double[][] arrays, int columns, int offset, int stride) {
    double cell(int array, int place) {
      return arrays[array][offset + array * stride + place];
    }
  }

  /** If it is turned, its rows are the caller's columns. There must be a row. */
  ArrayTable(Layout layout, double sign, boolean turned) {
    super(
        turned ? layout.columns : layout.arrays.length,
        turned ? layout.arrays.length : layout.columns);
    this.layout = layout;
    this.sign = sign;
    this.turned = turned;
    inPlace =
        sign > 0
            && !turned
            && layout.offset == 0
            && layout.stride == 0
            && layout.arrays[0].length == columns();
  }

  @Override
  public boolean isStored() {
    return inPlace;
  }

  @Override
  public double[] entries(int row) {
    return inPlace ? layout.arrays[row] : super.entries(row);
  }

  @Override
  public double cost(int row, int column) {
    return sign * (turned ? layout.cell(column, row) : layout.cell(row, column));
  }

  @Override
  void fill(int row, double[] costs) {
    if (turned) {
      for (int column = 0; column < costs.length; column++) {
        costs[column] = layout.cell(column, row);
      }
    } else {
      int start = layout.offset + row * layout.stride;
      System.arraycopy(layout.arrays[row], start, costs, 0, costs.length);
    }
    if (sign < 0) {
      negate(costs);
    }
  }

  static void negate(double[] costs) {
    for (int column = 0; column < costs.length; column++) {
      costs[column] = -costs[column];
    }
  }

  @Override
  Table transposed() {
    return sharingSurvey(new ArrayTable(layout, sign, !turned));
  }
}
