package dev.leeway.internal.number;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the few huge values that people write for "not allowed". A tier is a group of them that are
 * small multiples of one unit, so far above all lesser costs that no chain of swaps among those
 * makes up for one unit. Any other unit that is also that far above gives the same plans.
 */
final class Fillers {
  /** Smaller costs take too few digits from the others to be worth a search for fillers. */
  static final double LEAST = 0x1p19;

  private static final int MOST_VALUES = 8;
  static final double MOST_MULTIPLE = 1024;

  /** The greatest distinct magnitudes, descending, then zeros. */
  private final double[] top = new double[MOST_VALUES + 1];

  private final List<Tier> tiers = new ArrayList<>();
  private double ordinary;

  /** Fillers that are multiples of the unit, up to the largest. */
  record Tier(double unit, double largest) {}

  /** Surveys the costs. A unit must be at least gap times every cost below its tier. */
  Fillers(Table table, double[] others, double largest, double gap, Workers workers) {
    ordinary = largest;
    if (largest < LEAST) {
      return;
    }
    note(others, top);
    for (int at = 0; table.isGeometric() && at <= MOST_VALUES; at++) {
      // Distances are no fillers: they stand here as more values than a tier could hold.
      note(new double[] {table.largest() * (1 - at * 0x1p-40)}, top);
    }
    if (table.isGeometric() || survey(table, largest / gap, workers)) {
      group(gap);
    }
  }

  /** Stops and returns false once more values lie above a level than tiers could hold. */
  private boolean survey(Table table, double level, Workers workers) {
    workers.forRows(
        table.rows(),
        table.rowLength(),
        (worker, from, to) -> {
          double[] found = exchange(new double[0]);
          for (int row = from; row < to && found[MOST_VALUES] <= level; row++) {
            note(table.entries(row), found);
          }
          exchange(found);
        });
    return top[MOST_VALUES] <= level;
  }

  /** Takes in what one thread has found, and gives it a copy of what all have. */
  private synchronized double[] exchange(double[] found) {
    note(found, top);
    return top.clone();
  }

  /** The tiers, greatest first. */
  List<Tier> tiers() {
    return tiers;
  }

  /** The greatest magnitude that is no filler. */
  double ordinary() {
    return ordinary;
  }

  private static void note(double[] values, double[] top) {
    double least = top[MOST_VALUES];
    double latest = 0;
    for (double value : values) {
      if (value != latest && Math.abs(value) > least) {
        latest = value;
        insert(Math.abs(value), top);
        least = top[MOST_VALUES];
      }
    }
  }

  private static void insert(double magnitude, double[] top) {
    int at = 0;
    while (top[at] > magnitude) {
      at++;
    }
    if (top[at] < magnitude && magnitude < Table.FORBIDDEN) {
      System.arraycopy(top, at, top, at + 1, MOST_VALUES - at);
      top[at] = magnitude;
    }
  }

  private void group(double gap) {
    double unit = 0;
    for (int at = 0; at < MOST_VALUES && top[at] >= LEAST / MOST_MULTIPLE; at++) {
      unit = commonUnit(top[at], unit);
      if (ordinary / unit > MOST_MULTIPLE) {
        return;
      }
      if (unit / gap >= 2 * top[at + 1]) {
        tiers.add(new Tier(unit, ordinary));
        ordinary = top[at + 1];
        unit = 0;
      }
    }
  }

  /** Euclid's algorithm; the remainder of doubles is exact. */
  private static double commonUnit(double first, double second) {
    return second == 0 ? first : commonUnit(second, first % second);
  }
}
