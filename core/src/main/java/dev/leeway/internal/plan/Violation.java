package dev.leeway.internal.plan;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.WeightedList;

/**
 * How far an optimum's potentials are from proving its plan: the weight of each negative arc of the
 * residual graph, times the units that could cross it. It owes nothing to how they were found.
 */
public final class Violation {
  private Violation() {}

  public static double of(Optimum optimum) {
    Network network = optimum.network();
    Pairs pairs = optimum.pairs();
    double[] potentials = optimum.columnPotentials();
    ReducedCosts cells = network.table().reducedBy(potentials);
    WeightedList cheap = new WeightedList();
    double sum = 0;
    for (int row = 0; row < network.rows(); row++) {
      double own = optimum.rowPotential(row);
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        int column = pairs.column(place);
        double reduced = network.table().cost(row, column) - potentials[column] - own;
        sum += Math.max(0, reduced) * (double) pairs.amount(place);
      }
      long most = network.rowMost(row);
      sum += Math.max(0, own - leastOpen(optimum, row, cells, cheap)) * (double) most;
      sum += ofLine(optimum.rowGain(row), network.rowLeast(row), pairs.unitsOf(row), most);
    }
    for (int column = 0; column < network.columns(); column++) {
      long used = pairs.transposed().unitsOf(column);
      long least = network.columnLeast(column);
      sum += ofLine(optimum.columnGain(column), least, used, network.columnMost(column));
    }
    return sum;
  }

  private static double ofLine(double gain, long least, long used, long most) {
    return gain > 0 ? gain * (double) (used - least) : -gain * (double) (most - used);
  }

  /** The least cost less potential among a row's cells that can be used more, or a bound on it. */
  private static double leastOpen(
      Optimum optimum, int row, ReducedCosts cells, WeightedList cheap) {
    double[] potentials = optimum.columnPotentials();
    double own = optimum.rowPotential(row);
    Shortlists lists = optimum.listsAtHand();
    double least = own;
    if (lists != null && lists.bound(row) >= own) {
      for (int at = 0; at < lists.size(row); at++) {
        int column = lists.columns(row)[at];
        least = lesser(least, lists.costs(row)[at] - potentials[column], optimum, row, column);
      }
    } else if (cells.least(row) < own) {
      cells.atMost(row, Math.nextDown(own), cheap);
      for (int at = 0; at < cheap.size(); at++) {
        int column = cheap.node(at);
        least = lesser(least, cheap.weight(at) - potentials[column], optimum, row, column);
      }
    }
    return least;
  }

  private static double lesser(double least, double reduced, Optimum optimum, int row, int column) {
    return reduced < least
            && (optimum.network().hasAmounts() || optimum.pairs().placeOf(row, column) < 0)
        ? reduced
        : least;
  }
}
