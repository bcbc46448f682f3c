package dev.leeway.internal.margin;

import dev.leeway.internal.margin.exchange.LowerEnds;
import dev.leeway.internal.margin.exchange.UsedMargins;
import org.jspecify.annotations.Nullable;

/**
 * The margins of an optimum, in working numbers and the network's rows and columns.
 *
 * @param ends null if only those of used cells were found
 */
public record Margins(UsedMargins used, @Nullable LowerEnds ends) {
  /** What the best plan adds that has a unit less on the used cell at this place of the pairs. */
  public double ofAssigned(int place) {
    return used.less[place];
  }

  /** The same for a unit more, which is infinite without amounts. */
  public double ofMore(int place) {
    return used.more.length == 0 ? Double.POSITIVE_INFINITY : used.more[place];
  }

  /** The {@linkplain LowerEnds#end lower end} of an unused cell that was asked for. */
  public double end(int row, int column) {
    if (ends == null) {
      throw new IllegalStateException("only used cells were asked for");
    }
    return ends.end(row, column);
  }

  /** A bound on the finite sums that these numbers rest on, beside the potentials. */
  public double longestDistance() {
    return Math.max(used.longestDistance(), ends == null ? 0 : ends.longestDistance());
  }
}
