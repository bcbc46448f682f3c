package dev.leeway.internal.alternative;

import dev.leeway.internal.margin.MarginMethods;
import dev.leeway.internal.margin.Margins;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.path.ListSearch;
import dev.leeway.internal.solve.path.Restriction;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The plans after the best, in order, by Murty's partitioning.
 *
 * <p>Rows stand in a fixed order, the safest first. A plan's remaining rivals are split by the
 * first row in which they differ from it, and the best of each part is one search away, starting
 * from that plan's potentials. A part waits under a lower bound, the row's margin in the best plan,
 * until it could hold the next plan; its search is then cut off a little beyond that point.
 */
public final class Ranking {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double HORIZON_GROWTH = 1.5;
  private static final int MOST_CUTOFFS = 4;
  private static final int[] NO_CHOICES = {};

  private final int[] bestChoices;
  private final int[] rowAt;
  private final int[] placeOf;

  /** By place: the least that any plan adds in which that row leaves its best choice. */
  private final double[] margins;

  private final Assignment scratch;
  private final ListSearch search;
  private final PriorityQueue<Part> queue = new PriorityQueue<>();
  private long parts;

  /** A plan already given: what it adds to the best total, and the part that it was the best of. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never leaves this class.
  private record Ranked(Assignment state, double excess, int place, int[] barred) {}

  /** The plans that first differ from a ranked one in the row at a place. */
  private static final class Part implements Comparable<Part> {
    final Ranked parent;
    final int place;
    final long serial;
    double excess;
    boolean solved;
    boolean bringsNext;
    int cutoffs;

    Part(Ranked parent, int place, double excess, long serial) {
      this.parent = parent;
      this.place = place;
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

  public Ranking(AssignmentOptimum optimum, Workers workers) {
    Assignment best = optimum.state();
    bestChoices = best.columnOf;
    int rows = bestChoices.length;
    Margins assigned = MarginMethods.ofAssignedCells(optimum, workers);
    rowAt = ArrayTools.range(rows);
    margins = new double[rows];
    for (int row = 0; row < rows; row++) {
      margins[row] = bestChoices[row] < 0 ? -entryBound(best, row) : -assigned.ofAssigned(row);
    }
    ArrayTools.sortByKey(margins, rowAt, 0, rows);
    placeOf = new int[rows];
    for (int place = 0; place < rows; place++) {
      placeOf[rowAt[place]] = place;
      margins[place] = -margins[place];
    }
    scratch = best.copy();
    search = new ListSearch(scratch, optimum.lists(), false);
    split(new Ranked(best, 0, 0, NO_CHOICES));
  }

  private static double entryBound(Assignment best, int row) {
    return Math.max(
        0, best.network.table().leastReduced(row, best.potential) - best.rowPotential(row));
  }

  /** Each row's choice in the next plan, or null when all have been given. */
  public int @Nullable [] next() {
    while (!queue.isEmpty()) {
      Workers.stopIfInterrupted();
      Part part = queue.remove();
      if (part.bringsNext) {
        part.bringsNext = false;
        queueUnchangedBefore(part.parent, part.place);
      }
      if (part.solved) {
        solve(part, INFINITY);
        Ranked ranked = new Ranked(scratch.copy(), part.excess, part.place, barred(part));
        split(ranked);
        return ranked.state().columnOf;
      }
      tighten(part);
    }
    return null;
  }

  /** The number of rows that searches have expanded. */
  public long expansions() {
    return search.expansions();
  }

  private void tighten(Part part) {
    boolean cuts = part.excess > 0 && part.cutoffs++ < MOST_CUTOFFS;
    double horizon = cuts ? Math.scalb(HORIZON_GROWTH, part.cutoffs / 2) * part.excess : INFINITY;
    double added = solve(part, horizon - part.parent.excess());
    part.solved = added < INFINITY;
    part.excess = part.solved ? Math.max(part.excess, part.parent.excess() + added) : horizon;
    if (part.excess < INFINITY) {
      queue.add(part);
    }
  }

  /** Leaves the part's best plan in the scratch, and returns what it adds to its parent's total. */
  private double solve(Part part, double cutoff) {
    int row = rowAt[part.place];
    scratch.load(part.parent.state());
    double own = scratch.rowPotential(row);
    search.restrict(new Restriction(placeOf, part.place, row, barred(part)));
    scratch.free(row);
    if (!search.seat(row, own + cutoff)) {
      return INFINITY;
    }
    double added = search.lastDistance() - own;
    if (scratch.holes() == 0) {
      return added;
    }
    return search.fillHoles(cutoff - added) ? added + search.lastDistance() : INFINITY;
  }

  private int[] barred(Part part) {
    int[] inherited = part.place == part.parent.place() ? part.parent.barred() : NO_CHOICES;
    int[] barred = Arrays.copyOf(inherited, inherited.length + 1);
    barred[inherited.length] = part.parent.state().columnOf[rowAt[part.place]];
    return barred;
  }

  /** A row that has left its best choice may go back to it, so its margin bounds nothing. */
  private void split(Ranked parent) {
    for (int place = parent.place(); place < rowAt.length; place++) {
      if (hasMoved(parent, place)) {
        queue.add(new Part(parent, place, parent.excess(), parts++));
      }
    }
    queueUnchangedBefore(parent, rowAt.length);
  }

  /** The bounds of the other rows rise towards the front, so each part brings in the next. */
  private void queueUnchangedBefore(Ranked parent, int end) {
    int place = end - 1;
    while (place >= parent.place() && hasMoved(parent, place)) {
      place--;
    }
    if (place >= parent.place() && margins[place] < INFINITY) {
      Part part = new Part(parent, place, Math.max(parent.excess(), margins[place]), parts++);
      part.bringsNext = true;
      queue.add(part);
    }
  }

  private boolean hasMoved(Ranked plan, int place) {
    return plan.state().columnOf[rowAt[place]] != bestChoices[rowAt[place]];
  }
}
