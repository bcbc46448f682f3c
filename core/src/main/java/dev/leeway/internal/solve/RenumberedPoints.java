package dev.leeway.internal.solve;

import dev.leeway.internal.cost.TreeOrder;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.ArrayTools;

/** Carries a network of points into the order of their trees, and its optimum back. */
final class RenumberedPoints {
  private RenumberedPoints() {}

  static AssignmentNetwork into(TreeOrder order, AssignmentNetwork network) {
    return new AssignmentNetwork(
        order.table,
        ArrayTools.gather(network.outCost(), order.rows),
        ArrayTools.gather(network.unusedCost(), order.columns));
  }

  static AssignmentOptimum back(
      TreeOrder order, AssignmentOptimum found, AssignmentNetwork network) {
    Assignment renumbered = found.state();
    Assignment state = new Assignment(network);
    state.level = renumbered.level;
    for (int place = 0; place < order.columns.length; place++) {
      state.potential[order.columns[place]] = renumbered.potential[place];
    }
    int[] choices = new int[order.rows.length];
    for (int place = 0; place < choices.length; place++) {
      int choice = renumbered.columnOf[place];
      choices[order.rows[place]] = choice < 0 ? choice : order.columns[choice];
    }
    state.impose(choices);
    return new AssignmentOptimum(state, null, found.effort());
  }
}
