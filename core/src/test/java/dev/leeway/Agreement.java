package dev.leeway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.internal.model.Models;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Assertions that several tests share. */
final class Agreement {
  private Agreement() {}

  /** Equal where the bound is zero, and otherwise within it and the rounding of the value. */
  static void assertWithin(String what, double actual, double expected, double bound) {
    double allowed = bound == 0 || Double.isInfinite(expected) ? 0 : bound + 2 * Math.ulp(expected);
    if (actual != expected && !(Math.abs(actual - expected) <= allowed)) {
      throw new AssertionError(
          what + " is " + actual + ", not within " + allowed + " of " + expected);
    }
  }

  static void assertWithin(String what, Interval actual, Interval expected, double bound) {
    assertWithin(what + ", lower end,", actual.lower(), expected.lower(), bound);
    assertWithin(what + ", upper end,", actual.upper(), expected.upper(), bound);
  }

  /** The longer list of the conflict has no allowed cell outside the shorter. */
  static void assertTrueConflict(Case problem, InfeasibleException conflict) {
    int[] rows = conflict.rows();
    int[] columns = conflict.columns();
    if (rows.length > columns.length) {
      assertThat(problem.rows()).isLessThanOrEqualTo(problem.columns());
      assertThat(
              IntStream.range(0, problem.columns())
                  .filter(
                      column -> Arrays.stream(rows).anyMatch(row -> problem.allows(row, column)))
                  .toArray())
          .containsExactly(columns);
    } else {
      assertThat(columns.length).isGreaterThan(rows.length);
      assertThat(problem.columns()).isLessThanOrEqualTo(problem.rows());
      assertThat(
              IntStream.range(0, problem.rows())
                  .filter(
                      row -> Arrays.stream(columns).anyMatch(column -> problem.allows(row, column)))
                  .toArray())
          .containsExactly(rows);
    }
  }

  /**
   * The same problem in sparse storage, which tables this small or this full never get otherwise.
   */
  static Problem sparse(Problem problem) {
    return new Problem(Models.sparse(problem.model()));
  }

  /** Runs a check, and names its case if it fails. */
  static void check(Object described, Runnable check) {
    try {
      check.run();
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(described + ": " + failure, failure);
    }
  }
}
