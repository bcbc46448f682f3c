package dev.leeway.internal.solve.auction;

import dev.leeway.internal.cost.RowScanner;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;

/**
 * The epsilon of each round of an auction, from scales that are measured on the problem as it
 * stands. The factors were found by benchmark; they affect only the time.
 */
final class EpsilonSchedule {
  private static final int SAMPLES = 63;
  private static final int FIRST_SHARE_OF_SPREAD = 8;
  private static final int FEWEST_UNTIED = 7;
  private static final int RISE = 8;
  private static final int DENSE_FALL = 5;
  private static final int MOST_SPARSE_FALL = 40;

  private final Assignment state;
  private final Shortlists lists;
  private final Table table;

  /** For a typical row, how far above its cheapest cell its other cells lie. */
  private final double spread;

  /** The same for the last cell of its shortlist. */
  private double depth;

  private double epsilon;

  EpsilonSchedule(Assignment state, Shortlists lists) {
    this.state = state;
    this.lists = lists;
    table = state.network.table();
    spread = measureSpread();
    depth = measureDepth();
    epsilon = Math.max(spread / FIRST_SHARE_OF_SPREAD, Double.MIN_VALUE);
    if (table.hasTree()) {
      // A sample along the tree leaves errors of about the spacing of the points. The depth shows
      // that spacing unless the cheapest cells tie.
      epsilon = Math.min(epsilon, Math.max(depth / 4, 2 * spread / table.rows()));
    }
  }

  double epsilon() {
    return epsilon;
  }

  /** Whether the plan is likely to be so near the best that it is cheap to make exact. */
  boolean isFineEnough() {
    return epsilon <= fine() || isFinest();
  }

  private double fine() {
    double unit = state.network.isWhole() ? 1 : 0;
    return table.isDense()
        ? Math.max(depth / 100, unit / 16)
        : Math.max(depth / 400 / Math.sqrt(table.rows()), unit / 100);
  }

  /** An estimate, below one, of how much of the way from coarse to fine this round completes. */
  double shareDone() {
    double done = Math.log(RISE * spread / epsilon);
    double left = Math.log(RISE * epsilon / Math.min(epsilon, Math.max(fine(), Math.ulp(spread))));
    return done > 0 && left > 0 && Double.isFinite(done + left) ? done / (done + left) : 0;
  }

  /** Whether a smaller bid would be lost in rounding, or tell no two plans apart. */
  boolean isFinest() {
    return epsilon <= 64 * Math.ulp(state.magnitude())
        || (state.network.isWhole() && epsilon * table.rows() < 1);
  }

  boolean canRise() {
    return RISE * epsilon < table.largest();
  }

  /** Goes on to a finer round, or back to a coarser one if the last did not end. */
  void advance(boolean roundEnded) {
    epsilon =
        roundEnded
            ? epsilon / (table.isDense() ? DENSE_FALL : sparseFall())
            : Math.min(RISE * epsilon, Math.max(spread, table.largest()));
    depth = measureDepth();
  }

  /** Every round costs each row a bid, so it takes the fewest equal steps that end just fine. */
  private double sparseFall() {
    double left = epsilon / fine();
    double steps = Math.ceil(StrictMath.log(left) / StrictMath.log(MOST_SPARSE_FALL));
    return left > 1 && left < Table.FORBIDDEN ? 1.01 * StrictMath.pow(left, 1 / steps) : RISE;
  }

  private int sampleRow(int sample) {
    return (int) ((long) sample * table.rows() / SAMPLES);
  }

  private double measureSpread() {
    double[] spreads = new double[SAMPLES];
    double[] above = new double[SAMPLES];
    int count = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int row = sampleRow(sample);
      double least = table.leastReduced(row, state.potential);
      double[] entries = table.entries(row);
      int found = 0;
      for (int entry = 0; entry < entries.length; entry += 1 + entries.length / SAMPLES) {
        double excess = entries[entry] - state.potential[table.columnAt(row, entry)] - least;
        if (excess > 0 && excess < Table.FORBIDDEN) {
          above[found++] = excess;
        }
      }
      if (found > 0) {
        spreads[count++] = ArrayTools.select(above, found, found / 2);
      }
    }
    return count == 0 ? Math.max(table.largest(), 1) : ArrayTools.select(spreads, count, count / 2);
  }

  /** Rows that share many like columns see them tie at any epsilon, so the others set the depth. */
  private double measureDepth() {
    if (!table.isDense()) {
      return spread;
    }
    RowScanner scanner = new RowScanner(table, lists);
    double[] depths = new double[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      int row = sampleRow(sample);
      scanner.scan(row, state.potential);
      double least = table.leastReduced(row, state.potential);
      depths[sample] = least < Table.FORBIDDEN ? lists.bound[row] - least : least;
    }
    Arrays.sort(depths);
    int tied = 0;
    while (tied < SAMPLES - FEWEST_UNTIED && depths[tied] <= 2 * epsilon) {
      tied++;
    }
    return Math.min(spread, depths[(tied + SAMPLES) / 2]);
  }
}
