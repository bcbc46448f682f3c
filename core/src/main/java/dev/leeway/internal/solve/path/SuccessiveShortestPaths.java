package dev.leeway.internal.solve.path;

import static dev.leeway.internal.plan.Assignment.FREE;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Completes an assignment exactly, one shortest path at a time, for as long as a budget lasts. */
public final class SuccessiveShortestPaths {
  private static final long EFFORT_BETWEEN_REPORTS = 1 << 22;
  private static final int RECENT = 16;

  /** How a run ended. */
  public enum Result {
    OPTIMAL,
    INFEASIBLE,
    UNFINISHED
  }

  private final Assignment state;
  private final Shortlists lists;
  private final Workers workers;
  private final ListSearch listSearch;
  private final Effort effort;
  private @Nullable DenseSearch denseSearch;
  private final int[] waiting;
  private int seated;
  private long sweeps;

  /** After the lists fail, this many rows get the dense search; twice as many the next time. */
  private int denseSpell = 1;

  private int denseRowsLeft;

  /** The effort of a search, averaged over the last few. */
  private double recentEffort;

  /**
   * Seats the free rows that need no search, and lines up the rest in an order that no input
   * favours.
   */
  public SuccessiveShortestPaths(Assignment state, Shortlists lists, Workers workers) {
    this.state = state;
    this.lists = lists;
    this.workers = workers;
    listSearch = new ListSearch(state, lists, true);
    effort = new Effort(state.network.table());
    IntList rest = new IntList();
    for (int row = 0; row < state.columnOf.length; row++) {
      if (state.columnOf[row] == FREE && !seatAtOnce(row)) {
        rest.add(row);
      }
    }
    waiting = ArrayTools.shuffle(rest.toArray());
  }

  public Assignment state() {
    return state;
  }

  public Shortlists lists() {
    return lists;
  }

  /** The effort still needed, if searches stay as long as they have lately been. */
  private long forecast() {
    return (long) (recentEffort * Math.max(rowsWaiting(), Math.min(state.holes(), RECENT)));
  }

  public int rowsWaiting() {
    return waiting.length - seated;
  }

  private boolean seatAtOnce(int row) {
    int[] columns = lists.columns[row];
    double[] costs = lists.costs[row];
    double least = Math.min(lists.bound[row], state.network.outCost()[row] - state.level);
    int best = -1;
    for (int at = 0; at < lists.size[row]; at++) {
      double reduced = costs[at] - state.potential[columns[at]];
      if (reduced <= least) {
        boolean open = state.rowOf[columns[at]] < 0;
        if (reduced < least || (open && (best < 0 || columns[at] == row))) {
          best = open ? at : -1;
        }
        least = reduced;
      }
    }
    if (best >= 0) {
      state.assign(row, columns[best], costs[best]);
    }
    return best >= 0;
  }

  /** Goes on until the budget is spent, or the forecast passes a limit. */
  public Result run(long budget, long mostForecast) {
    long start = spent();
    long reported = start;
    while (seated < waiting.length || state.holes() > 0) {
      long spent = spent();
      if (spent - start > budget || forecast() > mostForecast) {
        return Result.UNFINISHED;
      }
      if (spent - reported > EFFORT_BETWEEN_REPORTS) {
        reported = spent;
        int rows = state.columnOf.length;
        workers.report(Workers.SOLVING, rows - rowsWaiting(), rows);
      }
      if (!(seated < waiting.length ? seat(waiting[seated++]) : fillSomeHoles())) {
        return Result.INFEASIBLE;
      }
      recentEffort += (spent() - spent - recentEffort) / RECENT;
    }
    return Result.OPTIMAL;
  }

  private boolean fillSomeHoles() {
    sweeps++;
    return listSearch.fillSomeHoles(Double.POSITIVE_INFINITY);
  }

  private boolean seat(int row) {
    if (!state.network.table().isDense()) {
      return listSearch.seat(row, Double.POSITIVE_INFINITY);
    }
    if (denseRowsLeft == 0) {
      if (listSearch.seatIfListsHelp(row)) {
        denseSpell = Math.max(1, denseSpell - 1);
        return true;
      }
      denseRowsLeft = denseSpell;
      denseSpell = Math.min(waiting.length, 2 * denseSpell);
    }
    denseRowsLeft--;
    DenseSearch search = denseSearch == null ? new DenseSearch(state) : denseSearch;
    denseSearch = search;
    return search.seat(row);
  }

  /** The effort of all runs so far. */
  public long spent() {
    return effort.ofExpansions(listSearch.expansions() + sweeps * (state.rowOf.length / 8))
        + effort.ofRescans(listSearch.scans())
        + effort.ofPasses(denseSearch == null ? 0 : denseSearch.scans());
  }
}
