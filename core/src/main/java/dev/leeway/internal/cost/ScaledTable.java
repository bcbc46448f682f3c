package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import org.jspecify.annotations.Nullable;

/** A view of a computed table times a positive factor, which keeps what is known of its costs. */
final class ScaledTable extends MappedTable {
  private final double factor;
  private final @Nullable Distances floor;

  ScaledTable(ComputedTable base, double factor) {
    super(base, (row, column, cost) -> cost * factor);
    this.factor = factor;
    Distances unscaled = base.floor();
    floor = unscaled == null ? null : unscaled.scaled(factor);
  }

  @Override
  public double largest() {
    return base.largest() * factor;
  }

  @Override
  public boolean hasForbidden() {
    return base.hasForbidden();
  }

  @Override
  long countAllowed(long most) {
    return base.countAllowed(most);
  }

  @Override
  public boolean allWhole() {
    return isGeometric() ? factor == Math.rint(factor) && base.allWhole() : super.allWhole();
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
    return base.transposed().scaled(factor);
  }
}
