package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntRing;
import java.util.Arrays;

/**
 * The items of an auction, their potentials and who holds them. The columns come first; staying out
 * is a private item of each row. One extra bidder, the spare, takes all the items that no row gets,
 * unless they are left to {@link ReverseBids}.
 */
final class Market {
  static final int NOBODY = -1;
  static final int SPARE = -2;

  final int rows;
  final int columns;
  final boolean bidsInReverse;
  final int[] holder;

  /** The rows without an item. */
  final IntRing waiting;

  /** The item that each row last got, and its cost less its potential. */
  final int[] itemOf;

  final double[] worth;

  private final Assignment state;
  private final double[] outPotential;

  /** The items that the spare lacks, each under a key that is at most its price. */
  private final IndexedHeap forSpare;

  private int spareWants;

  @SuppressWarnings("UnusedVariable") // Stored only so that the reads are kept.
  private double fetched;

  /** Changes the potentials and the level of the state, and leaves its plan alone. */
  Market(Assignment state, int leastItemsForReverse) {
    this.state = state;
    AssignmentNetwork network = state.network;
    rows = network.rows();
    columns = network.columns();
    outPotential = ArrayTools.filled(network.hasOuts() ? rows : 0, state.level);
    holder = new int[columns + outPotential.length];
    bidsInReverse = holder.length - rows >= leastItemsForReverse;
    forSpare = new IndexedHeap(spareBids() ? holder.length : 0);
    waiting = new IntRing(rows);
    itemOf = new int[rows];
    worth = new double[rows];
  }

  private boolean hasSpare() {
    return holder.length > rows;
  }

  private boolean spareBids() {
    return hasSpare() && !bidsInReverse;
  }

  boolean hasOuts() {
    return outPotential.length > 0;
  }

  /** The number of items that the spare has yet to take. */
  int spareWants() {
    return spareWants;
  }

  /** Whether anyone could take the item. */
  boolean exists(int item) {
    return item < columns || state.network.outCost()[item - columns] < Table.FORBIDDEN;
  }

  /** Takes all items back. */
  void open() {
    Arrays.fill(holder, NOBODY);
    waiting.clear();
    for (int row = 0; row < rows; row++) {
      waiting.add(row);
    }
    if (spareBids()) {
      spareWants = holder.length - rows;
      forSpare.clear();
      for (int item = 0; item < holder.length; item++) {
        if (exists(item)) {
          offerToSpare(item);
        } else {
          spareWants--;
        }
      }
      state.level = -forSpare.leastKey();
    }
  }

  /** Gives the items of the spare their potentials, or sets the level where there is no spare. */
  void close() {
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
    for (int row = 0; row < rows; row++) {
      if (holder[itemOf[row]] == row) {
        int choice = itemOf[row] < columns ? itemOf[row] : Assignment.OUT;
        other.assign(row, choice, other.network.cost(row, choice));
      }
    }
  }

  /** What staying out costs a row, less that item's potential. */
  double worthOfOut(int row) {
    return state.network.outCost()[row] - outPotential[row];
  }

  /** Touches the columns that are about to be sold, so that their cache misses overlap. */
  void fetch(int[] wanted, int from, int to) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += wanted[at] < 0 ? 0 : holder[wanted[at]] + state.potential[wanted[at]];
    }
    fetched = sum;
  }

  /** Gives a row an item of some worth, whose potential falls by the bid. */
  void sell(int item, int row, double worthBefore, double bid) {
    move(item, -bid);
    itemOf[row] = item;
    worth[row] = worthBefore + bid;
    give(item, row);
  }

  void bidForSpare(double epsilon) {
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

  /** How far an item's potential lies below its ceiling. */
  double headroom(int item) {
    return hasSpare() ? price(item) + state.level : Double.POSITIVE_INFINITY;
  }

  /** Raises the potential of an item that the spare does not hold. */
  void raise(int item, double amount) {
    move(item, amount);
    if (spareBids()) {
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
  boolean lowerToLevel(int item) {
    double[] potentials = item < columns ? state.potential : outPotential;
    int at = item < columns ? item : item - columns;
    double ceiling = item < columns ? state.ceiling(item) : state.level;
    boolean above = potentials[at] > ceiling;
    potentials[at] = Math.min(potentials[at], ceiling);
    return above;
  }

  void raiseToLevel(int item) {
    move(item, Double.POSITIVE_INFINITY);
    lowerToLevel(item);
  }

  /** Every row must hold an item. */
  void lowerLevelToHeldItems() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int item : itemOf) {
      highest = Math.max(highest, -price(item));
    }
    state.level = highest > Double.NEGATIVE_INFINITY ? Math.min(state.level, highest) : state.level;
  }

  private void move(int item, double amount) {
    if (item < columns) {
      state.potential[item] += amount;
    } else {
      outPotential[item - columns] += amount;
    }
  }
}
