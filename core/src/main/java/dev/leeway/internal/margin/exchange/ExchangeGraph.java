package dev.leeway.internal.margin.exchange;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Digraph;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The residual graph of an {@link Optimum} with its rows passed over, so that distances are needed
 * only among the used columns, of which there are no more than the shorter side has lines.
 *
 * <p>The nodes are the used columns in order, then the spare nodes that a cycle could pass. An
 * unused column leads only to its spare node, and counts as that.
 *
 * <p>A path enters a row by one of its <em>entrances</em>: a column that it gives up, or the spare
 * node if it has room. That frees a <em>worth</em>: the cell's cost less the column's potential, or
 * the cost of an empty place less the level. The row then takes an open cell or leaves a place
 * empty, and the arc weighs the worth of that less the worth that was freed.
 */
public final class ExchangeGraph {
  /** In place of a spare node that is on no cycle. */
  public static final int NONE = -1;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public final Optimum optimum;
  public final Pairs pairs;

  /** The cells that give arcs: those of the network, or some of them. */
  public final Table table;

  public final int nodes;
  public final int rowSpare;
  public final int columnSpare;
  public final int[] usedColumns;
  public final int[] nodeOfColumn;

  /** Those of the optimum, but an unused column's is that of its spare node or minus infinity. */
  public final double[] potentials;

  /** From each row to the nodes of its entrances, weighing their worths. */
  public final Digraph entrances;

  /** The same from each node to its rows. */
  public final Digraph holders;

  /** The arcs between the used columns and their spare node. */
  public final Digraph spareArcs;

  private final Network network;
  private final boolean contracted;

  public ExchangeGraph(Optimum optimum) {
    this.optimum = optimum;
    network = optimum.network();
    pairs = optimum.pairs();
    table = network.table();
    contracted = false;
    long[] units = new long[network.columns()];
    for (int place = 0; place < pairs.places(); place++) {
      if (pairs.column(place) >= 0) {
        units[pairs.column(place)] += pairs.amount(place);
      }
    }
    usedColumns = nonZero(units);
    Room room = Room.of(network, pairs, units);
    int count = usedColumns.length;
    if (network.hasFreeUnits()) {
      boolean passable = (room.rowLoses || room.columnGains) && (room.rowGains || room.columnLoses);
      rowSpare = passable ? count++ : NONE;
      columnSpare = rowSpare;
    } else {
      rowSpare = room.rowLoses && room.rowGains ? count++ : NONE;
      columnSpare = room.columnLoses && room.columnGains ? count++ : NONE;
    }
    nodes = count;
    nodeOfColumn = new int[units.length];
    potentials = optimum.columnPotentials().clone();
    for (int column = 0, next = 0; column < units.length; column++) {
      nodeOfColumn[column] = units[column] > 0 ? next++ : Math.max(0, columnSpare);
      if (units[column] == 0) {
        boolean leadsOn = columnSpare != NONE && network.columnMost(column) > 0;
        potentials[column] = leadsOn ? ceiling(column) : -INFINITY;
      }
    }
    entrances = findEntrances();
    holders = entrances.reversed(nodes);
    spareArcs = findSpareArcs(units);
  }

  private ExchangeGraph(ExchangeGraph graph, Table table, int @Nullable [] groupOf, int nodes) {
    optimum = graph.optimum;
    network = graph.network;
    pairs = graph.pairs;
    usedColumns = graph.usedColumns;
    potentials = graph.potentials;
    this.table = table;
    this.nodes = nodes;
    contracted = graph.contracted || groupOf != null;
    rowSpare = groupOf == null || graph.rowSpare == NONE ? graph.rowSpare : groupOf[graph.rowSpare];
    columnSpare =
        groupOf == null || graph.columnSpare == NONE
            ? graph.columnSpare
            : groupOf[graph.columnSpare];
    if (groupOf == null) {
      nodeOfColumn = graph.nodeOfColumn;
      entrances = graph.entrances;
      holders = graph.holders;
      spareArcs = graph.spareArcs;
    } else {
      nodeOfColumn = ArrayTools.gather(groupOf, graph.nodeOfColumn);
      entrances = mergeEntrances(graph.entrances, groupOf, nodes);
      holders = entrances.reversed(nodes);
      spareArcs = graph.spareArcs.contracted(groupOf, nodes, (tail, head, weight) -> true);
    }
  }

  /** The same nodes with the arcs of fewer cells. The table may lack the used ones. */
  public ExchangeGraph over(Table cells) {
    return new ExchangeGraph(this, cells, null, nodes);
  }

  /** One node for each group of nodes, which must be at no distance from one another. */
  public ExchangeGraph contracted(int[] groupOf, int groups) {
    return new ExchangeGraph(this, table, groupOf, groups);
  }

  /** Whether any line of each side can take one more, or one fewer. */
  private record Room(
      boolean rowGains, boolean rowLoses, boolean columnGains, boolean columnLoses) {
    static Room of(Network network, Pairs pairs, long[] columnUnits) {
      boolean rowGains = false;
      boolean rowLoses = false;
      for (int row = 0; row < network.rows(); row++) {
        long units = pairs.unitsOf(row);
        rowGains |= units < network.rowMost(row);
        rowLoses |= units > network.rowLeast(row);
      }
      boolean columnGains = false;
      boolean columnLoses = false;
      for (int column = 0; column < columnUnits.length; column++) {
        columnGains |= columnUnits[column] < network.columnMost(column);
        columnLoses |= columnUnits[column] > network.columnLeast(column);
      }
      return new Room(rowGains, rowLoses, columnGains, columnLoses);
    }
  }

