package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;

/**
 * A small table that resembles a dense one: every few of its rows and columns. Points are taken
 * along their k-d trees, so that the sample has their very clumps and gaps, and not its own.
 */
public final class Sample {
  private static final int STEP = 8;

  /** A sample of points tells more, and is cheaper to solve, so it is worth taking a larger one. */
  private static final int STEP_ALONG_TREE = 4;

  public final int[] rows;
  public final int[] columns;
  private final Table whole;

  public Sample(Table whole) {
    this.whole = whole;
    Distances floor = whole.floor();
    if (floor != null && floor.suitsTree()) {
      rows = spaced(floor.transposed().columnsInTreeOrder(), STEP_ALONG_TREE);
      columns = spaced(floor.columnsInTreeOrder(), STEP_ALONG_TREE);
    } else {
      rows = spaced(ArrayTools.range(whole.rows()), STEP);
      columns = spaced(ArrayTools.range(whole.columns()), STEP);
    }
  }

  public static boolean isWorthTaking(Table table) {
    return table.isDense() && table.rows() >= STEP * STEP;
  }

  private static int[] spaced(int[] lines, int step) {
    int[] taken = new int[lines.length / step];
    for (int at = 0; at < taken.length; at++) {
      taken[at] = lines[(int) ((2L * at + 1) * lines.length / (2L * taken.length))];
    }
    return taken;
  }

  /**
   * The sample's own costs; for a view of points, those of the points, with no limit, since they
   * lie further apart.
   */
  public Table table() {
    Distances floor = whole.floor();
    return floor == null
        ? Sources.storedIfSmall(Tables.select(whole, rows, columns))
        : Sources.storedIfSmall(new PointTable(floor.unlimited().select(rows, columns)));
  }

  /** For every column of the whole, its least cost less the potential of a sampled row. */
  public double[] offers(double[] rowPotentials, Workers workers) {
    double[] offers = ArrayTools.filled(whole.columns(), Table.FORBIDDEN);
    Distances floor = whole.floor();
    if (floor == null) {
      for (int row = 0; row < rows.length; row++) {
        whole.kernels().merge(offers, whole.entries(rows[row]), -rowPotentials[row]);
      }
      return offers;
    }
    Distances toSample =
        floor.unlimited().select(rows, ArrayTools.range(offers.length)).transposed();
    ReducedCosts costs = new PointTable(toSample).reducedBy(rowPotentials);
    workers.forRows(
        offers.length,
        Math.min(rows.length, ReducedCosts.CELLS_PER_TREE_SEARCH),
        (worker, from, to) -> {
          for (int column = from; column < to; column++) {
            offers[column] = costs.least(column);
          }
        });
    return offers;
  }
}
