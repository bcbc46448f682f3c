package dev.leeway.internal.alternative.radius;

/** A cycle's weight for each cell that it changes. */
public record Ratio(double weight, int cells) {
  static final Ratio INFINITE = new Ratio(1, 0);

  /** Compares without rounding. */
  boolean isBelow(Ratio other) {
    double own = weight * other.cells;
    double theirs = other.weight * cells;
    return own == theirs
        ? Math.fma(weight, other.cells, -own) < Math.fma(other.weight, cells, -theirs)
        : own < theirs;
  }

  /** No less than the weight that so many cells have at this ratio. */
  double weightOf(int count) {
    return cells == 0 ? Double.POSITIVE_INFINITY : Math.nextUp(Math.nextUp(weight * count) / cells);
  }
}
