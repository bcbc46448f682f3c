package dev.leeway.internal.solve.auction;

import dev.leeway.internal.support.IntRing;

/**
 * Ends a round on a sparse table with many more items than rows, after Bertsekas, Castañon and
 * Tsaknakis. Once every row has an item, each that is left below its ceiling bids for a row in
 * turn: its potential rises until some row prefers it, or to the ceiling.
 */
final class ReverseBids {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Market market;
  private final Takers takers;
  private final double[] potentials;
  private final IntRing waiting;

  /** The row that the least rise would win, that rise, and the rise that would win another too. */
  private int taker;

  private double first;
  private double second;

  ReverseBids(Market market, Takers takers, double[] potentials) {
    this.market = market;
    this.takers = takers;
    this.potentials = potentials;
    waiting = new IntRing(market.holder.length - market.rows);
    market.lowerLevelToHeldItems();
    for (int item = 0; item < market.holder.length; item++) {
      if (market.holder[item] == Market.NOBODY && market.exists(item)) {
        market.lowerToLevel(item);
        if (market.headroom(item) > 0) {
          waiting.add(item);
        }
      }
    }
  }

  boolean isDone() {
    return waiting.isEmpty();
  }

  void bid(double epsilon, double longestBid) {
    int item = waiting.remove();
    findTakers(item);
    double room = market.headroom(item);
    if (first + epsilon < room) {
      double rise = Math.min(room, Math.min(second, first + longestBid) + epsilon);
      int left = market.itemOf[taker];
      market.holder[left] = Market.NOBODY;
      waiting.add(left);
      market.sell(item, taker, market.worth[taker] + first, -rise);
    } else if (room < INFINITY) {
      market.raiseToLevel(item);
    }
  }

  private void findTakers(int item) {
    first = INFINITY;
    second = INFINITY;
    if (item >= market.columns) {
      taker = item - market.columns;
      first = market.worthOfOut(taker) - market.worth[taker];
      return;
    }
    for (int at = takers.start[item], end = takers.start[item + 1]; at < end; at++) {
      double rise = takers.cost[at] - potentials[item] - market.worth[takers.row[at]];
      if (rise < second) {
        second = Math.max(rise, first);
        taker = rise < first ? takers.row[at] : taker;
        first = Math.min(rise, first);
      }
    }
  }
}
