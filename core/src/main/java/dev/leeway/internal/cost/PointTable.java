package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;

/** The distances between points. Its statistics come from the points, and read no cell. */
final class PointTable extends ComputedTable {
  private final Distances distances;
  private final double largest;

  PointTable(Distances distances) {
    super(distances.rows(), distances.columns());
    this.distances = distances;
    largest = distances.largest();
  }

  @Override
  public double cost(int row, int column) {
    return distances.cost(row, column);
  }

  @Override
  void fill(int row, double[] costs) {
    distances.fill(row, costs);
  }

  @Override
  public double largest() {
    return largest;
  }

  @Override
  public boolean hasForbidden() {
    return distances.isLimited();
  }

  @Override
  public boolean allWhole() {
    return distances.allWhole();
  }

  @Override
  public boolean isDearToRead() {
    return true;
  }

  @Override
  Table transposed() {
    return new PointTable(distances.transposed());
  }

  @Override
  Distances floor() {
    return distances;
  }
}
