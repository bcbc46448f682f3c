package dev.leeway.internal.graph;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.plan.Optimum;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The residual graph that {@link Optimum} defines, with no arc stored. It never changes.
 *
 * <p>The nodes are the columns, then the rows, then the spare nodes. An arc weighs its cost plus
 * its tail's potential less its head's. A cycle is an array of nodes, whose last leads to its
 * first.
 */
public final class ResidualGraph {
  /** With a side no longer than this, reading every row of points is as quick as asking a tree. */
  private static final int MOST_LINES_TO_READ = 1024;

  private static final byte MORE = 1;
  private static final byte FEWER = 2;

  final Table table;
  final Pairs pairs;
  final Pairs byColumn;
  final double[] potential;

  /** Null for a dense table that has none at hand. */
  final @Nullable Shortlists lists;

  private final Network network;
  private final int columns;
  private final int rowSpare;
  private final int columnSpare;
  private final double[] slackCost;
  private final byte[] room;

  /** Hears of an arc. */
  public interface ArcVisitor {
    void visit(int tail, int head, double weight);
  }

  private ResidualGraph(Optimum optimum, @Nullable Shortlists lists, boolean oneSpare) {
    network = optimum.network();
    table = network.table();
    this.lists = lists == null && !table.isDense() ? new Shortlists(table) : lists;
    pairs = optimum.pairs();
    byColumn = pairs.transposed();
    columns = network.columns();
    rowSpare = columns + network.rows();
    columnSpare = oneSpare ? rowSpare : rowSpare + 1;
    potential = Arrays.copyOf(optimum.columnPotentials(), columnSpare + 1);
    potential[rowSpare] = optimum.rowLevel();
    potential[columnSpare] = optimum.columnLevel();
    slackCost = new double[rowSpare];
    room = new byte[rowSpare];
    for (int line = 0; line < rowSpare; line++) {
      room[line] = roomOf(line);
      if (line < columns) {
        slackCost[line] = network.columnSlackCost(line);
      } else {
        slackCost[line] = network.rowSlackCost(line - columns);
        potential[line] = -optimum.rowPotential(line - columns);
      }
    }
  }

  private ResidualGraph(ResidualGraph before, int[] cycle, double[] potential) {
    network = before.network;
    table = before.table;
    lists = before.lists;
    pairs = before.pairsAlong(cycle, 1);
    byColumn = pairs.transposed();
    columns = before.columns;
    rowSpare = before.rowSpare;
    columnSpare = before.columnSpare;
    this.potential = potential;
    slackCost = before.slackCost;
    room = before.room.clone();
    for (int node : cycle) {
      if (node < rowSpare) {
        room[node] = roomOf(node);
      }
    }
  }

  /** The graph for a few searches, which use shortlists only if there are some already. */
  public static ResidualGraph of(Optimum optimum) {
    return new ResidualGraph(optimum, optimum.listsAtHand(), optimum.network().hasFreeUnits());
  }

  /** The graph for many searches, with lists that are true for the optimum's potentials. */
  public static ResidualGraph of(Optimum optimum, Shortlists lists) {
    return new ResidualGraph(optimum, lists, optimum.network().hasFreeUnits());
  }

  /** The graph with two spare nodes even where they could be one. */
  public static ResidualGraph withSparesApart(Flow flow) {
    return new ResidualGraph(flow, flow.listsAtHand(), false);
  }

  /** The same with every arc reversed, which makes its rows the columns. */
  public static ResidualGraph reversedWithSparesApart(Flow flow) {
    FlowNetwork network = flow.network();
    Table turned = Tables.transpose(network.table());
    double[] rowPotentials = new double[network.rows()];
    Arrays.setAll(rowPotentials, flow::rowPotential);
    return withSparesApart(
        new Flow(
            new FlowNetwork(
                turned, network.ofColumns(), network.ofRows(), network.hasAmounts(), Units.MOST),
            flow.pairs().transposed(),
            flow.columnPotentials(),
            rowPotentials,
            -flow.columnLevel(),
            -flow.rowLevel(),
            null));
  }

  /** The graph of the plan that is one unit along a cycle. It adopts the potentials. */
  ResidualGraph along(int[] cycle, double[] newPotential) {
    return new ResidualGraph(this, cycle, newPotential);
  }

  private byte roomOf(int line) {
    return (byte) ((unitsFree(line) > 0 ? MORE : 0) | (unitsAboveLeast(line) > 0 ? FEWER : 0));
  }

  private long unitsFree(int line) {
    return line < columns
        ? network.columnMost(line) - byColumn.unitsOf(line)
        : network.rowMost(line - columns) - pairs.unitsOf(line - columns);
  }

  private long unitsAboveLeast(int line) {
    return line < columns
        ? byColumn.unitsOf(line) - network.columnLeast(line)
        : pairs.unitsOf(line - columns) - network.rowLeast(line - columns);
  }

  public Pairs pairs() {
    return pairs;
  }

  public boolean hasAmounts() {
    return network.hasAmounts();
  }

  public int nodes() {
    return columnSpare + 1;
  }

