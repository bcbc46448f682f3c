package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import org.jspecify.annotations.Nullable;

/** A view of a computed table with fewer cells, which keeps what is known of their costs. */
final class FilteredTable extends MappedTable {
  private final @Nullable Distances floor;

  /** The filter returns the cost that it is given, or forbids the cell. */
  FilteredTable(ComputedTable base, CellMap filter, @Nullable Distances floor) {
    super(base, filter);
    this.floor = floor;
  }

  @Override
  public double largest() {
    return base.largest();
  }

  @Override
  public boolean hasForbidden() {
    return true;
  }

  @Override
  public boolean allWhole() {
    return isGeometric() ? base.allWhole() : super.allWhole();
  }

  @Override
  @Nullable Distances floor() {
    return floor;
  }

  @Override
  boolean keepsFloor(int row) {
    return base.keepsFloor(row);
  }

  @Override
  Table transposed() {
    Distances turned = floor == null ? null : floor.transposed();
    return new FilteredTable((ComputedTable) base.transposed(), transposedChange(), turned);
  }
}
