package dev.leeway.internal.reoptimize;

import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.solve.Solved;
import org.jspecify.annotations.Nullable;

/**
 * The last accepted plan of an {@link EditedProblem}, with what is kept to find the next. It hears
 * of each edit by the slots of the problem's table, and in true costs.
 */
interface WarmSolver {
  void setCell(int row, int column, double old, double cost);

  void setLine(boolean isRow, int slot, double[] old, double[] costs);

  /** A line comes, whose cells are set next. */
  void open(boolean isRow, int slot, double unassignedCost);

  /** A line goes, whose cells are forbidden next. */
  void close(boolean isRow, int slot);

  void setCapacity(long least, long most);

  /** Accepts the edits in place, or returns false if {@link #solve} must decide. */
  boolean repair();

  /** Solves the problem as it stands, and keeps to the last plan at ties; null if there is none. */
  @Nullable Solved solve(Model model);

  /** Forgets the edits since the last plan, which the problem has already taken back. */
  void rollBack();

  double total();

  /** The slots that the plan pairs with a line. */
  int[] partners(boolean isRow, int slot);

  long amount(int row, int column);

  /** The plan by slots. */
  Pairs plan();

  /** The problem and the plan, which later edits do not reach. */
  Solved snapshot();

  /** The number of searches that repairs in place have taken. */
  long searches();
}
