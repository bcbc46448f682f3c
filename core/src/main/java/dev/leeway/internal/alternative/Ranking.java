package dev.leeway.internal.alternative;

import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.graph.RowOrder;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The plans after the best, in order, by Murty's partitioning. There must be no amounts.
 *
 * <p>Rows stand in a fixed order, the most fragile first. A plan's remaining rivals are split by
 * the last row in which they differ from it, and then by the arc on which they enter that row: the
 * first of its cells that they drop, or the spare node's if they drop none. The best of each part
 * is one cycle away, in the graph of that plan. A part waits under a lower bound, the row's margin
 * in the best plan, until it could hold the next plan; its search is cut off a little beyond that
 * point, and skips the cells whose margins lie beyond it, where those are known.
 */
public final class Ranking {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_CUTOFFS = 8;
  private static final int STEPS_AHEAD = 4;
  private static final int[] NO_NODES = {};

  /** Sums that differ by less than this share may be one sum, rounded in two ways. */
  private static final double ROUNDING = 0x1p-40;

  private final FragileRows rows;
  private final RowOrder order;

  private final PathSearch search;
  private final PriorityQueue<Part> queue = new PriorityQueue<>();

  /** The parts whose bound has been reached, which need no order. */
  private final Deque<Part> due = new ArrayDeque<>();

  /** A bound below what any plan to come adds to the best total. */
  private double reached;

  /** What each plan so far adds to the best total. */
  private double[] excesses = new double[16];

  private int given;
  private long parts;

  /** A plan already given, and what its rivals must keep to. */
  private static final class Ranked {
    final ResidualGraph graph;
    final double excess;

    /** The rank of the last row that may change. */
    final int rank;

    /** The columns that this row keeps, and the nodes that it may not go to. */
    int[] kept = NO_NODES;

    int[] barred = NO_NODES;

    /** The ranks before this one of the rows that have been on a cycle, ascending. */
    int[] moved = NO_NODES;

    Ranked(ResidualGraph graph, double excess, int rank) {
      this.graph = graph;
      this.excess = excess;
      this.rank = rank;
    }
  }

  /** The rivals of a plan that last differ from it at a rank, and enter that row from a node. */
  private static final class Part implements Comparable<Part> {
    /** In place of a node: all the parts of this row and of the later rows that have not moved. */
    static final int UNMOVED_ROWS = -1;

    final Ranked parent;
    final int rank;
    final int from;
    final long serial;
    double excess;
    boolean solved;
    int cutoffs;

    Part(Ranked parent, int rank, int from, double excess, long serial) {
      this.parent = parent;
      this.rank = rank;
      this.from = from;
      this.excess = excess;
      this.serial = serial;
    }

    @Override
    public int compareTo(Part other) {
      if (excess != other.excess) {
        return excess < other.excess ? -1 : 1;
      }
      return solved != other.solved ? (solved ? -1 : 1) : Long.compare(serial, other.serial);
    }
  }

  public Ranking(Optimum optimum, Workers workers) {
    ResidualGraph best = ResidualGraph.of(optimum, optimum.lists(workers));
    rows = new FragileRows(optimum, best, workers);
    order = rows.order;
    search = new PathSearch(best);
    queueUnmovedFrom(new Ranked(best, 0, best.rows()), 0);
  }

  /** The next plan, or null when all have been given. */
  public @Nullable Pairs next() {
    while (!due.isEmpty() || !queue.isEmpty()) {
      Workers.stopIfInterrupted();
      Part part = due.isEmpty() ? queue.remove() : due.removeFirst();
      reached = part.excess;
      if (!rows.isKnown(part.rank)) {
        rows.findMore();
        queueUnmovedFrom(part.parent, part.rank);
      } else if (part.from == Part.UNMOVED_ROWS) {
        queuePartsOfRow(part.parent, part.rank);
        queueUnmovedFrom(part.parent, part.rank + 1);
      } else if (part.solved) {
        return give(part);
      } else {
        tighten(part);
      }
    }
    return null;
  }

  /** The number of rows that searches have expanded. */
  public long expansions() {
    return search.expansions();
  }

  /** The number of cells that they have read beyond the lists. */
  public long cellsRead() {
    return search.cellsRead();
  }

  private void tighten(Part part) {
    double horizon = part.cutoffs < MOST_CUTOFFS ? horizon(part.cutoffs++) : INFINITY;
    search.narrow(rows.contenders(cellsRead()), horizon);
    double added = solve(part, horizon - part.parent.excess);
    part.solved = added < INFINITY;
    part.excess = part.solved ? Math.max(reached, part.parent.excess + added) : horizon;
    if (part.excess < INFINITY) {
      schedule(part);
    }
  }

