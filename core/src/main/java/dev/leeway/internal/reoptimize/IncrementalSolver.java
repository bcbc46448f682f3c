package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Bounds;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A problem and its best plan under edits, in the user's rows and columns and with costs to
 * minimize. Edits pile up until {@link #commit}, which accepts all of them or none.
 */
public final class IncrementalSolver {
  private static final double[] NO_CELLS = {};

  private final Workers workers;
  private EditedProblem problem;
  private WarmSolver warm;
  private long fullSolves;

  public IncrementalSolver(Solved solved, Workers workers) {
    this.workers = workers;
    problem = new EditedProblem(solved.model(), null);
    warm = warmStart(problem, solved, workers);
  }

  private static WarmSolver warmStart(EditedProblem problem, Solved solved, Workers workers) {
    return solved.model().isFlow()
        ? new WarmFlow(problem, solved, workers)
        : new WarmAssignment(problem, solved, workers);
  }

  /** The number of the user's rows, or columns. */
  public int count(boolean userRows) {
    return slots(userRows).size();
  }

  private Slots slots(boolean userRows) {
    return problem.lines(isRow(userRows));
  }

  private boolean isRow(boolean userRow) {
    return userRow != problem.transposed;
  }

  public double total() {
    return warm.total();
  }

  /** The columns of one of the user's rows, or the rows of a column, ascending. */
  public int[] partners(boolean ofUserRow, int index) {
    int[] partners = warm.partners(isRow(ofUserRow), slots(ofUserRow).slot(index));
    for (int at = 0; at < partners.length; at++) {
      partners[at] = slots(!ofUserRow).index(partners[at]);
    }
    return partners;
  }

  public long amount(int userRow, int userColumn) {
    return warm.amount(rowSlot(userRow, userColumn), columnSlot(userRow, userColumn));
  }

  public long most(boolean userRow, int index) {
    return problem.capacities(isRow(userRow)).most(slots(userRow).slot(index));
  }

  public double cost(int userRow, int userColumn) {
    return problem.cost(rowSlot(userRow, userColumn), columnSlot(userRow, userColumn));
  }

  private int rowSlot(int userRow, int userColumn) {
    return problem.rows.slot(problem.transposed ? userColumn : userRow);
  }

  private int columnSlot(int userRow, int userColumn) {
    return problem.columns.slot(problem.transposed ? userRow : userColumn);
  }

  public void setCost(int userRow, int userColumn, double cost) {
    setCell(rowSlot(userRow, userColumn), columnSlot(userRow, userColumn), cost);
  }

  private void setCell(int row, int column, double cost) {
    warm.setCell(row, column, problem.set(row, column, cost), cost);
  }

  public void setLine(boolean userRow, int index, double[] costs) {
    boolean isRow = isRow(userRow);
    int slot = problem.lines(isRow).slot(index);
    double[] bySlot = problem.bySlot(isRow, costs);
    warm.setLine(isRow, slot, problem.setLine(isRow, slot, bySlot), bySlot);
  }

  /** Sets a row from distinct columns. A short row of a sparse table costs nothing for the rest. */
  public void setRow(int userRow, int[] columns, double[] costs) {
    int slot = slots(true).slot(userRow);
    int[] old = problem.transposed ? null : problem.sparseRow(slot);
    if (old == null || Math.pow((double) old.length + columns.length, 2) > 16.0 * count(false)) {
      setLine(true, userRow, spread(columns, costs));
      return;
    }
    int[] kept = Arrays.stream(columns).map(problem.columns::slot).sorted().toArray();
    for (int column : old) {
      if (Arrays.binarySearch(kept, column) < 0) {
        setCell(slot, column, Table.FORBIDDEN);
      }
    }
    for (int at = 0; at < columns.length; at++) {
      setCost(userRow, columns[at], costs[at]);
    }
  }

  /** A cost for every column, from those of the allowed ones. */
  double[] spread(int[] columns, double[] costs) {
    double[] line = ArrayTools.filled(count(false), Table.FORBIDDEN);
    for (int at = 0; at < columns.length; at++) {
      line[columns[at]] = costs[at];
    }
    return line;
  }

  public void setCapacity(boolean userRow, int index, long least, long most) {
    problem.setCapacity(isRow(userRow), slots(userRow).slot(index), least, most);
    warm.setCapacity(least, most);
  }

  public void addLine(boolean userRow, double[] costs, double unassignedCost) {
    boolean isRow = isRow(userRow);
    int index = count(userRow);
    warm.open(isRow, problem.add(isRow, unassignedCost), unassignedCost);
    setLine(userRow, index, costs);
    Bounds usual = problem.capacities(isRow).usual;
    setCapacity(userRow, index, usual.least(0), usual.most(0));
  }

  public void removeLine(boolean userRow, int index) {
    warm.close(isRow(userRow), slots(userRow).slot(index));
    setLine(userRow, index, NO_CELLS);
    problem.remove(isRow(userRow), index);
  }

  /** Makes the plan optimal for the edits so far, or returns why there is none. */
  public @Nullable Conflict commit() {
    if (!problem.hasEdits() || warm.repair()) {
      problem.keepEdits();
      return null;
    }
    Model model = problem.toModel();
    Solved solved = warm.solve(model);
    if (solved == null) {
      return Solved.conflict(model, workers);
    }
    fullSolves += warm instanceof WarmFlow && model.isFlow() ? 0 : 1;
    EditedProblem compact = new EditedProblem(model, problem);
    warm = warmStart(compact, solved, workers);
    problem = compact;
    return null;
  }

  /** Takes back the edits since the last commit that succeeded, if there are any. */
  public void rollBack() {
    if (problem.hasEdits()) {
      problem.undoEdits();
      warm.rollBack();
    }
  }

  /** The problem and the plan as they stand, which later edits do not reach. */
  public Solved snapshot() {
    return warm.snapshot();
  }

  /** How often an accepted change was solved from the start, other than from flow to flow. */
  public long fullSolves() {
    return fullSolves;
  }

  /** The number of searches since a one-to-one problem was last solved from the start. */
  public long searches() {
    return warm.searches();
  }
}
