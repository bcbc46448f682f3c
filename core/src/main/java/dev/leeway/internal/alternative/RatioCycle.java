package dev.leeway.internal.alternative;

import static dev.leeway.internal.plan.Assignment.OUT;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plan that sets the radius: the cycle of the exchange graph with the least weight for each
 * cell that it changes, by policy iteration.
 *
 * <p>With the best ratio so far as weight / cells, an arc counts cells * its weight - weight * its
 * cells, which is exact for whole numbers. Each node follows one arc or stops. While any arc makes
 * a node's way shorter it is taken, and if the arcs then form a cycle, that has a better ratio.
 */
public final class RatioCycle {
  private static final int STOP = -3;

  /** In place of a row: the arc from the spare node that releases a column. */
  private static final int RELEASE = -1;

  private final Assignment state;
  private final Table table;
  private final Shortlists lists;
  private final Nodes nodes;
  private final int[] arcRow;
  private final int[] arcChoice;
  private final double[] arcWeight;
  private final double[] value;

  /**
   * The values that arcs lead to; all zero while each node takes its lightest arc to begin with.
   */
  private double[] ahead;

  private double weight;
  private int cells = 1;

  /** Added to every arc once rounding has shown a cycle that was no better. */
  private double noise;

  private boolean improved;
  private int @Nullable [] best;

  private RatioCycle(AssignmentOptimum optimum) {
    state = optimum.state();
    table = state.network.table();
    lists = optimum.lists();
    nodes = new Nodes(state);
    arcRow = new int[nodes.count()];
    arcChoice = ArrayTools.filled(nodes.count(), STOP);
    arcWeight = new double[nodes.count()];
    value = ArrayTools.filled(nodes.count(), Double.POSITIVE_INFINITY);
    ahead = new double[nodes.count()];
  }

  /** Each row's choice in the rival plan, or null if there is no other plan. */
  public static int @Nullable [] rival(AssignmentOptimum optimum) {
    return new RatioCycle(optimum).run();
  }

  private int @Nullable [] run() {
    improveByLists();
    ahead = value;
    weight = 1;
    cells = 0;
    follow();
    restart();
    while (weight > 0) {
      Workers.stopIfInterrupted();
      improved = false;
      improveByLists();
      if (!improved && table.isDense()) {
        improveByFullRows();
      }
      if (!improved) {
        break;
      }
      if (follow()) {
        restart();
      }
    }
    return best;
  }

  private void restart() {
    Arrays.fill(arcChoice, STOP);
    Arrays.fill(value, 0);
  }

  private void improveByLists() {
    for (int row = 0; row < table.rows(); row++) {
      int node = nodes.ofRow(row);
      double own = state.rowPotential(row);
      int[] columns = lists.columns(row);
      double[] costs = lists.costs(row);
      for (int at = 0; at < lists.size(row); at++) {
        consider(node, row, columns[at], costs[at] - state.potential[columns[at]] - own);
      }
      if (nodes.hasSpare()) {
        consider(node, row, OUT, state.network.outCost()[row] - state.level - own);
      }
    }
    for (int column = 0; column < table.columns() && nodes.hasSpare(); column++) {
      if (state.rowOf[column] >= 0) {
        consider(nodes.spare(), RELEASE, column, state.ceiling(column) - state.potential[column]);
      }
    }
  }

  private void improveByFullRows() {
    double lowest = -ArrayTools.largestFinite(value) - 2 * weight;
    for (int row = 0; row < table.rows(); row++) {
      int node = nodes.ofRow(row);
      double own = state.rowPotential(row);
      if (cells == 0 || cells * (lists.bound(row) - own) + lowest < value[node]) {
        double[] costs = table.entries(row);
        for (int column = 0; column < costs.length; column++) {
          double reduced = costs[column] - state.potential[column] - own;
          if (cells * reduced + lowest < value[node]) {
            consider(node, row, column, reduced);
          }
        }
      }
    }
  }

  private void consider(int node, int row, int choice, double reduced) {
    if (reduced < Table.FORBIDDEN && (row == RELEASE || choice != state.columnOf[row])) {
      double arc = Math.max(0, reduced);
      double length = length(row, choice, arc) + ahead[nodes.ofChoice(choice)];
      if (length < value[node]) {
        value[node] = length;
        arcRow[node] = row;
        arcChoice[node] = choice;
        arcWeight[node] = arc;
        improved = true;
      }
    }
  }

  private double length(int row, int choice, double arc) {
    return cells * arc - weight * cellsChanged(row, choice) + noise;
  }

  /** The cell that the row leaves and the cell that it takes, where there are such. */
  private int cellsChanged(int row, int choice) {
    return row == RELEASE ? 0 : (state.columnOf[row] == OUT ? 0 : 1) + (choice == OUT ? 0 : 1);
  }

  /** Sets every value from the end of its way back, and returns whether a way was a cycle. */
  private boolean follow() {
    int[] walk = new int[value.length];
    IntList way = new IntList();
    boolean cyclic = false;
    int bestStart = -1;
    for (int first = 0; first < value.length; first++) {
      int node = first;
      for (; walk[node] == 0 && arcChoice[node] != STOP; node = nodes.ofChoice(arcChoice[node])) {
        walk[node] = first + 1;
        way.add(node);
      }
      if (walk[node] == first + 1) {
        cyclic = true;
        bestStart = adoptIfBetter(node) ? node : bestStart;
      }
      while (!way.isEmpty()) {
        node = way.removeLast();
        double length = length(arcRow[node], arcChoice[node], arcWeight[node]);
        value[node] = length + value[nodes.ofChoice(arcChoice[node])];
      }
    }
    if (bestStart >= 0) {
      best = planAlong(bestStart);
    } else if (cyclic) {
      noise = Math.max(2 * noise, Math.ulp(ArrayTools.largestFinite(value)));
    }
    return cyclic;
  }

  private boolean adoptIfBetter(int start) {
    double sum = 0;
    int count = 0;
    int node = start;
    do {
      sum += arcWeight[node];
      count += cellsChanged(arcRow[node], arcChoice[node]);
      node = nodes.ofChoice(arcChoice[node]);
    } while (node != start);
    if (product(sum, cells).compareTo(product(weight, count)) >= 0) {
      return false;
    }
    weight = sum;
    cells = count;
    noise = 0;
    return true;
  }

  private static BigDecimal product(double factor, int count) {
    return new BigDecimal(factor).multiply(BigDecimal.valueOf(count));
  }

  private int[] planAlong(int start) {
    int[] choices = state.columnOf.clone();
    int node = start;
    do {
      if (arcRow[node] != RELEASE) {
        choices[arcRow[node]] = arcChoice[node];
      }
      node = nodes.ofChoice(arcChoice[node]);
    } while (node != start);
    return choices;
  }
}
