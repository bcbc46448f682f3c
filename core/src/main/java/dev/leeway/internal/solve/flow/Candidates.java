package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The arcs that the simplex prices: for each row a few cheap cells, and an arc to the root for its
 * empty places. A row's arcs run from its start to its end. Those that are full and not in the tree
 * come first, and the open ones after them.
 */
final class Candidates {
  /** Where a row is searched and not read, it takes about as long as one of this length. */
  private static final int LONGEST_ROW = 2048;

  private static final int CELLS_PER_PICK = 64;

  final int[] start;
  final int[] open;
  final int[] end;
  int[] head;
  double[] cost;

  /** The rows that have been read, counting each time. */
  long rowsRead;

  private final Table table;
  private final Workers workers;
  private final int spare;
  private final int probes;

  /** Below the reduced costs of each row's other cells, at the potentials of the last scan. */
  private final double[] bound;

  private double[] scanned;
  private int filled;

  /** Lists what each row is sure to need, and a number of spare cells, cheapest first. */
  Candidates(Quotas quotas, double[] potentials, double reward, int spare, Workers workers) {
    table = quotas.network.table();
    this.workers = workers;
    this.spare = spare;
    probes = table.isDense() ? spare + 2 : 0;
    int rows = table.rows();
    start = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      long least = quotas.rows.least[row];
      long optional = quotas.rows.most[row] - least;
      long needed = quotas.network.hasAmounts() ? 1 : least + Math.min(optional, spare);
      int slots = Math.min(lengthOf(row), (int) Math.min(needed + spare, table.columns()));
      start[row + 1] = Math.addExact(start[row], slots + (optional > 0 ? 1 : 0));
    }
    open = Arrays.copyOf(start, rows);
    end = Arrays.copyOf(start, rows);
    filled = start[rows];
    head = new int[withHeadroom(filled)];
    cost = new double[head.length];
    bound = new double[rows];
    scanned = potentials.clone();
    CheapCells shared = new CheapCells(table, scanned);
    workers.forRows(
        rows,
        effortPerRow(),
        (worker, from, to) -> {
          CheapCells cells = new CheapCells(shared);
          for (int row = from; row < to; row++) {
            boolean optional = quotas.rows.least[row] < quotas.rows.most[row];
            list(row, cells, optional ? quotas.rows.slackCost[row] + reward : Table.FORBIDDEN);
          }
        });
    rowsRead = rows;
  }

  private int lengthOf(int row) {
    return table.isDense() ? table.columns() : table.indices(row).length;
  }

  private long effortPerRow() {
    return Math.min(table.rowLength(), LONGEST_ROW) + CELLS_PER_PICK;
  }

  private void list(int row, CheapCells cells, double slackCost) {
    boolean slackToCome = slackCost < Table.FORBIDDEN;
    int count = cells.pick(row, start[row + 1] - start[row] - (slackToCome ? 1L : 0L));
    for (int at = 0; at <= count; at++) {
      if (slackToCome && (at == count || slackCost < cells.reduced(at))) {
        append(row, table.columns(), slackCost);
        slackToCome = false;
      }
      if (at < count) {
        append(row, cells.column(at), cells.cost(at));
      }
    }
    bound[row] = cells.bound();
  }

  private void append(int row, int to, double weight) {
    head[end[row]] = to;
    cost[end[row]++] = weight;
  }

  /** Moves a full arc among the open ones. */
  void reopen(int row, int arc) {
    swap(arc, --open[row]);
  }

  /** Moves an open arc among the full ones. */
  void close(int row, int to) {
    int arc = open[row];
    while (head[arc] != to) {
      arc++;
    }
    swap(arc, open[row]++);
  }

  void swap(int first, int second) {
    int to = head[first];
    double weight = cost[first];
    head[first] = head[second];
    cost[first] = cost[second];
    head[second] = to;
    cost[second] = weight;
  }

  /**
   * Reads those rows again whose bounds no longer rule out a gain, and returns how many had one of
   * more than the tolerance. They drop the open cells that are dearer than the window.
   */
  int extend(SpanningTree tree, double tolerance, double window) {
    int[] counts = wanted(tree);
    int doubtful = (int) Arrays.stream(counts).filter(count -> count > 0).count();
    if (doubtful == 0) {
      return 0;
    }
    rowsRead += doubtful;
    makeRoom(counts);
    CheapCells shared = new CheapCells(table, scanned);
    AtomicInteger gainful = new AtomicInteger();
    int[][] listedBy = new int[workers.threads()][];
    workers.forRows(
        counts.length,
        1 + effortPerRow() * doubtful / counts.length,
        (worker, from, to) -> {
          CheapCells cells = new CheapCells(shared);
          if (listedBy[worker] == null) {
            listedBy[worker] = ArrayTools.filled(tree.root + 1, -1);
          }
          for (int row = from; row < to; row++) {
            if (counts[row] > 0) {
              double own = -tree.potentialOfRow(tree.nodeOf(row));
              int count = cells.pick(row, counts[row] - probes, dropDear(row, tree, window));
              if (own - addNew(row, cells, count, listedBy[worker]) > tolerance) {
                gainful.incrementAndGet();
                probe(row, own, listedBy[worker]);
              }
            }
          }
        });
    return gainful.get();
  }

  /** How many cells to pick in each row. A row that uses many gets as many again. */
  private int[] wanted(SpanningTree tree) {
    double rise = Double.NEGATIVE_INFINITY;
    int[] counts = new int[bound.length];
    for (int column = 0; column < tree.root; column++) {
      rise = Math.max(rise, tree.potential[column] - scanned[column]);
      if (tree.parent[column] != tree.root) {
        counts[tree.parent[column] - tree.root - 1]++;
      }
    }
    scanned = Arrays.copyOf(tree.potential, tree.root);
    for (int row = 0; row < counts.length; row++) {
      bound[row] -= rise;
      long used = (long) counts[row] + open[row] - start[row];
      boolean doubtful = bound[row] < -tree.potentialOfRow(tree.nodeOf(row));
      counts[row] = doubtful ? (int) Math.min(lengthOf(row), 2 * used + spare + 1) + probes : 0;
    }
    return counts;
  }

  /** Moves the rows that are to grow behind all others, or all rows into new arrays. */
  private void makeRoom(int[] counts) {
    long ofGrowing = 0;
    long ofAll = 0;
    for (int row = 0; row < counts.length; row++) {
      int length = end[row] - start[row] + counts[row];
      ofGrowing += counts[row] > 0 ? length : 0;
      ofAll += length;
    }
    int[] oldHead = head;
    double[] oldCost = cost;
    boolean anew = filled + ofGrowing > head.length;
    if (anew) {
      head = new int[withHeadroom(ofAll)];
      cost = new double[head.length];
      filled = 0;
    }
    for (int row = 0; row < counts.length; row++) {
      if (anew || counts[row] > 0) {
        int length = end[row] - start[row];
        System.arraycopy(oldHead, start[row], head, filled, length);
        System.arraycopy(oldCost, start[row], cost, filled, length);
        open[row] += filled - start[row];
        start[row] = filled;
        end[row] = filled + length;
        filled += length + counts[row];
      }
    }
  }

  private static int withHeadroom(long arcs) {
    return Math.toIntExact(arcs + arcs / 8);
  }

  /** Returns a reduced cost below which there are enough cells: no listed one was dearer. */
  private double dropDear(int row, SpanningTree tree, double window) {
    int node = tree.nodeOf(row);
    double dearest = window - tree.potentialOfRow(node);
    double limit = dearest + 3 * window;
    int oldEnd = end[row];
    end[row] = open[row];
    for (int arc = open[row]; arc < oldEnd; arc++) {
      int to = head[arc];
      double reduced = cost[arc] - tree.potential[to];
      limit = reduced > limit && to != tree.root ? reduced : limit;
      if (reduced <= dearest || to == tree.root || tree.joins(node, to)) {
        append(row, to, cost[arc]);
      }
    }
    return limit;
  }

  /** Returns the least reduced cost of the cells that were not listed before. */
  private double addNew(int row, CheapCells cells, int count, int[] listedBy) {
    for (int arc = start[row]; arc < end[row]; arc++) {
      listedBy[head[arc]] = row;
    }
    double least = Table.FORBIDDEN;
    for (int at = 0; at < count; at++) {
      if (listedBy[cells.column(at)] != row) {
        append(row, cells.column(at), cells.cost(at));
        listedBy[cells.column(at)] = row;
        least = Math.min(least, cells.reduced(at));
      }
    }
    bound[row] = cells.bound();
    return least;
  }

  /**
   * Tries a few scattered cells. Where many would gain, all rows have the same cheapest ones, and
   * with those alone a round could fill only a few columns.
   */
  private void probe(int row, double own, int[] listedBy) {
    for (int count = 0; count < probes; count++) {
      int column = CheapCells.scattered((int) rowsRead + row * probes + count, scanned.length);
      double weight = table.cost(row, column);
      if (weight - scanned[column] < own && listedBy[column] != row) {
        listedBy[column] = row;
        append(row, column, weight);
      }
    }
  }
}
