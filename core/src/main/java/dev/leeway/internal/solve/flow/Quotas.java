package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.plan.Flow;

/**
 * The bounds that every plan of a network keeps: where a side is filled, its leasts are its mosts.
 */
final class Quotas {
  final FlowNetwork network;
  final Side rows;
  final Side columns;
  final long rowPlaces;
  final long columnPlaces;

  Quotas(FlowNetwork network) {
    this.network = network;
    rowPlaces = Places.sum(network.ofRows().most);
    columnPlaces = Places.sum(network.ofColumns().most);
    boolean fillsRows = network.units() == Units.FILL_ROWS;
    boolean fillsColumns = network.units() == Units.FILL_COLUMNS;
    boolean fillsBoth = (fillsRows || fillsColumns) && rowPlaces == columnPlaces;
    rows = fillsRows || fillsBoth ? filled(network.ofRows()) : network.ofRows();
    columns = fillsColumns || fillsBoth ? filled(network.ofColumns()) : network.ofColumns();
  }

  private static Side filled(Side side) {
    return new Side(side.most, side.most, side.slackCost);
  }

  /** Whether each side has places for all that the other needs. */
  boolean addUp() {
    return Places.sum(rows.least) <= columnPlaces && Places.sum(columns.least) <= rowPlaces;
  }

  long mostUnits() {
    return Math.min(rowPlaces, columnPlaces);
  }

  /**
   * Adopts the arrays. A full side's spare node has arcs in one direction only, so its level is
   * whatever those need.
   */
  Flow flow(Pairs pairs, double[] ofRows, double[] ofColumns, double rowLevel, double columnLevel) {
    long units = network.hasFreeUnits() ? -1 : pairs.units();
    return new Flow(
        network,
        pairs,
        ofRows,
        ofColumns,
        units == rowPlaces ? 0 - network.ofRows().greatestSurplus(ofRows) : rowLevel,
        units == columnPlaces ? network.ofColumns().greatestSurplus(ofColumns) : columnLevel,
        null);
  }
}
