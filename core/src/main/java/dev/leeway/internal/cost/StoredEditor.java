package dev.leeway.internal.cost;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Edits a stored table. It shares each row with its origin until it first writes to it. */
final class StoredEditor {
  private final Table origin;
  private double[][] costs;
  private int @Nullable [][] indices;
  private boolean[] owned;
  private Table view;

  StoredEditor(Table origin) {
    this.origin = origin;
    costs = new double[origin.rows()][];
    Arrays.setAll(costs, origin::entries);
    if (!origin.isDense()) {
      indices = new int[origin.rows()][];
      Arrays.setAll(indices, origin::indices);
    }
    owned = new boolean[costs.length];
    view = viewWith(origin.columns());
  }

  /** The current cells, until the next {@link #grow}. Its statistics are those of the origin. */
  Table view() {
    return view;
  }

  private Table viewWith(int columns) {
    return new StoredTable(columns, costs, indices, origin.largest(), origin.allowed()).changing();
  }

  void set(int row, int column, double cost) {
    int entry = view.entryOf(row, column);
    if (indices == null || (entry >= 0 && cost < Table.FORBIDDEN)) {
      if (!owned[row]) {
        costs[row] = costs[row].clone();
        owned[row] = true;
      }
      costs[row][entry] = cost;
    } else if (entry >= 0) {
      resize(indices, row, entry, -1);
    } else if (cost < Table.FORBIDDEN) {
      resize(indices, row, ~entry, 1);
      costs[row][~entry] = cost;
      indices[row][~entry] = column;
    }
  }

  /** Opens or closes one place in a sparse row. */
  private void resize(int[][] sparse, int row, int entry, int change) {
    int length = costs[row].length + change;
    double[] newCosts = Arrays.copyOf(costs[row], length);
    int[] newIndices = Arrays.copyOf(sparse[row], length);
    int from = entry + Math.max(0, -change);
    int count = costs[row].length - from;
    System.arraycopy(costs[row], from, newCosts, from + change, count);
    System.arraycopy(sparse[row], from, newIndices, from + change, count);
    costs[row] = newCosts;
    sparse[row] = newIndices;
    owned[row] = true;
  }

  /** Replaces a row by a cost for every column. */
  void setRow(int row, double[] values) {
    if (indices == null) {
      costs[row] = values.clone();
    } else {
      Table line =
          Tables.toSparse(new StoredTable(values.length, new double[][] {values}, null, 0, 0));
      costs[row] = line.entries(0);
      indices[row] = line.indices(0);
    }
    owned[row] = true;
  }

  /** Adds rows and columns in which every cell is forbidden. */
  void grow(int rows, int columns) {
    int oldRows = costs.length;
    costs = Arrays.copyOf(costs, rows);
    owned = Arrays.copyOf(owned, rows);
    if (indices != null) {
      indices = Arrays.copyOf(indices, rows);
      Arrays.fill(indices, oldRows, rows, new int[0]);
    } else if (columns > view.columns()) {
      for (int row = 0; row < oldRows; row++) {
        costs[row] = Arrays.copyOf(costs[row], columns);
        Arrays.fill(costs[row], view.columns(), columns, Table.FORBIDDEN);
        owned[row] = true;
      }
    }
    Arrays.fill(
        costs, oldRows, rows, ArrayTools.filled(indices == null ? columns : 0, Table.FORBIDDEN));
    view = viewWith(columns);
  }

  /** The given rows and columns, in that order, as a table that later edits do not reach. */
  Table extract(int[] rows, int[] columns) {
    boolean sameColumns = Arrays.equals(columns, ArrayTools.range(view.columns()));
    if (!sameColumns && indices != null) {
      return extractSparse(indices, rows, columns);
    }
    double[][] keptCosts = new double[rows.length][];
    int[][] keptIndices = indices == null ? null : new int[rows.length][];
    for (int index = 0; index < rows.length; index++) {
      int row = rows[index];
      keptCosts[index] = sameColumns ? costs[row] : ArrayTools.gather(costs[row], columns);
      owned[row] &= !sameColumns;
      if (keptIndices != null) {
        keptIndices[index] = view.indices(row);
      }
    }
    return Table.adopt(columns.length, keptCosts, keptIndices);
  }

  private Table extractSparse(int[][] sparse, int[] rows, int[] columns) {
    int[] indexOf = ArrayTools.filled(view.columns(), -1);
    for (int index = 0; index < columns.length; index++) {
      indexOf[columns[index]] = index;
    }
    PairRows pairs =
        new PairRows(columns.length, Arrays.stream(rows).map(row -> costs[row].length).toArray());
    for (int index = 0; index < rows.length; index++) {
      int row = rows[index];
      for (int entry = 0; entry < costs[row].length; entry++) {
        int column = indexOf[sparse[row][entry]];
        pairs.add(index, column, column < 0 ? Table.FORBIDDEN : costs[row][entry]);
      }
    }
    return pairs.finish(
        (row, column, first, second) -> {
          throw new IllegalStateException("a column was named twice");
        });
  }
}
