package dev.leeway.internal.solve.path;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.plan.Assignment;

/**
 * Raises the potentials of a complete plan as far as they go, so that each is a plain sum of costs
 * along one path. Potentials rise here, so the bounds of dense shortlists are void afterwards.
 */
public final class GreatestPotentials {
  private GreatestPotentials() {}

  /** Replaces the potentials and sets the level to zero. */
  public static void tighten(Assignment state, Shortlists lists) {
    PathTree tree = new PathTree(state, lists, false);
    tree.startAtSpare(Double.POSITIVE_INFINITY);
    while (tree.canGrow()) {
      tree.grow();
    }
    state.level = 0;
    for (int column = 0; column < state.rowOf.length; column++) {
      if (state.rowOf[column] == Assignment.UNUSED) {
        state.release(column);
      }
    }
    for (int at = 0; at < tree.settled.size(); at++) {
      int column = tree.settled.get(at);
      int row = tree.viaRow[column];
      double potential = state.ceiling(column);
      if (row != PathTree.RELEASED) {
        potential = Math.min(potential, state.network.cost(row, column) - state.rowPotential(row));
      }
      state.potential[column] = potential;
    }
  }
}