  public int rows() {
    return rowSpare - columns;
  }

  public int columns() {
    return columns;
  }

  public int nodeOfRow(int row) {
    return columns + row;
  }

  public int rowSpare() {
    return rowSpare;
  }

  public int columnSpare() {
    return columnSpare;
  }

  public boolean isSpare(int node) {
    return node >= rowSpare;
  }

  /** Whether the line at a node can take one more. */
  public boolean takesMore(int line) {
    return (room[line] & MORE) != 0;
  }

  public boolean takesFewer(int line) {
    return (room[line] & FEWER) != 0;
  }

  /** Whether an allowed cell can be used more. */
  public boolean isOpen(int row, int column) {
    return network.hasAmounts() || pairs.placeOf(row, column) < 0;
  }

  /** Whether the cells beyond a row's list are to be found by a k-d tree. */
  boolean asksTree() {
    return table.isGeometric() && Math.min(rows(), columns) > MOST_LINES_TO_READ;
  }

  /** The weight of the arc on which a line takes one more; that of the reverse is minus this. */
  double gain(int line) {
    return line < columns
        ? potential[line] - potential[columnSpare] - slackCost[line]
        : potential[rowSpare] - potential[line] - slackCost[line];
  }

  /** The weight of the arc on which a cell is used more; that of the reverse is minus this. */
  double reduced(int row, int column) {
    return table.cost(row, column) - potential[column] + potential[columns + row];
  }

  /** The weight of an arc. Rounding never makes it negative. */
  public double weight(int tail, int head) {
    double weight;
    if (isSpare(tail)) {
      weight = head < columns ? -gain(head) : gain(head);
    } else if (isSpare(head)) {
      weight = tail < columns ? gain(tail) : -gain(tail);
    } else {
      weight = tail < columns ? -reduced(head - columns, tail) : reduced(tail - columns, head);
    }
    return Math.max(0, weight);
  }

  /** A bound below the weights of the arcs on which a row takes a cell, from its list. */
  public double lightestOpenCell(int row) {
    if (lists == null) {
      return 0;
    }
    double least = lists.bound[row];
    for (int at = 0; at < lists.size[row]; at++) {
      if (isOpen(row, lists.columns[row][at])) {
        least = Math.min(least, lists.costs[row][at] - potential[lists.columns[row][at]]);
      }
    }
    return Math.max(0, least + potential[columns + row]);
  }

  /** What a path of this weight adds to the total. */
  public double costOfPath(int from, int to, double weight) {
    return weight + (potential[to] - potential[from]);
  }

  /** Visits every arc but those on which a cell is used more, which are the many. */
  public void forEachArcBesideOpenCells(ArcVisitor visitor) {
    pairs.forEach((row, column, amount) -> visit(column, columns + row, visitor));
    for (int line = 0; line < rowSpare; line++) {
      int spare = line < columns ? columnSpare : rowSpare;
      if (line < columns ? takesMore(line) : takesFewer(line)) {
        visit(line, spare, visitor);
      }
      if (line < columns ? takesFewer(line) : takesMore(line)) {
        visit(spare, line, visitor);
      }
    }
  }

  private void visit(int tail, int head, ArcVisitor visitor) {
    visitor.visit(tail, head, weight(tail, head));
  }

  /** The most units that can go round a cycle. */
  public long unitsAlong(int[] cycle) {
    long units = network.hasAmounts() ? Long.MAX_VALUE : 1;
    int tail = cycle[cycle.length - 1];
    for (int head : cycle) {
      if (isSpare(tail)) {
        units = Math.min(units, head < columns ? unitsAboveLeast(head) : unitsFree(head));
      } else if (isSpare(head)) {
        units = Math.min(units, tail < columns ? unitsFree(tail) : unitsAboveLeast(tail));
      } else if (tail < columns) {
        units = Math.min(units, pairs.amount(head - columns, tail));
      }
      tail = head;
    }
    return units;
  }

  /** The number of cells that an arc changes. */
  public int cellsOn(int tail, int head) {
    return isSpare(tail) || isSpare(head) ? 0 : 1;
  }

  /** The plan that results when so many units go round a cycle. */
  public Pairs pairsAlong(int[] cycle, long units) {
    if (network instanceof AssignmentNetwork) {
      return choicesAlong(cycle);
    }
    Pairs.Builder sum = new Pairs.Builder(pairs);
    int tail = cycle[cycle.length - 1];
    for (int head : cycle) {
      if (cellsOn(tail, head) > 0) {
        sum.add(Math.max(tail, head) - columns, Math.min(tail, head), tail < head ? -units : units);
      }
      tail = head;
    }
    return sum.build();
  }

  private Pairs choicesAlong(int[] cycle) {
    int[] choices = pairs.toChoices(AssignmentNetwork.OUT);
    int tail = cycle[cycle.length - 1];
    for (int head : cycle) {
      if (tail >= columns && !isSpare(tail)) {
        choices[tail - columns] = isSpare(head) ? AssignmentNetwork.OUT : head;
      }
      tail = head;
    }
    return Pairs.ofChoices(choices, columns);
  }
}
