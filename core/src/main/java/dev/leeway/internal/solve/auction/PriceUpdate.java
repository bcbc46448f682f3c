package dev.leeway.internal.solve.auction;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.WeightedList;

/**
 * Shortens the end of a round on a sparse table, where the last few bidders would wander through
 * the whole problem before they meet an item that nobody holds. Dijkstra's search runs backwards
 * from those items, and the potentials that it reaches rise so that bids lead down its trees. It is
 * Goldberg and Kennedy's global price update, cut short so that bidders and trees meet half way.
 */
final class PriceUpdate {
  /** Rows at nearly one distance are settled together, so that their cache misses overlap. */
  private static final int GROUP = 16;

  private static final int LEAST_LIMIT_IN_EPSILONS = 4;

  private final Market market;
  private final Takers takers;
  private final double[] potentials;
  private final IndexedHeap heap;
  private final IntList unsold = new IntList();

  /** The unsold items and then those of the settled rows, with their distances. */
  private final WeightedList reached = new WeightedList();

  /** The settled rows with their worths, which the market has as minus infinity meanwhile. */
  private final WeightedList settled = new WeightedList();

  private final int[] group = new int[GROUP];
  private final double[] groupDistance = new double[GROUP];
  private double epsilon;

  /** The most that a potential may rise. A tight limit keeps most rows out of the heap. */
  private double limit;

  private double lastRise;
  private boolean isRoundsFirst = true;

  PriceUpdate(Market market, Takers takers, double[] potentials) {
    this.market = market;
    this.takers = takers;
    this.potentials = potentials;
    heap = new IndexedHeap(market.rows);
  }

  void startRound() {
    isRoundsFirst = true;
    lastRise = 0;
  }

  /** Returns the number of items that it expanded. */
  int run(double newEpsilon, double longestRise) {
    epsilon = newEpsilon;
    limit = Math.min(2 * lastRise + LEAST_LIMIT_IN_EPSILONS * epsilon, longestRise);
    listUnsold();
    for (int ahead = 0; ahead < market.waiting.size(); ahead++) {
      market.worth[market.waiting.peek(ahead)] = Double.NEGATIVE_INFINITY;
    }
    for (int at = 0; at < unsold.size(); at++) {
      reached.add(unsold.get(at), 0);
    }
    // Trees of this size take as long to grow as all the bidders then take to find them.
    double most = Math.sqrt((double) market.rows * unsold.size());
    for (int done = 0; done < reached.size(); ) {
      expand(done);
      done = reached.size();
      if (done < most) {
        settleGroup();
      }
    }
    lastRise = Math.max(0, Math.min(limit, heap.leastKey()));
    return raiseReached();
  }

  /**
   * An item that has been sold stays so while rows bid. One at its ceiling would keep all others
   * from rising, so it is dropped where no spare is about to take it.
   */
  private void listUnsold() {
    int[] before = isRoundsFirst ? ArrayTools.range(market.holder.length) : unsold.toArray();
    isRoundsFirst = false;
    unsold.clear();
    for (int item : before) {
      if (market.holder[item] == Market.NOBODY
          && market.exists(item)
          && (!market.bidsInReverse || market.headroom(item) > epsilon)) {
        unsold.add(item);
      }
    }
  }

  private void settleGroup() {
    double end = Math.min(limit, heap.leastKey() + epsilon / 2);
    int count = 0;
    for (; count < GROUP && heap.leastKey() < end; count++) {
      groupDistance[count] = heap.leastKey();
      group[count] = heap.pop();
    }
    for (int at = 0; at < count; at++) {
      int row = group[at];
      reached.add(market.itemOf[row], groupDistance[at]);
      settled.add(row, market.worth[row]);
      market.worth[row] = Double.NEGATIVE_INFINITY;
    }
  }

  private void expand(int from) {
    for (int at = from; at < reached.size(); at++) {
      fetch(reached.node(at));
    }
    for (int at = from; at < reached.size(); at++) {
      int item = reached.node(at);
      double distance = reached.weight(at);
      limit = Math.min(limit, distance + market.headroom(item));
      if (item < market.columns) {
        expandColumn(item, distance);
      } else {
        int row = item - market.columns;
        offer(row, distance + epsilon + market.worthOfOut(row) - market.worth[row], distance);
      }
    }
  }

  /** Touches what a column's expansion reads. The sum is stored only so that the reads are kept. */
  private void fetch(int item) {
    if (item < market.columns && takers.start[item] < takers.start[item + 1]) {
      int first = takers.start[item];
      int last = takers.start[item + 1] - 1;
      groupDistance[0] +=
          potentials[item] + takers.row[first] + takers.cost[first] + takers.cost[last];
    }
  }

  private void expandColumn(int column, double distance) {
    double offset = distance + epsilon - potentials[column];
    for (int at = takers.start[column], end = takers.start[column + 1]; at < end; at++) {
      int row = takers.row[at];
      offer(row, takers.cost[at] + offset - market.worth[row], distance);
    }
  }

  private void offer(int row, double distance, double floor) {
    if (distance < limit) {
      heap.offer(row, Math.max(distance, floor));
    }
  }

  private int raiseReached() {
    int count = reached.size();
    for (int at = 0; at < count; at++) {
      double rise = Math.max(0, lastRise - reached.weight(at));
      market.raise(reached.node(at), rise);
      int turn = at - unsold.size();
      if (turn >= 0) {
        market.worth[settled.node(turn)] = settled.weight(turn) - rise;
      }
    }
    reached.clear();
    settled.clear();
    heap.clear();
    return count;
  }
}
