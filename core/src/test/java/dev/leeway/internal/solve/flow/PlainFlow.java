package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Successive shortest paths on a graph that holds every arc, as in a textbook. */
final class PlainFlow {
  private final FlowNetwork network;
  private final int rows;
  private final int source;
  private final int sink;
  private final List<List<Arc>> out = new ArrayList<>();
  private final List<Arc> cells = new ArrayList<>();
  private final List<Arc> joints = new ArrayList<>();
  private final double[] potential;
  private final long[] excess;

  private static final class Arc {
    final int from;
    final int to;
    final double cost;
    long room;
    Arc back = this;

    Arc(int from, int to, double cost, long room) {
      this.from = from;
      this.to = to;
      this.cost = cost;
      this.room = room;
    }
  }

  private PlainFlow(FlowNetwork network) {
    this.network = network;
    rows = network.rows();
    source = rows + network.columns();
    sink = source + 1;
    potential = new double[sink + 1];
    excess = new long[sink + 1];
    for (int node = 0; node <= sink; node++) {
      out.add(new ArrayList<>());
    }
    for (int column = 0; column < network.columns(); column++) {
      long most = network.columnMost(column);
      long least = network.units() == Units.FILL_COLUMNS ? most : network.columnLeast(column);
      connect(rows + column, sink, -network.columnSlackCost(column), most - least, 0);
      potential[rows + column] = network.columnSlackCost(column);
      excess[rows + column] = -least;
    }
    for (int row = 0; row < rows; row++) {
      addRow(row);
    }
    joints.add(connect(source, sink, 0, Long.MAX_VALUE / 2, Long.MAX_VALUE / 2));
  }

  /** The optimum, or null if there is no plan. */
  static @Nullable Flow solve(FlowNetwork network) {
    PlainFlow solver = new PlainFlow(network);
    return solver.balance() ? solver.result() : null;
  }

  private void addRow(int row) {
    Table table = network.table();
    double[] costs = table.entries(row);
    double cheapest = network.rowSlackCost(row);
    for (int entry = 0; entry < costs.length; entry++) {
      if (costs[entry] < Table.FORBIDDEN) {
        int to = rows + table.columnAt(row, entry);
        cells.add(connect(row, to, costs[entry], network.hasAmounts() ? Long.MAX_VALUE : 1, 0));
        cheapest = Math.min(cheapest, costs[entry] - potential[to]);
      }
    }
    long most = network.rowMost(row);
    long least = network.units() == Units.FILL_ROWS ? most : network.rowLeast(row);
    potential[row] = -cheapest;
    excess[row] = most;
    connect(source, row, -network.rowSlackCost(row), 0, most - least);
  }

  private Arc connect(int from, int to, double cost, long room, long roomBack) {
    Arc arc = new Arc(from, to, cost, room);
    arc.back = new Arc(to, from, -cost, roomBack);
    arc.back.back = arc;
    out.get(from).add(arc);
    out.get(to).add(arc.back);
    return arc;
  }

  /** The spare nodes are joined at first, and give or take whatever the lines need. */
  private boolean balance() {
    for (int row = 0; row < rows; row++) {
      while (excess[row] > 0) {
        if (!augment(row, node -> node >= source || excess[node] < 0)) {
          return false;
        }
      }
    }
    for (int line = rows; line < source; line++) {
      int needy = line;
      while (excess[needy] < 0) {
        if (!augment(source, node -> node == needy)) {
          return false;
        }
      }
    }
    if (network.units() == Units.MOST) {
      joints.get(0).room = 0;
      joints.get(0).back.room = 0;
      boolean grew = true;
      while (grew) {
        grew = augment(source, node -> node == sink);
      }
    }
    return true;
  }

  private boolean augment(int start, IntPredicate isEnd) {
    Workers.stopIfInterrupted();
    double[] distance = ArrayTools.filled(sink + 1, Double.POSITIVE_INFINITY);
    Arc[] via = new Arc[sink + 1];
    IndexedHeap heap = new IndexedHeap(sink + 1);
    distance[start] = 0;
    int end = start;
    while (end == start || !isEnd.test(end)) {
      for (Arc arc : out.get(end)) {
        double through = distance[end] + Math.max(0, arc.cost + potential[end] - potential[arc.to]);
        if (arc.room > 0 && through < distance[arc.to]) {
          distance[arc.to] = through;
          via[arc.to] = arc;
          heap.offer(arc.to, through);
        }
      }
      if (heap.isEmpty()) {
        return false;
      }
      end = heap.pop();
    }
    for (int node = 0; node <= sink; node++) {
      potential[node] += Math.min(0, distance[node] - distance[end]);
    }
    push(start, end, via);
    return true;
  }

  private void push(int start, int end, Arc[] via) {
    long amount = start < source ? excess[start] : Long.MAX_VALUE;
    amount = end < source ? Math.min(amount, -excess[end]) : amount;
    for (int node = end; node != start; node = via[node].from) {
      amount = Math.min(amount, via[node].room);
    }
    for (int node = end; node != start; node = via[node].from) {
      via[node].room -= amount;
      via[node].back.room += amount;
    }
    excess[start] -= amount;
    excess[end] += amount;
  }

  private Flow result() {
    Pairs.Builder pairs = new Pairs.Builder(rows, network.columns());
    for (Arc cell : cells) {
      if (cell.back.room > 0) {
        pairs.add(cell.from, cell.to - rows, cell.back.room);
      }
    }
    double[] ofRows = Arrays.stream(potential, 0, rows).map(value -> -value).toArray();
    double[] ofColumns = Arrays.copyOfRange(potential, rows, source);
    double rowLevel = potential[source];
    double columnLevel = potential[sink];
    for (int row = 0; row < rows && network.units() == Units.FILL_ROWS; row++) {
      rowLevel = Math.min(rowLevel, network.rowSlackCost(row) - ofRows[row]);
    }
    for (int at = 0; at < ofColumns.length && network.units() == Units.FILL_COLUMNS; at++) {
      columnLevel = Math.max(columnLevel, ofColumns[at] - network.columnSlackCost(at));
    }
    return new Flow(network, pairs.build(), ofRows, ofColumns, rowLevel, columnLevel, null);
  }
}
