package dev.leeway.internal.solve.path;

import static dev.leeway.internal.plan.Assignment.FREE;
import static dev.leeway.internal.plan.Assignment.HOLE;
import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;

/** Repairs an assignment along shortest paths: it seats free rows, then fills the holes. */
public final class ListSearch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  private final Assignment state;
  private final PathTree tree;
  private final long scansPerPass;
  private double lastDistance;
  private double drift;

  /** A search that may not rescan leaves the lists as they are, so that threads can share them. */
  public ListSearch(Assignment state, Shortlists lists, boolean mayRescan) {
    this.state = state;
    tree = new PathTree(state, lists, mayRescan);
    scansPerPass = new Effort(state.network.table()).rescansPerPass();
  }

  public void restrict(Restriction restriction) {
    tree.restriction = restriction;
  }

  /** The new potential of the row last seated, or what filling the last hole added to the total. */
  public double lastDistance() {
    return lastDistance;
  }

  /** A bound on how far all searches so far have lowered any potential. */
  public double drift() {
    return drift;
  }

  /** The number of rows expanded so far. */
  public long expansions() {
    return tree.expansions;
  }

  /** The number of rows read in full so far. */
  public long scans() {
    return tree.scans;
  }

  /** Seats a free row, unless no path ends with that row's potential below the cutoff. */
  public boolean seat(int row, double cutoff) {
    tree.startAtRow(row, cutoff);
    growFully();
    return augment();
  }

  /** Seats a free row, or returns false once the lists have proved to be of no help. */
  boolean seatIfListsHelp(int row) {
    long before = scanEffort();
    tree.startAtRow(row, INFINITY);
    while (tree.canGrow()) {
      if (tree.grow() < 0 && scanEffort() - before > 24 + tree.settled.size()) {
        return false;
      }
    }
    return augment();
  }

  /** In readings of a whole row, of which the dense search takes one for each settled column. */
  private long scanEffort() {
    return tree.scans / scansPerPass + tree.queuedByScans / 64;
  }

  private void growFully() {
    for (int steps = 1; tree.canGrow(); steps++) {
      tree.grow();
      if (steps % STEPS_BETWEEN_CHECKS == 0) {
        Workers.stopIfInterrupted();
      }
    }
  }

  private boolean augment() {
    if (tree.endChoice == PathTree.NO_END) {
      return false;
    }
    drift += tree.settled.isEmpty() ? 0 : tree.limit - tree.distance[tree.settled.get(0)];
    lowerSettled(tree.limit);
    shift(tree.endRow, tree.endChoice, FREE);
    return true;
  }

  /** Fills every hole, when no row is free. Returns false if a path would reach the cutoff. */
  public boolean fillHoles(double cutoff) {
    while (state.holes() > 0) {
      if (!fillSomeHoles(cutoff)) {
        return false;
      }
    }
    return true;
  }

  /** One search from the spare side, which fills every hole whose path meets no other's. */
  boolean fillSomeHoles(double cutoff) {
    Workers.stopIfInterrupted();
    tree.startAtSpare(cutoff);
    IntList holes = new IntList();
    while (tree.canGrow() && holes.size() < state.holes()) {
      int column = tree.grow();
      if (column >= 0 && state.rowOf[column] == HOLE) {
        holes.add(column);
      }
    }
    if (tree.endChoice != PathTree.NO_END) {
      holes.add(tree.endChoice);
    }
    if (holes.size() < state.holes()) {
      return false;
    }
    lowerSettled(tree.distance[holes.get(holes.size() - 1)]);
    state.level -= lastDistance;
    drift += lastDistance;
    for (int column = 0; column < state.rowOf.length; column++) {
      if (state.rowOf[column] == Assignment.UNUSED) {
        state.release(column);
      }
    }
    shiftDisjointPaths(holes);
    return true;
  }

  private void shiftDisjointPaths(IntList holes) {
    boolean[] claimed = new boolean[holes.size() > 1 ? state.columnOf.length : 0];
    for (int at = 0; at < holes.size(); at++) {
      int hole = holes.get(at);
      if (holes.size() == 1 || claimPath(hole, claimed)) {
        shift(tree.viaRow[hole], hole, OUT);
      }
    }
  }

  /** A row stays claimed after a failure too, since its path leads to a claimed one. */
  private boolean claimPath(int hole, boolean[] claimed) {
    for (int row = tree.viaRow[hole]; row != PathTree.RELEASED; ) {
      if (claimed[row]) {
        return false;
      }
      claimed[row] = true;
      row = state.columnOf[row] == OUT ? PathTree.RELEASED : tree.viaRow[state.columnOf[row]];
    }
    return true;
  }

  private void lowerSettled(double reached) {
    lastDistance = reached;
    for (int at = 0; at < tree.settled.size(); at++) {
      int column = tree.settled.get(at);
      state.potential[column] -= reached - tree.distance[column];
    }
  }

  /**
   * Moves each row of a path, from its end back to a release or a row whose choice was the start.
   */
  private void shift(int lastRow, int lastChoice, int start) {
    int choice = lastChoice;
    for (int row = lastRow; row != PathTree.RELEASED; row = tree.viaRow[choice]) {
      int vacated = state.columnOf[row];
      state.assign(row, choice, state.network.cost(row, choice));
      if (vacated == start) {
        return;
      }
      choice = vacated;
    }
    state.release(choice);
  }
}