  /**
   * Looks ahead by a few times the width of the later half of the plans so far, and farther at each
   * try. If those tie, it looks for one more tie, and then goes by the next margin; a share of the
   * excess would be far too much after a filler.
   */
  private double horizon(int tries) {
    double tie = Math.nextUp(reached + reached * ROUNDING);
    double halfway = excesses[Math.max(0, given - 1) / 2];
    if (given > 0 && halfway + reached * ROUNDING < excesses[given - 1]) {
      return reached + Math.scalb(STEPS_AHEAD * (reached - halfway), tries);
    }
    return tries == 0 ? tie : reached + Math.scalb(rows.marginAbove(tie) - reached, 2 * tries - 2);
  }

  private void schedule(Part part) {
    if (part.excess > reached) {
      queue.add(part);
    } else if (part.solved) {
      due.addFirst(part);
    } else {
      due.addLast(part);
    }
  }

  /** Returns what the part's best plan adds to its parent's total. */
  private double solve(Part part, double cutoff) {
    Ranked parent = part.parent;
    int[] barred = part.rank == parent.rank ? parent.barred : NO_NODES;
    search.restrict(parent.graph, order, part.rank + 1, barred);
    return search.cycleThrough(part.from, parent.graph.nodeOfRow(order.rowAt(part.rank)), cutoff);
  }

  private Pairs give(Part part) {
    // The search is repeated over all cells, for potentials that hold at any horizon.
    Ranked parent = part.parent;
    search.narrow(null, INFINITY);
    if (solve(part, Math.nextUp(reached - parent.excess + reached * ROUNDING)) == INFINITY) {
      solve(part, INFINITY);
    }
    int[] cycle = search.cycle();
    Ranked plan = new Ranked(search.graphAfter(cycle), reached, part.rank);
    boolean sameRow = part.rank == parent.rank;
    plan.barred = with(sameRow ? parent.barred : NO_NODES, part.from);
    plan.kept = sameRow ? parent.kept : NO_NODES;
    Pairs before = parent.graph.pairs();
    int row = order.rowAt(part.rank);
    for (int place = before.start(row); place < before.end(row); place++) {
      if (before.column(place) < part.from && !contains(plan.kept, before.column(place))) {
        plan.kept = with(plan.kept, before.column(place));
      }
    }
    plan.moved = moved(parent, cycle, part.rank);
    if (given == excesses.length) {
      excesses = Arrays.copyOf(excesses, 2 * given);
    }
    excesses[given++] = reached;
    // A row that has moved may go back, so its margin bounds nothing.
    for (int rank : plan.moved) {
      queuePartsOfRow(plan, rank);
    }
    queuePartsOfRow(plan, plan.rank);
    queueUnmovedFrom(plan, 0);
    return plan.graph.pairs();
  }

  private int[] moved(Ranked parent, int[] cycle, int end) {
    int[] ranks = Arrays.copyOf(parent.moved, parent.moved.length + cycle.length);
    int count = parent.moved.length;
    for (int node : cycle) {
      if (node >= parent.graph.columns() && !parent.graph.isSpare(node)) {
        ranks[count++] = order.rankOf(node - parent.graph.columns());
      }
    }
    Arrays.sort(ranks, 0, count);
    int distinct = 0;
    for (int at = 0; at < count && ranks[at] < end; at++) {
      if (distinct == 0 || ranks[distinct - 1] != ranks[at]) {
        ranks[distinct++] = ranks[at];
      }
    }
    return Arrays.copyOf(ranks, distinct);
  }

  private void queuePartsOfRow(Ranked plan, int rank) {
    int row = order.rowAt(rank);
    Pairs pairs = plan.graph.pairs();
    for (int place = pairs.start(row); place < pairs.end(row); place++) {
      if (rank != plan.rank || !contains(plan.kept, pairs.column(place))) {
        schedule(new Part(plan, rank, pairs.column(place), reached, parts++));
      }
    }
    if (plan.graph.takesMore(plan.graph.nodeOfRow(row))) {
      schedule(new Part(plan, rank, plan.graph.rowSpare(), reached, parts++));
    }
  }

  /** The margins rise with the rank, so the first of these rows stands for them all. */
  private void queueUnmovedFrom(Ranked plan, int first) {
    int rank = first;
    while (rank < plan.rank && Arrays.binarySearch(plan.moved, rank) >= 0) {
      rank++;
    }
    if (rank < plan.rank && rows.margin(rank) < INFINITY) {
      double bound = Math.max(reached, rows.margin(rank));
      schedule(new Part(plan, rank, Part.UNMOVED_ROWS, bound, parts++));
    }
  }

  private static int[] with(int[] nodes, int node) {
    int[] more = Arrays.copyOf(nodes, nodes.length + 1);
    more[nodes.length] = node;
    return more;
  }

  private static boolean contains(int[] nodes, int node) {
    for (int other : nodes) {
      if (other == node) {
        return true;
      }
    }
    return false;
  }
}
