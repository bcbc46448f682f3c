package dev.leeway.internal.model;

import java.util.Arrays;

/** The capacities of one side's lines as the user gave them: one for all, or one for each. */
public final class Bounds {
  /** The most of a line that has no bound. */
  public static final long NO_BOUND = Long.MAX_VALUE;

  /** At most one pair for every line. */
  public static final Bounds ONE = forAll(0, 1);

  private final long[] least;
  private final long[] most;
  private final boolean common;
  private final boolean one;

  private Bounds(long[] least, long[] most, boolean common) {
    this.least = least;
    this.most = most;
    this.common = common;
    one = Arrays.stream(least).allMatch(n -> n == 0) && Arrays.stream(most).allMatch(n -> n == 1);
  }

  public static Bounds forAll(long least, long most) {
    return new Bounds(new long[] {least}, new long[] {most}, true);
  }

  /** Adopts the arrays. */
  public static Bounds forEach(long[] least, long[] most) {
    return new Bounds(least, most, false);
  }

  public long least(int line) {
    return least[common ? 0 : line];
  }

  public long most(int line) {
    return most[common ? 0 : line];
  }

  /** Whether one capacity was given for all lines, so that a new line gets it too. */
  public boolean isCommon() {
    return common;
  }

  /** Whether every line has the default capacity. */
  public boolean isOne() {
    return one;
  }
}
