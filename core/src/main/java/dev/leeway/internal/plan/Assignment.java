package dev.leeway.internal.plan;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A plan in the making, with the potentials that prove it. The searches keep three things true:
 *
 * <ul>
 *   <li>every row that has a choice has its cheapest, by cost less the column's potential, where
 *       staying out counts as a column whose potential is the level;
 *   <li>no column's potential is above its ceiling, its unused cost plus the level, and an unused
 *       column's is at its ceiling;
 *   <li>potentials only fall. Where a textbook would raise some, the others and the level fall.
 * </ul>
 *
 * <p>The plan is optimal once no row is {@link #FREE} and no column is a {@link #HOLE}.
 */
public final class Assignment {
  /** A row that has yet to choose. */
  public static final int FREE = -1;

  /** A row that stays out. */
  public static final int OUT = AssignmentNetwork.OUT;

  /** A column that no row takes, and that may stay so. */
  public static final int UNUSED = -1;

  /** A column that no row takes, though its potential is below its ceiling. */
  public static final int HOLE = -2;

  public final AssignmentNetwork network;
  public final int[] columnOf;
  public final int[] rowOf;
  public final double[] potential;

  /** The cost of each row's choice. */
  public final double[] held;

  public double level;
  private int holes;
  private @Nullable IntList journal;

  /**
   * Starts with every row free and every potential at its ceiling, or at zero if that is infinite.
   */
  public Assignment(AssignmentNetwork network) {
    this.network = network;
    columnOf = ArrayTools.filled(network.rows(), FREE);
    rowOf = ArrayTools.filled(network.columns(), UNUSED);
    potential = network.unusedCost().clone();
    held = new double[network.rows()];
    for (int column = 0; column < potential.length; column++) {
      if (potential[column] == Table.FORBIDDEN) {
        potential[column] = 0;
        setOwner(column, HOLE);
      }
    }
  }

  public Assignment copy() {
    Assignment copy = new Assignment(network);
    copy.load(this);
    return copy;
  }

  /** Takes over the state of an assignment with no more rows and columns than this one. */
  public void load(Assignment other) {
    System.arraycopy(other.columnOf, 0, columnOf, 0, other.columnOf.length);
    System.arraycopy(other.held, 0, held, 0, other.held.length);
    System.arraycopy(other.rowOf, 0, rowOf, 0, other.rowOf.length);
    System.arraycopy(other.potential, 0, potential, 0, other.potential.length);
    level = other.level;
    holes = other.holes;
  }

  /** From now on, adds every row whose choice is set to the list. */
  public void recordMovesIn(IntList rows) {
    journal = rows;
  }

  public int holes() {
    return holes;
  }

  public double ceiling(int column) {
    return network.unusedCost()[column] + level;
  }

  /** The potential of a row that has a choice: what that choice costs it, less the column's. */
  public double rowPotential(int row) {
    return held[row] - (columnOf[row] == OUT ? level : potential[columnOf[row]]);
  }

  /** Gives a row a choice. Its old column and the column's old row are the caller's to settle. */
  public void assign(int row, int choice, double cost) {
    columnOf[row] = choice;
    held[row] = cost;
    if (choice >= 0) {
      setOwner(choice, row);
    }
    if (journal != null) {
      journal.add(row);
    }
  }

  public void free(int row) {
    int column = columnOf[row];
    columnOf[row] = FREE;
    if (column >= 0) {
      vacate(column);
    }
  }

  /** Marks a column as taken by no row. */
  public void vacate(int column) {
    potential[column] = Math.min(potential[column], ceiling(column));
    setOwner(column, potential[column] == ceiling(column) ? UNUSED : HOLE);
  }

  /** Leaves a column unused, whose potential has come to its ceiling. */
  public void release(int column) {
    potential[column] = ceiling(column);
    setOwner(column, UNUSED);
  }

  /** Frees every row and keeps the potentials. */
  public void freeAll() {
    Arrays.fill(columnOf, FREE);
    for (int column = 0; column < rowOf.length; column++) {
      vacate(column);
    }
  }

  /** Replaces the plan by another optimal one, which the same potentials prove. */
  public void impose(int[] choices) {
    Arrays.fill(rowOf, UNUSED);
    holes = 0;
    for (int row = 0; row < choices.length; row++) {
      assign(row, choices[row], network.cost(row, choices[row]));
    }
  }

  private void setOwner(int column, int owner) {
    holes += (owner == HOLE ? 1 : 0) - (rowOf[column] == HOLE ? 1 : 0);
    rowOf[column] = owner;
  }

  /** A bound on every held cost, and on the sum of any row's and any column's potential. */
  public double magnitude() {
    double shift = network.isPerfect() ? 0 : Math.abs(level);
    double columns = Math.max(shift, ArrayTools.largestFinite(potential));
    return ArrayTools.largestFinite(held) + 2 * columns;
  }
}
