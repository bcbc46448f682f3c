package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;

/** The arcs into and out of the spare node, each the lightest of the many that it stands for. */
public final class SpareArcs {
  private final Nodes nodes;
  private final Assignment state;
  private final Table table;
  private final double[] unusedPotentials;

  public SpareArcs(Nodes nodes) {
    this.nodes = nodes;
    state = nodes.state;
    table = state.network.table();
    unusedPotentials = nodes.unusedPotentials();
  }

  /**
   * The weight of a row's going out or taking an unused column. A list may save reading the row.
   */
  double into(int row, Shortlists lists) {
    double least = state.network.outCost()[row] - state.level;
    for (int at = 0; at < lists.size(row); at++) {
      least = Math.min(least, lists.costs(row)[at] - unusedPotentials[lists.columns(row)[at]]);
    }
    return least <= lists.bound(row) ? Math.max(0, least - state.rowPotential(row)) : into(row);
  }

  double into(int row) {
    double least = Math.min(state.network.outCost()[row] - state.level, leastUnused(row));
    return Math.max(0, least - state.rowPotential(row));
  }

  private double leastUnused(int row) {
    return nodes.pairs == table.columns()
        ? Table.FORBIDDEN
        : table.leastReduced(row, unusedPotentials);
  }

  /** For each pair's node, the weight of releasing its column or giving it to a row that is out. */
  double[] outOf() {
    double[] offers = new double[table.columns()];
    for (int column = 0; column < offers.length; column++) {
      offers[column] = state.ceiling(column);
    }
    for (int row = 0; row < table.rows(); row++) {
      if (state.columnOf[row] == Assignment.OUT) {
        offerRow(row, offers);
      }
    }
    double[] weights = new double[nodes.pairs];
    for (int node = 0; node < weights.length; node++) {
      int column = nodes.columnOf[node];
      weights[node] = Math.max(0, offers[column] - state.potential[column]);
    }
    return weights;
  }

  private void offerRow(int row, double[] offers) {
    double[] costs = table.entries(row);
    double offset = -state.rowPotential(row);
    if (table.isDense()) {
      table.kernels().merge(offers, costs, offset);
      return;
    }
    for (int entry = 0; entry < costs.length; entry++) {
      int column = table.columnAt(row, entry);
      offers[column] = Math.min(offers[column], costs[entry] + offset);
    }
  }

  /** The least margin of a cell whose row is out and whose column is unused. */
  public double leastLoop() {
    double least = Table.FORBIDDEN;
    for (int row = 0; row < table.rows(); row++) {
      if (state.columnOf[row] == Assignment.OUT) {
        least = Math.min(least, leastUnused(row) - state.rowPotential(row));
      }
    }
    return Math.max(0, least);
  }
}