  private static int[] nonZero(long[] units) {
    int[] used = new int[units.length];
    int count = 0;
    for (int column = 0; column < units.length; column++) {
      if (units[column] > 0) {
        used[count++] = column;
      }
    }
    return count == used.length ? used : Arrays.copyOf(used, count);
  }

  private double ceiling(int column) {
    return network.columnSlackCost(column) + optimum.columnLevel();
  }

  private Digraph findEntrances() {
    int rows = network.rows();
    Digraph.Builder builder =
        new Digraph.Builder(rows, (long) pairs.places() + (rowSpare == NONE ? 0 : rows));
    for (int row = 0; row < rows; row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        builder.add(nodeOfColumn[pairs.column(place)], worth(row, pairs.column(place)));
      }
      if (rowSpare != NONE && pairs.unitsOf(row) < network.rowMost(row)) {
        builder.add(rowSpare, network.rowSlackCost(row) - optimum.rowLevel());
      }
      builder.endNode();
    }
    return builder.build();
  }

  /** Of a row's entrances from one group, only that of the greatest worth can be on a path. */
  private static Digraph mergeEntrances(Digraph entrances, int[] groupOf, int groups) {
    Digraph.Builder builder = new Digraph.Builder(entrances.nodes(), entrances.arcs());
    int[] lastArcInto = new int[groups];
    for (int row = 0; row < entrances.nodes(); row++) {
      for (int at = entrances.start[row]; at < entrances.start[row + 1]; at++) {
        builder.addOrLower(groupOf[entrances.head[at]], -entrances.weight[at], lastArcInto);
      }
      builder.endNode();
    }
    Digraph merged = builder.build();
    for (int at = 0; at < merged.arcs(); at++) {
      merged.weight[at] = -merged.weight[at];
    }
    return merged;
  }

  private Digraph findSpareArcs(long[] units) {
    if (columnSpare == NONE) {
      return new Digraph.Builder(nodes, 0).build();
    }
    Digraph.Builder builder = new Digraph.Builder(nodes, 2L * usedColumns.length);
    for (int node = 0; node < columnSpare; node++) {
      int column = node < usedColumns.length ? usedColumns[node] : NONE;
      if (column != NONE && units[column] < network.columnMost(column)) {
        builder.add(columnSpare, Math.max(0, potentials[column] - ceiling(column)));
      }
      builder.endNode();
    }
    for (int column : usedColumns) {
      if (units[column] > network.columnLeast(column)) {
        builder.add(nodeOfColumn[column], Math.max(0, ceiling(column) - potentials[column]));
      }
    }
    return builder.build();
  }

  /** A cell's cost less its column's potential. */
  public double worth(int row, int column) {
    return network.table().cost(row, column) - potentials[column];
  }

  /** The worth of leaving one more of a row's places empty; infinite if no cycle can. */
  public double emptyWorth(int row) {
    return rowSpare != NONE && pairs.unitsOf(row) > network.rowLeast(row)
        ? network.rowSlackCost(row) - optimum.rowLevel()
        : INFINITY;
  }

  /** The greatest worth of a row's entrances; minus infinity if it has none. */
  public double rowPotential(int row) {
    double greatest = -INFINITY;
    for (int at = entrances.start[row]; at < entrances.start[row + 1]; at++) {
      greatest = Math.max(greatest, entrances.weight[at]);
    }
    return greatest;
  }

  public boolean hasAmounts() {
    return network.hasAmounts();
  }

  /** Whether a cell can be used more. */
  public boolean isOpen(int row, int column) {
    return network.hasAmounts() || pairs.placeOf(row, column) < 0;
  }

  public boolean isContracted() {
    return contracted;
  }

  /** Whether each column is the node of its own number. */
  public boolean columnsAreNodes() {
    return !contracted && usedColumns.length == nodeOfColumn.length;
  }

  /** The row of a node that stands for one pair whose two lines have no other, or {@link #NONE}. */
  public int partner(int node) {
    if (contracted || node >= usedColumns.length || network.hasAmounts()) {
      return NONE;
    }
    int row = holders.head[holders.start[node]];
    boolean alone = holders.degree(node) == 1 && spareArcs.degree(node) == 0;
    return alone && entrances.degree(row) == 1 ? row : NONE;
  }

  /** Whether every used column has a {@link #partner}, as in a one-to-one problem. */
  public boolean isPaired() {
    for (int node = 0; node < usedColumns.length; node++) {
      if (partner(node) == NONE) {
        return false;
      }
    }
    return !contracted;
  }

  /** The shortlists of the {@link #table}. */
  public Shortlists lists(Workers workers) {
    return table.isDense() ? optimum.lists(workers) : new Shortlists(table);
  }

  /** The same for a dense table, unless they would have to be made. */
  public @Nullable Shortlists listsAtHand() {
    return table.isDense() ? optimum.listsAtHand() : null;
  }

  /** The potentials of the unused columns, with minus infinity to hide the others. */
  public double[] unusedPotentials() {
    double[] unused = potentials.clone();
    for (int column : usedColumns) {
      unused[column] = -INFINITY;
    }
    return unused;
  }
}
