package dev.leeway.io.result;

/**
 * An allowed cell with its interval and margin. Those are NaN for a pair of the plan that an
 * analysis of the small margins does not cover.
 *
 * @param amount how often the plan uses it
 */
public record Cell(
    int row, int column, double cost, long amount, double lower, double upper, double margin) {

  public boolean assigned() {
    return amount > 0;
  }

  public boolean isCovered() {
    return !Double.isNaN(margin);
  }

  /** Whether both ends are finite, which takes amounts. */
  public boolean hasTwoEnds() {
    return Double.isFinite(lower) && Double.isFinite(upper);
  }

  public Pair pair() {
    return new Pair(row, column, amount);
  }
}
