package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.MaximumMatching;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.path.Effort;
import dev.leeway.internal.solve.path.SuccessiveShortestPaths;
import dev.leeway.internal.solve.path.SuccessiveShortestPaths.Result;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs the auction with a falling epsilon until its plan can be made exact.
 *
 * <p>The exact search that ran out of budget is kept, and catches up on its share of the work
 * whenever a round overruns. The auction wins where good potentials are the difficulty; the search
 * wins on heavy ties and on long thin graphs, and bounds the worst case.
 */
public final class EpsilonScaling {
  private static final int AUCTION_SHARE = 16;
  private static final int TURNS_BEFORE_RAISING_EPSILON = 3;

  /** Without a price war, the rows that wait halve within this many bids a row. */
  private static final int BIDS_TO_HALVE = 3;

  /** The budgets for making a plan exact, in bids a row. */
  private static final int REFINING_BIDS = 40;

  private static final int COMPLETING_BIDS = 320;

  private final SuccessiveShortestPaths search;
  private final Assignment state;
  private final Shortlists lists;
  private final Auction auction;
  private final Workers workers;
  private final Effort effort;
  private final Table table;
  private final long searchHeadStart;

  /** The state that is optimal, once there is one. */
  private SuccessiveShortestPaths winner;

  private Result result = Result.UNFINISHED;
  private boolean mayBeInfeasible;
  private long finishingEffort;
  private double share;
  private int rounds;
  private int patience = TURNS_BEFORE_RAISING_EPSILON;

  /** Starts from the potentials of a state in which every row is free. */
  public EpsilonScaling(SuccessiveShortestPaths search, Assignment start, Workers workers) {
    this.search = search;
    this.workers = workers;
    winner = search;
    AssignmentNetwork network = search.state().network;
    table = network.table();
    effort = new Effort(table);
    searchHeadStart = search.spent();
    mayBeInfeasible = table.hasForbidden() && !network.hasOuts();
    state = start;
    lists = Shortlists.scan(table, state.potential, workers);
    auction = new Auction(state, lists, workers, this::report);
  }

  /** Null if there is no plan. */
  public @Nullable AssignmentOptimum solve() {
    EpsilonSchedule schedule = new EpsilonSchedule(state, lists);
    while (result == Result.UNFINISHED) {
      boolean ended = round(schedule);
      if (result == Result.UNFINISHED && ended && schedule.isFineEnough()) {
        finish(schedule.isFinest());
      }
      share = Math.max(share, schedule.shareDone());
      schedule.advance(ended);
    }
    long spent = search.spent() + auction.spent() + finishingEffort;
    return result == Result.OPTIMAL
        ? new AssignmentOptimum(winner.state(), winner.lists(), spent)
        : null;
  }

  /** Returns false if the round was a price war, which a larger epsilon must settle. */
  private boolean round(EpsilonSchedule schedule) {
    long turnBudget =
        table.isDense() ? effort.ofRescans(4L * table.rows()) : effort.ofBids(64L * table.rows());
    auction.startRound(schedule.epsilon());
    if (rounds == 0 && !table.isDense()) {
      outbidWars(schedule);
    }
    boolean ended = false;
    for (int turn = 0; turn < patience && !ended && result == Result.UNFINISHED; turn++) {
      ended = auction.run(0, mayBeInfeasible ? turnBudget / 4 : turnBudget);
      if (!ended) {
        result = isFeasible() ? searchCatchesUp() : Result.INFEASIBLE;
      }
    }
    auction.endRound();
    rounds++;
    // A larger epsilon would only lead back to potentials like those that this round leaves.
    patience = ended ? Integer.MAX_VALUE : patience;
    return ended;
  }

  /**
   * A few dear cells may be the only way out for many rows, and the first epsilon knows nothing of
   * them. So it rises whenever the rows that wait are slow to halve, while they are still many.
   */
  private void outbidWars(EpsilonSchedule schedule) {
    long budget = effort.ofBids((long) BIDS_TO_HALVE * table.rows());
    for (int wanted = table.rows() / 2; wanted > table.rows() / 256 && schedule.canRise(); ) {
      if (auction.run(wanted, budget)) {
        wanted /= 2;
      } else {
        schedule.advance(false);
        auction.raiseEpsilon(schedule.epsilon());
      }
    }
  }

  /** Counts the rows that the search has yet to seat as done by the share of the rounds. */
  private void report() {
    long left = (long) Math.ceil((1 - share) * search.rowsWaiting());
    workers.report(Workers.SOLVING, table.rows() - left, table.rows());
  }

  /** Without a plan the bidding never ends. This check is dear, so it waits for a sign of that. */
  private boolean isFeasible() {
    mayBeInfeasible = mayBeInfeasible && !new MaximumMatching(table).coversRows();
    return !mayBeInfeasible;
  }

  private Result searchCatchesUp() {
    report();
    long rival = auction.spent() + finishingEffort;
    long had = search.spent() - searchHeadStart;
    long share = rival / AUCTION_SHARE - had;
    return share > 0 ? search.run(share, Long.MAX_VALUE) : Result.UNFINISHED;
  }

  /** Makes the auction's plan exact, on a copy. Unless it is the last try, it may give up. */
  private void finish(boolean isLast) {
    Assignment exact = state.copy();
    if (exact.network.isWhole()) {
      exact.level = Math.floor(exact.level);
      for (int column = 0; column < exact.potential.length; column++) {
        exact.potential[column] = Math.floor(exact.potential[column]);
      }
    }
    auction.seatIn(exact);
    Shortlists exactLists = lists.copyFor(table);
    PriceRefinement refinement = new PriceRefinement(exact, exactLists);
    boolean refined =
        refinement.run(effort.ofBids((long) REFINING_BIDS * table.rows()) + finishingEffort);
    finishingEffort += refinement.spent();
    if (refined || isLast) {
      if (!refined) {
        exact.freeAll();
      }
      SuccessiveShortestPaths paths = new SuccessiveShortestPaths(exact, exactLists, workers);
      long budget = effort.ofBids((long) COMPLETING_BIDS * table.rows()) + finishingEffort;
      result = paths.run(isLast ? Long.MAX_VALUE : budget, Long.MAX_VALUE);
      finishingEffort += paths.spent();
      winner = result == Result.OPTIMAL ? paths : search;
    }
  }
}
