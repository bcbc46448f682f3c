package dev.leeway.internal.alternative;

import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.graph.RowOrder;
import dev.leeway.internal.margin.MarginMethods;
import dev.leeway.internal.margin.Margins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * point.
 */
public final class Ranking {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_CUTOFFS = 4;
  private static final int[] NO_NODES = {};

  private final RowOrder order;

  /** By rank: the least that any plan adds in which that row is not as in the best. */
  private final double[] margins;

  private final PathSearch search;
  private final PriorityQueue<Part> queue = new PriorityQueue<>();

  /** What each plan so far adds to the best total. */
  private final List<Double> excesses = new ArrayList<>();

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
    ResidualGraph graph = ResidualGraph.of(optimum, optimum.lists());
    margins = rowMargins(optimum, graph, workers);
    int[] rows = ArrayTools.range(margins.length);
    ArrayTools.sortByKey(margins, rows, 0, rows.length);
    order = new RowOrder(rows);
    search = new PathSearch(graph);
    queueUnmovedFrom(new Ranked(graph, 0, rows.length), 0);
  }

  /** A row that can take one more gets a bound, which serves as well. */
  private static double[] rowMargins(Optimum optimum, ResidualGraph graph, Workers workers) {
    Margins assigned = MarginMethods.ofAssignedCells(optimum, workers);
    Pairs pairs = optimum.pairs();
    double[] margins = ArrayTools.filled(graph.rows(), INFINITY);
    for (int row = 0; row < margins.length; row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        margins[row] = Math.min(margins[row], assigned.ofAssigned(place));
      }
      if (graph.takesMore(graph.nodeOfRow(row))) {
        double entry = graph.weight(graph.rowSpare(), graph.nodeOfRow(row));
        margins[row] = Math.min(margins[row], entry + graph.lightestOpenCell(row));
      }
    }
    return margins;
  }

  /** The next plan, or null when all have been given. */
  public @Nullable Pairs next() {
    while (!queue.isEmpty()) {
      Workers.stopIfInterrupted();
      Part part = queue.remove();
      if (part.from == Part.UNMOVED_ROWS) {
        queuePartsOfRow(part.parent, part.rank, part.excess);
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

  /** Searches as far ahead as the later half of the plans so far is wide; farther each time. */
  private void tighten(Part part) {
    double step = excesses.isEmpty() ? 0 : part.excess - excesses.get((excesses.size() - 1) / 2);
    double horizon =
        part.cutoffs < (step > 0 ? MOST_CUTOFFS : 1)
            ? Math.nextUp(part.excess + Math.scalb(step, 2 * part.cutoffs))
            : INFINITY;
    part.cutoffs++;
    double added = solve(part, horizon - part.parent.excess);
    part.solved = added < INFINITY;
    part.excess = part.solved ? Math.max(part.excess, part.parent.excess + added) : horizon;
    if (part.excess < INFINITY) {
      queue.add(part);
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
    // The search is repeated, which is cheaper than keeping the potentials of every solved part.
    if (solve(part, part.excess * (1 + 0x1p-40) - part.parent.excess + Double.MIN_NORMAL)
        == INFINITY) {
      solve(part, INFINITY);
    }
    Ranked parent = part.parent;
    Ranked plan = new Ranked(search.graphAfterCycle(), part.excess, part.rank);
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
    plan.moved = moved(parent, search.cycle(), part.rank);
    excesses.add(plan.excess);
    // A row that has moved may go back, so its margin bounds nothing.
    for (int rank : plan.moved) {
      queuePartsOfRow(plan, rank, plan.excess);
    }
    queuePartsOfRow(plan, plan.rank, plan.excess);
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

  private void queuePartsOfRow(Ranked plan, int rank, double bound) {
    int row = order.rowAt(rank);
    Pairs pairs = plan.graph.pairs();
    for (int place = pairs.start(row); place < pairs.end(row); place++) {
      if (rank != plan.rank || !contains(plan.kept, pairs.column(place))) {
        queue.add(new Part(plan, rank, pairs.column(place), bound, parts++));
      }
    }
    if (plan.graph.takesMore(plan.graph.nodeOfRow(row))) {
      queue.add(new Part(plan, rank, plan.graph.rowSpare(), bound, parts++));
    }
  }

  /** The margins rise with the rank, so the first of these rows stands for them all. */
  private void queueUnmovedFrom(Ranked plan, int first) {
    int rank = first;
    while (rank < plan.rank && Arrays.binarySearch(plan.moved, rank) >= 0) {
      rank++;
    }
    if (rank < plan.rank && margins[rank] < INFINITY) {
      double bound = Math.max(plan.excess, margins[rank]);
      queue.add(new Part(plan, rank, Part.UNMOVED_ROWS, bound, parts++));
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
