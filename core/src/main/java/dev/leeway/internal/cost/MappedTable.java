package dev.leeway.internal.cost;

/** A view of a computed table with other costs. */
class MappedTable extends ComputedTable {
  final ComputedTable base;
  private final CellMap change;

  MappedTable(ComputedTable base, CellMap change) {
    super(base.rows(), base.columns());
    this.base = base;
    this.change = change;
  }

  @Override
  public final double cost(int row, int column) {
    double cost = base.cost(row, column);
    return cost < FORBIDDEN ? change.apply(row, column, cost) : cost;
  }

  @Override
  final void fill(int row, double[] costs) {
    base.fill(row, costs);
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] < FORBIDDEN) {
        costs[column] = change.apply(row, column, costs[column]);
      }
    }
  }

  final CellMap transposedChange() {
    return (row, column, cost) -> change.apply(column, row, cost);
  }

  @Override
  public boolean isDearToRead() {
    return base.isDearToRead();
  }

  @Override
  Table transposed() {
    return sharingSurvey(new MappedTable((ComputedTable) base.transposed(), transposedChange()));
  }
}
