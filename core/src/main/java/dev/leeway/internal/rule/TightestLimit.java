package dev.leeway.internal.rule;

import dev.leeway.internal.cost.AllowedCells;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.MaximumMatching;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * Finds the least limit that leaves a plan with as many units: the bottleneck problem. The worst
 * cell of the best plan is such a limit already, and usually leaves few cells to search among.
 */
public final class TightestLimit {
  /** Candidates are sampled, so that a table need be neither stored nor sorted. */
  private static final int SAMPLE = 1023;

  private final long units;
  private final Workers workers;

  /** The model under the least limit that is known to be enough. */
  private Model enough;

  private TightestLimit(Model enough, long units, Workers workers) {
    this.enough = enough;
    this.units = units;
    this.workers = workers.silent();
  }

  /** The model of a solved problem with its tightest limit. */
  public static Model apply(Solved solved, Workers workers) {
    Model model = solved.model();
    Pairs plan = solved.formulation().toUser(solved.optimum().pairs());
    double[] worst = {Double.NEGATIVE_INFINITY};
    plan.forEach((row, column, amount) -> worst[0] = Math.max(worst[0], model.cost(row, column)));
    if (plan.count() == 0) {
      return model;
    }
    long units = solved.optimum().pairs().units();
    return new TightestLimit(model.withLimit(worst[0]), units, workers).search();
  }

  private Model search() {
    double tooTight = Double.NEGATIVE_INFINITY;
    for (double[] limits = sample(tooTight); limits.length > 0; limits = sample(tooTight)) {
      int low = 0;
      int high = limits.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        Model tighter = enough.withLimit(limits[middle]);
        if (hasAsManyUnits(tighter)) {
          enough = tighter;
          high = middle;
        } else {
          tooTight = limits[middle];
          low = middle + 1;
        }
      }
    }
    return enough;
  }

  /**
   * Evenly spaced costs between a limit that is too tight and the one that is enough, ascending.
   */
  private double[] sample(double tooTight) {
    Table table = enough.anyTable();
    AllowedCells cells = new AllowedCells(table);
    double limit = enough.rules().limit();
    double[] kept = new double[SAMPLE + 1];
    int count = 0;
    long stride = 1;
    long seen = 0;
    for (int row = 0; row < table.rows(); row++) {
      Workers.stopIfInterrupted();
      for (double cost : cells.read(row)) {
        if (cost > tooTight && cost < limit && (seen++ & (stride - 1)) == 0) {
          kept[count++] = cost;
          if (count == kept.length) {
            count /= 2;
            stride *= 2;
            Arrays.setAll(kept, at -> kept[2 * at % kept.length]);
          }
        }
      }
    }
    return Arrays.stream(kept, 0, count).map(cost -> cost + 0.0).sorted().distinct().toArray();
  }

  private boolean hasAsManyUnits(Model model) {
    if (!model.isFlow()) {
      return new MaximumMatching(model.table()).pairs() == units;
    }
    Solved any = Solved.solve(model.withTable(model.table().map(cost -> 0, workers)), workers);
    return any != null && any.optimum().pairs().units() == units;
  }
}
