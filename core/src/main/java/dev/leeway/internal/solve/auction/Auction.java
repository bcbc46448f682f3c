package dev.leeway.internal.solve.auction;

import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.RowScanner;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.solve.path.Effort;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntRing;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bertsekas's auction over the shortlists, run to find good potentials; nothing exact rests on it.
 * In a round every row ends within a few epsilons of its cheapest choice. Staying out is a private
 * item of each row, and one extra bidder, the spare, takes all the items that no row gets.
 */
final class Auction {
  private static final int NOBODY = -1;
  private static final int SPARE = -2;
  private static final int BIDS_BETWEEN_CHECKS = 1 << 14;

  /** A bid lowers a potential by at most this many epsilons, however dear the next choice is. */
  private static final double LONGEST_BID = 256;

  /** A list may be this many epsilons out of date before its row is read again. */
  private static final double STALENESS = 3;

  /**
   * The potentials of neighbouring points fall together, so a list stays the right one long after
   * its bound has been passed. Bids take the bound to have risen by this many epsilons.
   */
  private static final double DRIFT_OF_POINTS = 12;

  private final Assignment state;
  private final Shortlists lists;
  private final @Nullable RowScanner scanner;
  private final Effort effort;
  private final Runnable progress;
  private final double drift;
  private final int columns;
  private final double[] outPotential;

  /** Who holds each item: the columns, then the rows' private items. */
  private final int[] holder;

  private final IndexedHeap forSpare;

  /** The rows without an item. */
  private final IntRing waiting;

  private final Favourites batch;
  private final Workers workers;
  private final int rows;
  private int spareWants;
  private double epsilon;

  private long bids;
  private long rescans;

  /** Lowers the potentials and the level of the state, and leaves its plan alone. */
  Auction(Assignment state, Shortlists lists, Workers workers, Runnable progress) {
    this.progress = progress;
    this.workers = workers;
    this.state = state;
    this.lists = lists;
    AssignmentNetwork network = state.network;
    scanner = network.table().isDense() ? new RowScanner(network.table(), lists) : null;
    effort = new Effort(network.table());
    drift = network.table().hasTree() ? DRIFT_OF_POINTS : 0;
    rows = network.rows();
    columns = network.columns();
    outPotential = ArrayTools.filled(network.hasOuts() ? network.rows() : 0, state.level);
    holder = new int[columns + outPotential.length];
    forSpare = new IndexedHeap(hasSpare() ? holder.length : 0);
    waiting = new IntRing(rows);
    // Dense rows often want the same few columns, so each must see the last bid.
    int together = scanner != null ? 1 : Math.max(1, Math.min(BIDS_BETWEEN_CHECKS, rows / 16));
    batch = new Favourites(together, lists, state.potential);
  }

  private boolean hasSpare() {
    return holder.length > state.columnOf.length;
  }

  long spent() {
    return effort.ofBids(bids) + effort.ofRescans(rescans);
  }

  /** Takes all items back and begins a round. */
  void startRound(double newEpsilon) {
    epsilon = newEpsilon;
    Arrays.fill(holder, NOBODY);
    waiting.clear();
    for (int row = 0; row < rows; row++) {
      waiting.add(row);
    }
    spareWants = holder.length - rows;
    if (hasSpare()) {
      forSpare.clear();
      for (int item = 0; item < holder.length; item++) {
        if (item >= columns && state.network.outCost()[item - columns] == Table.FORBIDDEN) {
          spareWants--;
        } else {
          offerToSpare(item);
        }
      }
      state.level = -forSpare.leastKey();
    }
  }

  /** Bids that were made at a smaller epsilon stand. */
  void raiseEpsilon(double larger) {
    epsilon = larger;
  }

