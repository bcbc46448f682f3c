package dev.leeway.internal.solve.flow;

import static dev.leeway.internal.solve.flow.Residual.NONE;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.function.IntPredicate;

/**
 * Sends units along shortest paths of a {@link Residual}, by Dijkstra's search. A row is read when
 * a search first comes to it. It keeps a list of its cheapest cells, and the rest wait in the heap
 * behind a bound, which stays true because potentials only fall.
 */
final class AugmentingPaths {
  private static final int LISTED = 8;
  private static final int CELLS_PER_ARC = 8;

  /** The arcs looked at, with a share of the cells read. */
  long work;

  private final Residual graph;
  private final CheapCells cells;
  private final int nodes;
  private final double[] distance;
  private final int[] via;
  private final int[] fullFor;
  private final Shortlist[] lists;
  private final IntList reached = new IntList();

  /** Holds nodes, and for the rest of a row its node plus the number of nodes. */
  private final IndexedHeap heap;

  private IntPredicate isEnd = node -> false;
  private int end;
  private double shortest;
  private int columnsLeft;

  private static final class Shortlist {
    final int[] columns;
    final double[] costs;
    final double bound;

    /** How many cells the present search has seen. */
    long seen;

    Shortlist(CheapCells cells, int picked, long most) {
      columns = new int[(int) Math.min(picked, most)];
      costs = new double[columns.length];
      for (int at = 0; at < columns.length; at++) {
        columns[at] = cells.column(at);
        costs[at] = cells.cost(at);
      }
      bound = columns.length < picked ? cells.reduced(columns.length) : cells.bound();
    }
  }

  AugmentingPaths(Residual graph) {
    this.graph = graph;
    cells = new CheapCells(graph.quotas.network.table(), graph.potential);
    nodes = graph.sink + 1;
    distance = ArrayTools.filled(nodes, Table.FORBIDDEN);
    via = new int[nodes];
    fullFor = ArrayTools.filled(graph.columns, NONE);
    lists = new Shortlist[nodes];
    heap = new IndexedHeap(2 * nodes);
  }

  /** Sends a line's excess to the nearest line that lacks units, or to a spare node. */
  boolean drain(int line) {
    begin(node -> node >= graph.source || graph.excess(node) < 0);
    startAt(line);
    return finish();
  }

  /** Sends units from a spare node to the nearest line that lacks some. */
  boolean feed() {
    begin(node -> node < graph.source && graph.excess(node) < 0);
    startAt(graph.source);
    startAt(graph.sink);
    return finish();
  }

  /** Adds units to the plan. */
  boolean grow() {
    begin(node -> node == graph.sink);
    startAt(graph.source);
    return finish();
  }

  private void begin(IntPredicate ends) {
    Workers.stopIfInterrupted();
    isEnd = ends;
    end = NONE;
    shortest = Table.FORBIDDEN;
    columnsLeft = graph.columns;
  }

  private void startAt(int node) {
    distance[node] = 0;
    via[node] = NONE;
    reached.add(node);
    heap.offer(node, 0);
  }

  private boolean finish() {
    while (heap.leastKey() < shortest) {
      int node = heap.pop();
      if (node < graph.columns) {
        leaveColumn(node);
      } else if (node < graph.source) {
        leaveRow(node);
      } else if (node < nodes) {
        leaveSpare(node);
      } else if (columnsLeft > 0) {
        readMore(node - nodes);
      }
    }
    heap.clear();
    while (!reached.isEmpty()) {
      int node = reached.removeLast();
      if (end != NONE && distance[node] < shortest) {
        graph.potential[node] -= shortest - distance[node];
      }
      distance[node] = Table.FORBIDDEN;
    }
    if (end != NONE) {
      push();
    }
    return end != NONE;
  }

  /** Rounding may leave a weight just below zero, which must not reopen a node. */
  private void relax(int from, int to, double reducedWeight) {
    double through = reducedWeight > 0 ? distance[from] + reducedWeight : distance[from];
    if (through < distance[to] && through < shortest) {
      if (distance[to] == Table.FORBIDDEN) {
        reached.add(to);
      }
      distance[to] = through;
      via[to] = from;
      if (isEnd.test(to)) {
        end = to;
        shortest = through;
      } else {
        heap.offer(to, through);
      }
    }
  }

