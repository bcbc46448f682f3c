package dev.leeway;

import dev.leeway.internal.model.Bounds;

/**
 * How many pairs a row or a column may be in; with amounts, how many units it may carry.
 *
 * @param least the fewest
 * @param most the most, which is {@link Long#MAX_VALUE} for no bound
 */
public record Capacity(long least, long most) {
  /** Refuses a negative count, and a least above the most. */
  public Capacity {
    if (least < 0 || most < 0) {
      throw new IllegalArgumentException(
          "a capacity cannot be negative, as " + Math.min(least, most) + " is");
    }
    if (least > most) {
      throw new IllegalArgumentException(
          "a capacity's least, " + least + ", is above its most, " + most);
    }
  }

  /** {@return the capacity of just that many} */
  public static Capacity exactly(long count) {
    return new Capacity(count, count);
  }

  /** {@return the capacity of none up to that many} */
  public static Capacity atMost(long most) {
    return new Capacity(0, most);
  }

  /** {@return the capacity of that many or more} */
  public static Capacity atLeast(long least) {
    return new Capacity(least, Bounds.NO_BOUND);
  }

  /** {@return the capacity of any count from the one to the other} */
  public static Capacity between(long least, long most) {
    return new Capacity(least, most);
  }

  /** {@return the capacity of any count at all} */
  public static Capacity any() {
    return atLeast(0);
  }

  /** {@return whether there is a most} */
  public boolean isBounded() {
    return most != Bounds.NO_BOUND;
  }

  static Capacity of(Bounds bounds, int line) {
    return new Capacity(bounds.least(line), bounds.most(line));
  }

  static Bounds bounds(Capacity[] capacities) {
    long[] least = new long[capacities.length];
    long[] most = new long[capacities.length];
    for (int line = 0; line < capacities.length; line++) {
      least[line] = capacities[line].least;
      most[line] = capacities[line].most;
    }
    return Bounds.forEach(least, most);
  }
}
