package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.cost.point.PotentialBounds;
import dev.leeway.internal.cost.point.TreeSearch;
import dev.leeway.internal.support.WeightedList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheap cells of a row, by cost less the column's potential: by a k-d tree where there
 * are points, and otherwise by reading the row. It follows the array of potentials for as long as
 * they only fall; minus infinity hides a column. Threads may share it.
 */
public final class ReducedCosts {
  /** A search of the tree takes about as long as reading a row of this many cells. */
  static final int CELLS_PER_TREE_SEARCH = 4096;

  private final Table table;
  private final double[] potentials;
  private final @Nullable PotentialBounds bounds;

  ReducedCosts(Table table, double[] potentials) {
    this(table, potentials, boundsFor(table, potentials));
  }

  ReducedCosts(Table table, double[] potentials, @Nullable PotentialBounds bounds) {
    this.table = table;
    this.potentials = potentials;
    this.bounds = bounds;
  }

  /** Null where rows are to be read whole. */
  static @Nullable PotentialBounds boundsFor(Table table, double[] potentials) {
    Distances floor = table.floor();
    return floor != null && floor.suitsTree() ? new PotentialBounds(floor, potentials) : null;
  }

  boolean usesTree(int row) {
    return bounds != null && table.keepsFloor(row);
  }

  public double least(int row) {
    return usesTree(row)
        ? cheapest(row, 1, new WeightedList())
        : table.leastReduced(row, potentials);
  }

  /** Lists the columns and costs of the cells whose reduced cost is finite and within the limit. */
  public void atMost(int row, double limit, WeightedList cells) {
    double threshold = Math.nextUp(limit);
    cells.clear();
    search(
        row,
        threshold,
        (column, cost) -> {
          cells.add(column, cost);
          return threshold;
        });
  }

  /**
   * Lists the columns and costs of that many cheapest cells, at least one, and returns a bound
   * below the reduced costs of all others. At a tie a row prefers the column of its own number.
   */
  public double cheapest(int row, int count, WeightedList cells) {
    Selection selection = new Selection(Math.max(1, Math.min(count, table.columns() + 1)));
    select(row, selection);
    return selection.finish(cells);
  }

  /** Returns the work that it took, in cells looked at. */
  long select(int row, Selection selection) {
    if (table.columns() == 0) {
      return 0;
    }
    int own = row % table.columns();
    double ownCost = table.cost(row, own);
    return search(
        row,
        selection.offer(own, ownCost, ownCost - potentials[own]),
        (column, cost) ->
            selection.offer(
                column, cost, column == own ? Table.FORBIDDEN : cost - potentials[column]));
  }

  /** Offers every cell whose reduced cost is below the threshold, as it then stands. */
  long search(int row, double firstThreshold, TreeSearch.Finds finds) {
    Distances floor = table.floor();
    if (floor != null && bounds != null && table.keepsFloor(row)) {
      TreeSearch.Finds checked =
          table instanceof PointTable ? finds : new OwnCosts(row, firstThreshold, finds);
      return new TreeSearch(floor, bounds, potentials, checked).run(row, firstThreshold);
    }
    double threshold = firstThreshold;
    double[] costs = table.entries(row);
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      if (costs[entry] - potentials[column] < threshold) {
        threshold = finds.offer(column, costs[entry]);
      }
    }
    return costs.length;
  }

  /** Passes on what the tree finds in the floor of a view, if the view's cost is as good. */
  private final class OwnCosts implements TreeSearch.Finds {
    private final int row;
    private final TreeSearch.Finds finds;
    private double threshold;

    OwnCosts(int row, double threshold, TreeSearch.Finds finds) {
      this.row = row;
      this.threshold = threshold;
      this.finds = finds;
    }

    @Override
    public double offer(int column, double floorCost) {
      double cost = table.cost(row, column);
      if (cost - potentials[column] < threshold) {
        threshold = finds.offer(column, cost);
      }
      return threshold;
    }
  }
}