  private void leaveColumn(int column) {
    columnsLeft--;
    if (graph.quota[column] < graph.most(column)) {
      relax(column, graph.sink, graph.gain(column));
    }
    for (int link = graph.firstLink(column);
        link != NONE && distance[column] < shortest;
        link = graph.nextLink(link)) {
      int row = graph.partner(link);
      if (graph.amount(link) > 0 && distance[row] > distance[column]) {
        relax(
            column, row, graph.potential[column] - graph.cost(row, column) - graph.potential[row]);
      }
      work++;
    }
  }

  private void leaveSpare(int spare) {
    boolean ofRows = spare == graph.source;
    int first = ofRows ? graph.columns : 0;
    int last = ofRows ? graph.source : graph.columns;
    for (int line = first; line < last; line++) {
      if (room(spare, line) > 0) {
        relax(spare, line, ofRows ? graph.gain(line) : -graph.gain(line));
      }
    }
    work += (last - first) / CELLS_PER_ARC;
  }

  private void leaveRow(int row) {
    Shortlist list = lists[row];
    if (list == null) {
      list = new Shortlist(cells, pick(row, listLength(row)), listLength(row));
      lists[row] = list;
    }
    graph.markFull(row, fullFor);
    for (int at = 0; at < list.columns.length; at++) {
      relaxCell(row, list.columns[at], list.costs[at]);
    }
    work += list.columns.length;
    list.seen = list.columns.length;
    putOffRest(row, list.bound);
    if (graph.quota[row] > graph.least(row)) {
      relax(row, graph.source, -graph.gain(row));
    }
  }

  private long listLength(int row) {
    return LISTED + (graph.quotas.network.hasAmounts() ? LISTED : graph.load[row]);
  }

  private int pick(int row, long wanted) {
    Table table = graph.quotas.network.table();
    int picked = cells.pick(row - graph.columns, wanted);
    work += (long) CELLS_PER_ARC * picked;
    work += table.isDense() && !table.isGeometric() ? table.columns() / CELLS_PER_ARC : 0;
    return picked;
  }

  private void readMore(int row) {
    Workers.stopIfInterrupted();
    int picked = pick(row, 4 * lists[row].seen);
    lists[row] = new Shortlist(cells, picked, listLength(row));
    lists[row].seen = picked;
    graph.markFull(row, fullFor);
    for (int at = 0; at < picked; at++) {
      relaxCell(row, cells.column(at), cells.cost(at));
    }
    putOffRest(row, cells.bound());
  }

  private void relaxCell(int row, int column, double cost) {
    if (fullFor[column] != row) {
      relax(row, column, cost - graph.potential[column] + graph.potential[row]);
    }
  }

  private void putOffRest(int row, double bound) {
    double through = distance[row] + Math.max(0, bound + graph.potential[row]);
    if (through < shortest) {
      heap.offer(nodes + row, through);
    }
  }

  private void push() {
    long amount = end < graph.source ? -graph.excess(end) : Long.MAX_VALUE;
    int node = end;
    for (; via[node] != NONE; node = via[node]) {
      amount = Math.min(amount, room(via[node], node));
    }
    amount = node < graph.source ? Math.min(amount, graph.excess(node)) : amount;
    for (node = end; via[node] != NONE; node = via[node]) {
      int from = via[node];
      int line = Math.min(from, node);
      if (Math.max(from, node) >= graph.source) {
        graph.quota[line] += from == graph.source || node == graph.sink ? amount : -amount;
      } else {
        graph.add(graph.link(Math.max(from, node), line), from > node ? amount : -amount);
      }
    }
  }

  private long room(int from, int to) {
    int line = Math.min(from, to);
    if (from == graph.source || to == graph.sink) {
      return graph.most(line) - graph.quota[line];
    }
    if (from == graph.sink || to == graph.source) {
      return graph.quota[line] - graph.least(line);
    }
    if (graph.isRow(from)) {
      return graph.quotas.network.hasAmounts() ? Long.MAX_VALUE : 1;
    }
    return graph.amount(graph.link(to, from));
  }
}
