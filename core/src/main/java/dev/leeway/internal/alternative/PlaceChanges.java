package dev.leeway.internal.alternative;

import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.model.Bounds;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.Solved;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one more and one fewer place on a line would change, from four searches at most.
 *
 * <p>A new place is a new arc between the line and its side's spare node, and a place that goes
 * sends a unit back over that arc. Either way one unit needs a path between the line and a spare
 * node: its own side's if the number of units stays, and the other side's if that changes with it.
 */
public final class PlaceChanges {
  private static final double NO_PLAN = Double.POSITIVE_INFINITY;

  private final Model model;
  private final Flow flow;
  private final FlowNetwork network;
  private final Places places;

  /** The places of the user's rows less those of the columns. */
  private final long rowSurplus;

  /** Along the arcs and against them; then from the spare node of that graph's rows or columns. */
  private final @Nullable ResidualGraph[] graphs = new ResidualGraph[2];

  private final double[] @Nullable [] costs = new double[4][];
  private long cellsRead;

  /**
   * A change in the best plan.
   *
   * @param total in working numbers; infinite if no plan would remain
   * @param units the change in their number
   */
  public record Change(double total, int units) {
    private static final Change NONE = new Change(0, 0);
    private static final Change REFUSED = new Change(NO_PLAN, 0);
  }

  /** The model must be a flow. */
  public PlaceChanges(Solved solved) {
    model = solved.model();
    flow = (Flow) solved.optimum();
    network = flow.network();
    places = new Places(model);
    rowSurplus = Places.sum(places.ofRows()) - Places.sum(places.ofColumns());
  }

  /** The change if the most of one of the user's lines, as given, were one higher. */
  public Change withOneMore(boolean userRow, int line) {
    long most = bounds(userRow).most(line);
    long cut = Math.max(1, userRow ? model.userColumns() : model.userRows());
    if (most != placesOf(userRow, line) || (!network.hasAmounts() && most == cut)) {
      return Change.NONE;
    }
    boolean tableRow = userRow != model.transposed();
    Change empty = new Change(side(tableRow).slackCost[line], 0);
    if (isFilled() && surplus(userRow) < 0) {
      return viaOtherSide(tableRow, line, true);
    }
    if (!isFull(tableRow, line)) {
      return empty;
    }
    Change within = better(empty, viaOwnSide(tableRow, line, true));
    if (isFilled()) {
      return within;
    }
    Change across = viaOtherSide(tableRow, line, true);
    return network.hasFreeUnits() ? better(within, across) : either(across, within);
  }

  /** The same for one lower. */
  public Change withOneLess(boolean userRow, int line) {
    long most = bounds(userRow).most(line);
    boolean tableRow = userRow != model.transposed();
    Side side = side(tableRow);
    if (most == bounds(userRow).least(line)) {
      return Change.REFUSED;
    }
    if (most != placesOf(userRow, line)) {
      return Change.NONE;
    }
    if (side.most[line] == side.least[line]) {
      return Change.REFUSED;
    }
    if (!isFull(tableRow, line)) {
      return new Change(-side.slackCost[line], 0);
    }
    if (isFilled()) {
      return surplus(userRow) > 0
          ? viaOwnSide(tableRow, line, false)
          : viaOtherSide(tableRow, line, false);
    }
    Change within = viaOwnSide(tableRow, line, false);
    Change across = viaOtherSide(tableRow, line, false);
    return network.hasFreeUnits() ? better(within, across) : either(within, across);
  }

  /** The number of cells that the searches have read beyond the lists. */
  public long cellsRead() {
    return cellsRead;
  }

  private static Change better(Change first, Change second) {
    return second.total < first.total ? second : first;
  }

  private static Change either(Change preferred, Change other) {
    return preferred.total < NO_PLAN ? preferred : other;
  }

  private Change viaOwnSide(boolean tableRow, int line, boolean more) {
    return new Change(costOfPath(tableRow, line, more, true), 0);
  }

  private Change viaOtherSide(boolean tableRow, int line, boolean more) {
    double cost = costOfPath(tableRow, line, more, false);
    return cost < NO_PLAN ? new Change(cost, more ? 1 : -1) : Change.REFUSED;
  }

  /** A unit leaves a row that takes one more and a column that takes one fewer, else it arrives. */
  private double costOfPath(boolean tableRow, int line, boolean more, boolean ownSpare) {
    boolean reversed = tableRow == more;
    ResidualGraph graph = graphs[reversed ? 1 : 0];
    if (graph == null) {
      graph =
          reversed
              ? ResidualGraph.reversedWithSparesApart(flow)
              : ResidualGraph.withSparesApart(flow);
      graphs[reversed ? 1 : 0] = graph;
    }
    // In whichever graph is searched, a line that takes one more is a column.
    boolean fromRows = more != ownSpare;
    int search = (reversed ? 2 : 0) + (fromRows ? 0 : 1);
    double[] known = costs[search];
    if (known == null) {
      known = costsFrom(graph, fromRows ? graph.rowSpare() : graph.columnSpare());
      costs[search] = known;
    }
    return known[more ? line : graph.nodeOfRow(line)];
  }

  private double[] costsFrom(ResidualGraph graph, int spare) {
    PathSearch search = new PathSearch(graph);
    search.reachAll(spare);
    cellsRead += search.cellsRead();
    double[] found = new double[graph.nodes()];
    Arrays.setAll(found, node -> graph.costOfPath(spare, node, search.distance(node)));
    return found;
  }

  private boolean isFilled() {
    return network.units() == Units.FILL_ROWS || network.units() == Units.FILL_COLUMNS;
  }

  private boolean isFull(boolean tableRow, int line) {
    long used = (tableRow ? flow.pairs() : flow.pairs().transposed()).unitsOf(line);
    return used == side(tableRow).most[line];
  }

  private long surplus(boolean userRow) {
    return userRow ? rowSurplus : -rowSurplus;
  }

  private long placesOf(boolean userRow, int line) {
    return (userRow ? places.ofRows() : places.ofColumns())[line];
  }

  private Bounds bounds(boolean userRow) {
    return userRow ? model.constraints().rows() : model.constraints().columns();
  }

  private Side side(boolean tableRow) {
    return tableRow ? network.ofRows() : network.ofColumns();
  }
}
