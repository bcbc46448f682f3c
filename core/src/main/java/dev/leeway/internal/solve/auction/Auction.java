package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.RowScanner;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.solve.path.Effort;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Bertsekas's auction over the shortlists, run to find good potentials; nothing exact rests on it.
 * In a round every row ends within a few epsilons of its cheapest choice.
 */
final class Auction {
  private static final int BIDS_BETWEEN_CHECKS = 1 << 14;

  /** A potential moves by at most this many epsilons at once, however dear the next choice is. */
  private static final double LONGEST_BID = 256;

  /** A list may be this many epsilons out of date before its row is read again. */
  private static final double STALENESS = 3;

  /**
   * The potentials of neighbouring points fall together, so a list stays the right one long after
   * its bound has been passed. Bids take the bound to have risen by this many epsilons.
   */
  private static final double DRIFT_OF_POINTS = 12;

  /** Price updates guide the bidders once no more than one row in so many waits. */
  private static final int ROWS_PER_LAST_BIDDER = 128;

  /** Between two updates, there are so many bids for each item that the first expanded. */
  private static final int BIDS_PER_EXPANSION = 4;

  private final Assignment state;
  private final Table table;
  private final Shortlists lists;
  private final @Nullable RowScanner scanner;
  private final Effort effort;
  private final Runnable progress;
  private final double drift;
  private final Market market;
  private final Favourites batch;
  private final Workers workers;
  private final int rows;
  private @Nullable Takers takers;
  private @Nullable PriceUpdate update;
  private @Nullable ReverseBids reverse;
  private double epsilon;

  private long bids;
  private long rescans;
  private long expansions;

  /** The bids that the last few bidders may yet make before the next price update. */
  private long bidsToUpdate;

  /** Moves the potentials and the level of the state, and leaves its plan alone. */
  Auction(Assignment state, Shortlists lists, Workers workers, Runnable progress) {
    this.progress = progress;
    this.workers = workers;
    this.state = state;
    this.lists = lists;
    table = state.network.table();
    scanner = table.isDense() ? new RowScanner(table, lists) : null;
    effort = new Effort(table);
    drift = table.hasTree() ? DRIFT_OF_POINTS : 0;
    rows = table.rows();
    // A few spare items would wander as the last few bidders do.
    market =
        new Market(state, scanner == null ? 1 + rows / ROWS_PER_LAST_BIDDER : Integer.MAX_VALUE);
    // Dense rows often want the same few columns, so each must see the last bid.
    int together = scanner != null ? 1 : Math.max(1, Math.min(BIDS_BETWEEN_CHECKS, rows / 16));
    batch = new Favourites(together, lists, state.potential);
    // The first update must list the cells by their columns, which short rounds would not repay.
    bidsToUpdate = rows / 4;
  }

  long spent() {
    return effort.ofBids(bids) + effort.ofRescans(rescans) + effort.ofExpansions(expansions);
  }

  /** Takes all items back and begins a round. */
  void startRound(double newEpsilon) {
    epsilon = newEpsilon;
    market.open();
    reverse = null;
    if (update != null) {
      update.startRound();
      bidsToUpdate = 0;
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
    while (market.waiting.size() + market.spareWants() > rowsLeft) {
      for (; market.spareWants() > 0; bids++) {
        market.bidForSpare(epsilon);
      }
      int bidders = Math.min(market.waiting.size(), BIDS_BETWEEN_CHECKS);
      if (scanner == null && bidders > 0 && market.waiting.size() <= rows / ROWS_PER_LAST_BIDDER) {
        guide(bidders);
      }
      while (bidders > 0) {
        bidders -= bidTogether(Math.min(bidders, batch.row.length));
      }
      if (bids >= nextCheck) {
        nextCheck = bids + Math.min(rows, BIDS_BETWEEN_CHECKS);
        progress.run();
        if (spent() - start > budget) {
          return false;
        }
      }
    }
    return rowsLeft > 0 || !market.bidsInReverse || bidInReverse(budget - (spent() - start));
  }

  private boolean bidInReverse(long budget) {
    long start = spent();
    if (reverse == null) {
      reverse = new ReverseBids(market, takers(), state.potential);
    }
    while (!reverse.isDone() && spent() - start <= budget) {
      reverse.bid(epsilon, LONGEST_BID * epsilon);
      if (++bids % BIDS_BETWEEN_CHECKS == 0) {
        progress.run();
      }
    }
    return reverse.isDone();
  }

  private Takers takers() {
    if (takers == null) {
      takers = new Takers(table, workers);
    }
    return takers;
  }

  private void guide(int bidders) {
    bidsToUpdate -= bidders;
    if (bidsToUpdate < 0) {
      if (update == null) {
        update = new PriceUpdate(market, takers(), state.potential);
      }
      int expanded = update.run(epsilon, LONGEST_BID * epsilon);
      expansions += expanded;
      bidsToUpdate = (long) BIDS_PER_EXPANSION * (expanded + bidders);
    }
  }

  void endRound() {
    market.close();
  }

  /** Gives the rows of another state the items that they hold here. */
  void seatIn(Assignment other) {
    market.seatIn(other);
  }

  private int bidTogether(int count) {
    for (int at = 0; at < count; at++) {
      batch.row[at] = market.waiting.remove();
    }
    batch.findAll(count, workers);
    for (int at = 0; at < count; at++) {
      if (at % Favourites.GROUP == 0 && count > 1) {
        market.fetch(batch.column, at, Math.min(count, at + Favourites.GROUP));
      }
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
    if (market.hasOuts()) {
      double out = market.worthOfOut(row);
      item = out <= best ? market.columns + row : item;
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
    if (item < 0 || (market.holder[item] == Market.SPARE && market.lowerToLevel(item))) {
      market.waiting.add(row);
    } else {
      market.sell(item, row, best, Math.min(second - best, LONGEST_BID * epsilon) + epsilon);
    }
  }
}
