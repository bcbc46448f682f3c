package dev.leeway.internal.alternative;

import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.Workers;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The plans after the best of a small one-to-one problem, in order, with no search for any of them.
 *
 * <p>Each differs from the best by cycles that share no row. They are built move by move, each from
 * its anchor and in the order of the anchors, so that every plan has one description. The beginning
 * of a description waits under its weight plus the distance back to the anchor, as in A*. That way
 * back may be blocked, and where that happens too often this gives up.
 */
public final class CycleSets {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_LINES = 256;

  /** So many moves for each row cost about what {@link Ranking} spends on a plan. */
  private static final int MOVES_PER_ROW = 4;

  private static final int PLANS_OF_GRACE = 16;

  /** In place of a node: the move opens a cycle at an anchor. */
  private static final int OPENING = -1;

  private final Exchanges exchanges;
  private final PriorityQueue<Move> queue = new PriorityQueue<>();

  /** The rows that have moved and the columns that they took, each marked with the stamp. */
  private final long[] rowMarks;

  private final long[] columnMarks;
  private long stamp;
  private long moves;
  private long offers;
  private long given;

  /** The last move of a beginning. While it waits, it stands for its node's heavier moves too. */
  private static final class Move implements Comparable<Move> {
    final @Nullable Move before;
    final int node;

    /** The weight of the moves before. */
    final double weight;

    /** The place of its cycle's anchor in their order. */
    int place;

    boolean passedSpare;
    int move;

    /** Its own weight plus the distance on to the anchor. */
    double way;

    double bound;
    long serial;

    Move(@Nullable Move before, int node, double weight) {
      this.before = before;
      this.node = node;
      this.weight = weight;
      place = before == null ? -1 : before.place;
      passedSpare = before != null && node != OPENING && before.passedSpare;
    }

    /** At a tie the newest goes first, since it is the nearest to a plan. */
    @Override
    public int compareTo(Move other) {
      return bound == other.bound
          ? Long.compare(other.serial, serial)
          : bound < other.bound ? -1 : 1;
    }
  }

  static boolean suits(Network network) {
    return network instanceof AssignmentNetwork
        && Math.max(network.rows(), network.columns()) <= MOST_LINES;
  }

  public CycleSets(Optimum optimum) {
    exchanges = new Exchanges(optimum);
    rowMarks = new long[exchanges.spare + 1];
    columnMarks = new long[exchanges.out + 1];
    stamp = 1;
    offer(opening(null, 0, 0));
  }

  /** The next plan, or null if there is none or it has given up. */
  public @Nullable Pairs next() {
    Workers.stopIfInterrupted();
    long budget = (given + PLANS_OF_GRACE) * MOVES_PER_ROW * (exchanges.spare + 8);
    while (!queue.isEmpty() && moves < budget) {
      Move move = queue.remove();
      markAllBefore(move);
      offer(nextAlternative(move));
      Move last = follow(move);
      if (last != null) {
        given++;
        offer(opening(last, weightAfter(last), last.place + 1));
        return planOf(last);
      }
    }
    return null;
  }

  /** Whether there may be plans that it has not given. */
  public boolean hasMore() {
    return !queue.isEmpty();
  }

  /** The number of moves chosen so far. */
  public long moves() {
    return moves;
  }

  /**
   * Goes on by the lightest moves, and returns the one that closes the cycle if it is still next.
   */
  private @Nullable Move follow(Move first) {
    for (Move move = first; ; ) {
      mark(move);
      int anchor = exchanges.anchors[move.place];
      int head = move.node == OPENING ? anchor : exchanges.head(move.node, move.move);
      if (head == anchor && move.node != OPENING) {
        return move;
      }
      Move next = choose(new Move(move, head, weightAfter(move)), -INFINITY, 0);
      if (next == null || (!queue.isEmpty() && next.bound > queue.element().bound)) {
        offer(next);
        return null;
      }
      offer(nextAlternative(next));
      move = next;
    }
  }

  private @Nullable Move nextAlternative(Move move) {
    if (move.node == OPENING) {
      return opening(move.before, move.weight, move.place + 1);
    }
    return choose(new Move(move.before, move.node, move.weight), move.way, move.move);
  }

  private @Nullable Move opening(@Nullable Move before, double weight, int firstPlace) {
    for (int place = firstPlace;
        place < exchanges.spare && exchanges.lightest[place] < INFINITY;
        place++) {
      if (rowMarks[exchanges.anchors[place]] != stamp) {
        Move move = new Move(before, OPENING, weight);
        move.place = place;
        move.bound = weight + exchanges.lightest[place];
        return move;
      }
    }
    return null;
  }

  /** Fills in the lightest open move after a given one, in the order of their ways and numbers. */
  private @Nullable Move choose(Move blank, double afterWay, int afterMove) {
    moves++;
    int anchor = exchanges.anchors[blank.place];
    double[] weights = exchanges.weights[blank.node];
    double[] waysOn = exchanges.waysOn(blank.node, anchor);
    blank.passedSpare |= blank.node == exchanges.spare;
    double least = INFINITY;
    for (int move = 0; move < weights.length; move++) {
      double way = weights[move] + waysOn[move];
      if (way < least
          && (way > afterWay || (way == afterWay && move > afterMove))
          && isOpen(blank, move, anchor)) {
        least = way;
        blank.move = move;
      }
    }
    blank.way = least;
    blank.bound = blank.weight + least;
    return least < INFINITY ? blank : null;
  }

  private boolean isOpen(Move from, int move, int anchor) {
    int head = exchanges.head(from.node, move);
    if (head == exchanges.spare) {
      return !from.passedSpare && (move == exchanges.out || columnMarks[move] != stamp);
    }
    return head == anchor || rowMarks[head] != stamp;
  }

  private double weightAfter(Move move) {
    return move.node == OPENING
        ? move.weight
        : move.weight + exchanges.weights[move.node][move.move];
  }

  private void offer(@Nullable Move move) {
    if (move != null) {
      move.serial = offers++;
      queue.add(move);
    }
  }

  private void markAllBefore(Move last) {
    stamp++;
    for (Move move = last.before; move != null; move = move.before) {
      mark(move);
    }
  }

  private void mark(Move move) {
    if (isOfRow(move)) {
      rowMarks[move.node] = stamp;
      columnMarks[move.move] = stamp;
    }
  }

  private boolean isOfRow(Move move) {
    return move.node != OPENING && move.node != exchanges.spare;
  }

  private Pairs planOf(Move last) {
    int[] choices = exchanges.choices.clone();
    for (Move move = last; move != null; move = move.before) {
      if (isOfRow(move)) {
        choices[move.node] = move.move == exchanges.out ? AssignmentNetwork.OUT : move.move;
      }
    }
    return Pairs.ofChoices(choices, exchanges.out);
  }
}
