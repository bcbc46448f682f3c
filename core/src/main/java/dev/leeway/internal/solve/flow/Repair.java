package dev.leeway.internal.solve.flow;

import static dev.leeway.internal.solve.flow.Residual.NONE;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;

/**
 * Makes any plan and potentials optimal, by successive shortest paths. Each line in doubt gets a
 * potential that its open cells allow, and gives up the cells that are then too dear. Paths move
 * the units that this and the capacities leave astray.
 */
final class Repair {
  private final Quotas quotas;
  private final Residual graph;
  private final double tolerance;
  private final int[] fullFor;
  private final boolean[] inDoubt;
  private long work;

  enum Result {
    OPTIMAL,
    INFEASIBLE,
    UNFINISHED
  }

  /**
   * Lines beyond the earlier ones are in doubt too. Reduced costs within the tolerance are zero.
   */
  Repair(Quotas quotas, Flow earlier, int[] rows, int[] columns, double tolerance) {
    this.quotas = quotas;
    this.tolerance = tolerance;
    graph = new Residual(quotas, earlier);
    fullFor = ArrayTools.filled(graph.source, NONE);
    inDoubt = new boolean[graph.source];
    for (int row : rows) {
      inDoubt[graph.columns + row] = true;
    }
    for (int column : columns) {
      inDoubt[column] = true;
    }
    for (int line = 0; line < graph.source; line++) {
      int known =
          graph.isRow(line) ? graph.columns + earlier.pairs().rows() : earlier.pairs().columns();
      inDoubt[line] |= line >= known;
    }
  }

  static Repair ofAllRows(Quotas quotas, Flow flow, double tolerance) {
    return new Repair(quotas, flow, ArrayTools.range(quotas.network.rows()), new int[0], tolerance);
  }

  /** Gives up once it has looked at about that many arcs. */
  Result run(long budget) {
    repriceAll();
    for (int line = 0; line < graph.source; line++) {
      double gain = graph.gain(line);
      long wanted = gain > tolerance ? 0 : gain < -tolerance ? Long.MAX_VALUE : graph.load[line];
      graph.quota[line] = Math.max(graph.least(line), Math.min(graph.most(line), wanted));
    }
    AugmentingPaths paths = new AugmentingPaths(graph);
    Result result = balance(paths, budget);
    while (result == Result.OPTIMAL
        && quotas.network.units() == Units.MOST
        && graph.units() < quotas.mostUnits()
        && paths.grow()) {
      result = paths.work > budget ? Result.UNFINISHED : result;
    }
    work = paths.work;
    return result;
  }

  long work() {
    return work;
  }

  Flow flow() {
    return graph.toFlow();
  }

  /** Once no line has an excess, only the spare nodes have units to give. */
  private Result balance(AugmentingPaths paths, long budget) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (int line = graph.source - 1; line >= 0; line--) {
        while (sign * graph.excess(line) > 0) {
          if (paths.work > budget) {
            return Result.UNFINISHED;
          }
          if (!(sign > 0 ? paths.drain(line) : paths.feed())) {
            return Result.INFEASIBLE;
          }
        }
      }
    }
    return Result.OPTIMAL;
  }

  /** The columns go first, and leave their cells in doubtful rows to those rows. */
  private void repriceAll() {
    for (int column = 0; column < graph.columns; column++) {
      if (inDoubt[column]) {
        reprice(column, cheapestInColumn(column));
      }
    }
    CheapCells cells = new CheapCells(quotas.network.table(), graph.potential);
    for (int row = graph.columns; row < graph.source; row++) {
      if (inDoubt[row]) {
        reprice(row, cheapestInRow(row, cells));
      }
    }
  }

  private double cheapestInColumn(int column) {
    graph.markFull(column, fullFor);
    double cheapest = Table.FORBIDDEN;
    for (int row = graph.columns; row < graph.source; row++) {
      if (!inDoubt[row] && fullFor[row] != column) {
        cheapest = Math.min(cheapest, graph.cost(row, column) - graph.price(row));
      }
    }
    return cheapest;
  }

  private double cheapestInRow(int row, CheapCells cells) {
    graph.markFull(row, fullFor);
    long full = quotas.network.hasAmounts() ? 0 : graph.load[row];
    int count = cells.pick(row - graph.columns, full + 1);
    for (int at = 0; at < count; at++) {
      if (fullFor[cells.column(at)] != row) {
        return cells.reduced(at);
      }
    }
    return Table.FORBIDDEN;
  }

  /** Chooses a price that keeps the line's cells and load, if there is one. */
  private void reprice(int line, double cheapestOpen) {
    Workers.stopIfInterrupted();
    double price = graph.idlePrice(line);
    if (graph.load[line] <= graph.least(line)) {
      for (int link = graph.firstLink(line); link != NONE; link = graph.nextLink(link)) {
        double reduced = reducedCost(line, link);
        price = reduced < Table.FORBIDDEN ? Math.max(price, reduced) : price;
      }
    }
    price = Math.min(price, cheapestOpen);
    graph.setPrice(line, price);
    for (int link = graph.firstLink(line); link != NONE; link = graph.nextLink(link)) {
      if (reducedCost(line, link) > price + tolerance) {
        graph.add(link, -graph.amount(link));
      }
    }
  }

  /** A used cell's cost less its partner's price, if it is this line's to judge. */
  private double reducedCost(int line, int link) {
    int other = graph.partner(link);
    return graph.amount(link) == 0 || (inDoubt[other] && graph.isRow(other))
        ? Double.NEGATIVE_INFINITY
        : graph.cost(line, other) - graph.price(other);
  }
}
