package dev.leeway.internal.reoptimize;

import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.number.ExactSum;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;

/** The last accepted plan, by slots, and its exact total. An edit that fails never reaches it. */
final class Incumbent {
  final int[] columnOf;
  final int[] rowOf;
  private final Total total;

  /** What each row has put into the total: its choice's cost, less its column's unused cost. */
  private final double[] paid;

  private final double[] saved;
  private double weight;

  Incumbent(Assignment state, Encoding encoding) {
    columnOf = ArrayTools.filled(state.columnOf.length, OUT);
    rowOf = ArrayTools.filled(state.rowOf.length, -1);
    paid = new double[columnOf.length];
    saved = new double[columnOf.length];
    total = new Total(encoding);
    for (int column = 0; column < rowOf.length; column++) {
      total.add(unusedCost(state.network, column));
    }
    for (int row = 0; row < columnOf.length; row++) {
      enter(state, row);
    }
  }

  double total() {
    return total.value();
  }

  /** The sum of the magnitudes of the plan's costs, roughly. */
  double weight() {
    return weight;
  }

  /** The same for the plan that is about to be entered. */
  double weightAfter(Assignment state, IntList moved) {
    double sum = weight;
    for (int row : distinct(moved)) {
      sum += Math.abs(state.held[row]) - (row < paid.length ? Math.abs(paid[row]) : 0);
    }
    return sum;
  }

  private static int[] distinct(IntList list) {
    int[] rows = list.toArray();
    Arrays.sort(rows);
    int count = 0;
    for (int row : rows) {
      if (count == 0 || rows[count - 1] != row) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  void update(Assignment state, IntList moved) {
    for (int at = 0; at < moved.size(); at++) {
      enter(state, moved.get(at));
    }
  }

  private void enter(Assignment state, int row) {
    if (columnOf[row] >= 0 && rowOf[columnOf[row]] == row) {
      rowOf[columnOf[row]] = -1;
    }
    columnOf[row] = state.columnOf[row];
    if (columnOf[row] >= 0) {
      rowOf[columnOf[row]] = row;
    }
    total.add(-paid[row]);
    total.add(saved[row]);
    weight += Math.abs(state.held[row]) - Math.abs(paid[row]);
    paid[row] = state.held[row];
    saved[row] = unusedCost(state.network, columnOf[row]);
    total.add(paid[row]);
    total.add(-saved[row]);
  }

  /** Whether the moved rows would do just as well, at today's costs, where they were. */
  boolean isAsGoodAs(Assignment state, IntList moved) {
    ExactSum gain = new ExactSum();
    for (int row : distinct(moved)) {
      if (columnOf[row] != state.columnOf[row]) {
        double earlier = state.network.cost(row, columnOf[row]);
        if (earlier == Double.POSITIVE_INFINITY) {
          return false;
        }
        gain.add(earlier);
        gain.add(-saved[row]);
        gain.add(-state.held[row]);
        gain.add(unusedCost(state.network, state.columnOf[row]));
      }
    }
    return gain.value() <= 0;
  }

  /** A required column is used by every plan, so it counts for nothing. */
  private static double unusedCost(AssignmentNetwork network, int choice) {
    double cost = choice < 0 ? 0 : network.unusedCost()[choice];
    return cost < Double.POSITIVE_INFINITY ? cost : 0;
  }
}