  /**
   * Goes on with the round until this few rows wait, and returns false if the budget ends first.
   */
  boolean run(int rowsLeft, long budget) {
    long start = spent();
    long nextCheck = bids;
    while (waiting.size() + spareWants > rowsLeft) {
      while (spareWants > 0) {
        bidForSpare();
      }
      for (int turns = Math.min(waiting.size(), BIDS_BETWEEN_CHECKS); turns > 0; ) {
        turns -= bidTogether(Math.min(turns, batch.row.length));
      }
      if (bids >= nextCheck) {
        nextCheck = bids + Math.min(rows, BIDS_BETWEEN_CHECKS);
        progress.run();
        if (spent() - start > budget) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gives the items of the spare their potentials, or sets the level where there is no spare. */
  void endRound() {
    if (!hasSpare()) {
      state.level = Double.NEGATIVE_INFINITY;
      for (int column = 0; column < columns; column++) {
        state.level = Math.max(state.level, -price(column));
      }
    }
    for (int item = 0; item < holder.length; item++) {
      if (holder[item] == SPARE) {
        lowerToLevel(item);
      }
    }
  }

  /** Gives the rows of another state the items that they hold here. */
  void seatIn(Assignment other) {
    other.freeAll();
    for (int item = 0; item < holder.length; item++) {
      if (holder[item] >= 0) {
        int choice = item < columns ? item : OUT;
        other.assign(holder[item], choice, other.network.cost(holder[item], choice));
      }
    }
  }

  private int bidTogether(int count) {
    for (int at = 0; at < count; at++) {
      batch.row[at] = waiting.remove();
    }
    batch.findAll(count, workers);
    for (int at = 0; at < count; at++) {
      // Other potentials can only have fallen, which makes the bid smaller than it might be.
      if (batch.column[at] >= 0 && state.potential[batch.column[at]] != batch.potential[at]) {
        batch.find(at);
      }
      bid(at);
    }
    return count;
  }

  private void bid(int at) {
    bids++;
    int row = batch.row[at];
    int item = batch.column[at];
    double best = batch.best[at];
    double second = batch.second[at];
    if (outPotential.length > 0) {
      double out = state.network.outCost()[row] - outPotential[row];
      item = out <= best ? columns + row : item;
      second = Math.min(second, Math.max(best, out));
      best = Math.min(best, out);
    }
    if (scanner != null) {
      double bound = lists.bound[row] + drift * epsilon;
      if (best > bound + STALENESS * epsilon) {
        rescans++;
        scanner.scan(row, state.potential);
        batch.find(at);
        bid(at);
        return;
      }
      second = Math.max(best, Math.min(second, bound));
    }
    if (item == NOBODY || (holder[item] == SPARE && lowerToLevel(item))) {
      waiting.add(row);
    } else {
      lower(item, Math.min(second - best, LONGEST_BID * epsilon) + epsilon);
      give(item, row);
    }
  }

  private void bidForSpare() {
    bids++;
    double key = forSpare.leastKey();
    int item = forSpare.pop();
    if (key < price(item)) {
      offerToSpare(item);
      return;
    }
    if (key >= -state.level) {
      state.level = Math.min(-key - epsilon, Math.nextDown(-key));
    }
    lowerToLevel(item);
    spareWants--;
    give(item, SPARE);
  }

  private void give(int item, int bidder) {
    int previous = holder[item];
    holder[item] = bidder;
    if (previous >= 0) {
      waiting.add(previous);
    } else if (previous == SPARE) {
      spareWants++;
      offerToSpare(item);
    }
  }

  private void offerToSpare(int item) {
    if (price(item) < Table.FORBIDDEN) {
      forSpare.offer(item, price(item));
    }
  }

  /** What an item costs the spare. */
  private double price(int item) {
    return item < columns
        ? state.network.unusedCost()[item] - state.potential[item]
        : -outPotential[item - columns];
  }

  /** The spare's items follow the level down only when they are looked at. */
  private boolean lowerToLevel(int item) {
    double[] potentials = item < columns ? state.potential : outPotential;
    int at = item < columns ? item : item - columns;
    double ceiling = item < columns ? state.ceiling(item) : state.level;
    boolean above = potentials[at] > ceiling;
    potentials[at] = Math.min(potentials[at], ceiling);
    return above;
  }

  private void lower(int item, double amount) {
    if (item < columns) {
      state.potential[item] -= amount;
    } else {
      outPotential[item - columns] -= amount;
    }
  }
}
