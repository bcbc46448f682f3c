package dev.leeway.internal.graph;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search in a residual graph, for one thread. A row's bound is queued as one more event,
 * and only when that comes up is the rest of the row read, so the distances are those of the full
 * table. A search costs nothing for the nodes that it does not reach.
 */
public final class PathSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int NO_TARGET = -1;
  private static final int[] NO_NODES = {};
  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;
  private static final int FIRST_CELLS_FROM_TREE = 16;

  private final ResidualGraph origin;
  private final int columns;
  private final int nodes;

  /** Minus infinity for a column that leads nowhere. */
  private final double[] distance;

  private final int[] via;
  private final int[] touched;
  private int touchedCount;

  /** The nodes that arcs of no weight have led to, which need not wait in the heap. */
  private final int[] ready;

  private int readyCount;
  private final IndexedHeap heap;
  private final WeightedList cells = new WeightedList();
  private @Nullable UnsettledColumns unsettled;

  private ResidualGraph graph;
  private int source;
  private int target;
  private int[] barred = NO_NODES;
  private @Nullable RowOrder order;
  private int openRows;
  private @Nullable Contenders contenders;
  private double horizon;

  /** The distance of the node in hand. None drops below it, so rounding reopens no node. */
  private double now;

  /** Nothing at this distance or beyond is of interest: the target's so far, or a cutoff. */
  private double limit;

  private long expansions;
  private long cellsRead;

  public PathSearch(ResidualGraph graph) {
    origin = graph;
    this.graph = graph;
    columns = graph.columns();
    nodes = graph.nodes();
    distance = ArrayTools.filled(nodes, INFINITY);
    via = new int[nodes];
    touched = new int[nodes];
    ready = new int[nodes];
    heap = new IndexedHeap(nodes + graph.rows());
  }

  /**
   * Goes on in a graph that came from the first by {@link #graphAfter}. Paths enter only the first
   * rows of the order, and do not go from their start straight to a barred node.
   */
  public void restrict(ResidualGraph later, RowOrder rows, int open, int[] barredNodes) {
    graph = later;
    order = rows;
    openRows = open;
    barred = barredNodes;
  }

  /**
   * Lets searches skip the cells whose margins reach a horizon, or with null, none. After a search
   * that skipped cells, {@link #graphAfter} would not hold for them.
   */
  public void narrow(@Nullable Contenders cells, double below) {
    contenders = cells;
    horizon = below;
  }

  /**
   * The weight of the lightest cycle that uses a cell once more or once less, and does not cross it
   * back. It is infinite if there is none below the cutoff.
   */
  public double cycleThroughCell(int row, int column, boolean more, double cutoff) {
    int node = graph.nodeOfRow(row);
    return more ? cycleThrough(node, column, cutoff) : cycleThrough(column, node, cutoff);
  }

  /** The same for any arc. */
  public double cycleThrough(int tail, int head, double cutoff) {
    double arc = graph.weight(tail, head);
    return arc < cutoff ? arc + path(head, tail, cutoff - arc) : INFINITY;
  }

  /**
   * The weight of the lightest path of several arcs; infinite if there is none below the cutoff.
   */
  public double path(int from, int to, double cutoff) {
    run(from, to, cutoff);
    return distance[to];
  }

  /** Finds the distance from one spare node to every node, by paths that avoid the other. */
  public void reachAll(int spare) {
    run(spare, NO_TARGET, INFINITY);
  }

  /** The weight of the way to a node, which is final for one that is nearer than the target. */
  public double distance(int node) {
    return distance[node];
  }

  /** The path last found, as a cycle that the arc from its end to its start closes. */
  public int[] cycle() {
    int length = 1;
    for (int node = target; node != source; node = via[node]) {
      length++;
    }
    int[] cycle = new int[length];
    for (int node = target; length > 0; node = via[node]) {
      cycle[--length] = node;
    }
    return cycle;
  }

  /** The graph of the plan one unit along that cycle. Potentials only fall, so lists stay true. */
  public ResidualGraph graphAfter(int[] cycle) {
    double[] potential = graph.potential.clone();
    for (int at = 0; at < touchedCount; at++) {
      int node = touched[at];
      if (distance[node] >= 0 && distance[node] < limit) {
        potential[node] -= limit - distance[node];
      }
    }
    return graph.along(cycle, potential);
  }

  /** The number of rows expanded so far. */
  public long expansions() {
    return expansions;
  }

  /** The number of cells read so far beyond the lists. */
  public long cellsRead() {
    return cellsRead;
  }

  private void run(int from, int to, double cutoff) {
    reset();
    source = from;
    target = to;
    limit = cutoff;
    distance[from] = 0;
    touched[touchedCount++] = from;
    ready[readyCount++] = from;
    for (int next = 0; now < limit; ) {
      if (next < readyCount) {
        expand(ready[next++]);
        continue;
      }
      now = heap.leastKey();
      if (now < limit) {
        int event = heap.pop();
        if (event >= nodes) {
          readRest(event - nodes);
        } else if (distance[event] == now) {
          expand(event);
        }
      }
    }
  }

  private void reset() {
    if (unsettled != null) {
      unsettled.reset(touched, touchedCount);
    }
    for (int at = 0; at < touchedCount; at++) {
      distance[touched[at]] = INFINITY;
    }
    touchedCount = 0;
    readyCount = 0;
    heap.clear();
    now = 0;
  }

  private void expand(int node) {
    if (node < columns) {
      expandColumn(node);
    } else if (!graph.isSpare(node)) {
      expandRow(node);
    } else if (target != NO_TARGET || node == source) {
      expandSpare(node);
    }
  }

  private void expandColumn(int column) {
    if (unsettled != null) {
      unsettled.settle(column);
    }
    Pairs holders = graph.byColumn;
    for (int place = holders.start(column), end = holders.end(column); place < end; place++) {
      int row = holders.column(place);
      if (isOpen(row)) {
        relax(column, columns + row, now - graph.reduced(row, column));
      }
    }
    if (graph.takesMore(column)) {
      relax(column, graph.columnSpare(), now + graph.gain(column));
    }
  }

  private void expandRow(int node) {
    if (++expansions % STEPS_BETWEEN_CHECKS == 0) {
      Workers.stopIfInterrupted();
    }
    int row = node - columns;
    if (graph.takesFewer(node)) {
      relax(node, graph.rowSpare(), now - graph.gain(node));
    }
    double offset = now + graph.potential[node];
    Contenders.Row few = contenders == null ? null : contenders.of(row, horizon);
    Shortlists lists = graph.lists;
    if (few != null) {
      int count = 0;
      while (few.margins[count] < horizon) {
        count++;
      }
      relaxList(row, offset, few.columns, few.costs, count);
    } else if (lists != null) {
      relaxList(row, offset, lists.columns[row], lists.costs[row], lists.size[row]);
      queueRest(row, lists.bound[row] + offset);
    } else {
      readRest(row);
    }
  }

  private void relaxList(int row, double offset, int[] listed, double[] costs, int size) {
    double[] potential = graph.potential;
    for (int at = 0; at < size; at++) {
      double reach = costs[at] - potential[listed[at]] + offset;
      if (reach < limit && reach < distance[listed[at]]) {
        relaxCell(row, listed[at], reach);
      }
    }
  }

  private void queueRest(int row, double reach) {
    if (reach < limit) {
      heap.offer(nodes + row, Math.max(now, reach));
    }
  }

  private void readRest(int row) {
    double[] potential = graph.potential;
    double offset = distance[columns + row] + potential[columns + row];
    if (graph.asksTree()) {
      askTree(row, offset);
      return;
    }
    double[] costs = graph.table.entries(row);
    cellsRead += costs.length;
    for (int column = 0; column < costs.length; column++) {
      double reach = costs[column] - potential[column] + offset;
      if (reach < distance[column] && reach < limit) {
        relaxCell(row, column, reach);
      }
    }
  }

  /** Relaxes the row's nearest columns that are not settled, and queues the bound on the others. */
  private void askTree(int row, double offset) {
    UnsettledColumns open = unsettled == null ? new UnsettledColumns(origin) : unsettled;
    unsettled = open;
    if (open.begin(graph)) {
      for (int at = 0; at < touchedCount; at++) {
        if (touched[at] < columns && distance[touched[at]] <= now) {
          open.settle(touched[at]);
        }
      }
    }
    double beyond = now;
    for (int count = FIRST_CELLS_FROM_TREE; beyond <= now && now < limit; count *= 4) {
      beyond = open.cheapest(row, count, cells) + offset;
      cellsRead += cells.size();
      for (int at = 0; at < cells.size(); at++) {
        int column = cells.node(at);
        relaxCell(row, column, cells.weight(at) - graph.potential[column] + offset);
        if (distance[column] <= now) {
          open.settle(column);
        }
      }
    }
    queueRest(row, beyond);
  }

  private void expandSpare(int spare) {
    RowOrder rows = order;
    int count = rows == null ? graph.rows() : openRows;
    for (int rank = 0; rank < count && spare == graph.rowSpare(); rank++) {
      int node = columns + (rows == null ? rank : rows.rowAt(rank));
      if (graph.takesMore(node)) {
        relax(spare, node, now + graph.gain(node));
      }
    }
    if (spare != graph.columnSpare()) {
      return;
    }
    if (rows == null || count >= columns) {
      for (int column = 0; column < columns; column++) {
        release(column);
      }
      return;
    }
    Pairs pairs = graph.pairs;
    for (int rank = 0; rank < count; rank++) {
      for (int place = pairs.start(rows.rowAt(rank));
          place < pairs.end(rows.rowAt(rank));
          place++) {
        release(pairs.column(place));
      }
    }
  }

  private void release(int column) {
    if (graph.takesFewer(column)) {
      relax(graph.columnSpare(), column, now - graph.gain(column));
    }
  }

  private void relaxCell(int row, int column, double reach) {
    if (graph.isOpen(row, column)) {
      relax(columns + row, column, reach);
    }
  }

  private void relax(int tail, int head, double length) {
    double reach = length < now ? now : length;
    if (reach >= limit || reach >= distance[head] || (tail == source && isBarred(head))) {
      return;
    }
    if (distance[head] == INFINITY) {
      touched[touchedCount++] = head;
      if (head < columns && order != null && head != target && leadsNowhere(head)) {
        distance[head] = -INFINITY;
        return;
      }
    }
    distance[head] = reach;
    via[head] = tail;
    if (head == target) {
      limit = reach;
    } else if (reach == now) {
      ready[readyCount++] = head;
    } else {
      heap.offer(head, reach);
    }
  }

  private boolean isBarred(int head) {
    for (int node : barred) {
      if (node == head) {
        return true;
      }
    }
    return head == target;
  }

  private boolean isOpen(int row) {
    return order == null || order.rankOf(row) < openRows;
  }

  private boolean leadsNowhere(int column) {
    Pairs holders = graph.byColumn;
    for (int place = holders.start(column), end = holders.end(column); place < end; place++) {
      if (isOpen(holders.column(place))) {
        return false;
      }
    }
    return !graph.takesMore(column);
  }
}
