package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A problem and its best plan under edits, in the user's rows and columns and with costs to
 * minimize. Edits pile up until {@link #commit}, which accepts all of them or none.
 */
public final class LivePlan {
  private static final double[] NO_CELLS = {};

  private final Workers workers;
  private LiveTable table;
  private Engine engine;
  private boolean reshaped;
  private long fullSolves;

  public LivePlan(Solved solved, Workers workers) {
    this.workers = workers;
    table = new LiveTable(solved.model());
    engine = new Engine(table, solved);
  }

  /** The number of the user's rows, or columns. */
  public int count(boolean userRows) {
    return slots(userRows).size();
  }

  private Slots slots(boolean userRows) {
    return table.lines(userRows != table.transposed);
  }

  public double total() {
    return engine.ledger().total();
  }

  /** The column of one of the user's rows, or the row of a column; -1 if it is left out. */
  public int partner(boolean ofUserRow, int index) {
    int[] partners =
        ofUserRow != table.transposed ? engine.ledger().columnOf : engine.ledger().rowOf;
    return slots(!ofUserRow).index(partners[slots(ofUserRow).slot(index)]);
  }

  public double cost(int userRow, int userColumn) {
    return table.cost(rowSlot(userRow, userColumn), columnSlot(userRow, userColumn));
  }

  private int rowSlot(int userRow, int userColumn) {
    return table.rows.slot(table.transposed ? userColumn : userRow);
  }

  private int columnSlot(int userRow, int userColumn) {
    return table.columns.slot(table.transposed ? userRow : userColumn);
  }

  public void setCost(int userRow, int userColumn, double cost) {
    int row = rowSlot(userRow, userColumn);
    int column = columnSlot(userRow, userColumn);
    engine.setCell(row, column, table.cost(row, column), cost);
    table.set(row, column, cost);
  }

  public void setLine(boolean userRow, int index, double[] costs) {
    boolean isRow = userRow != table.transposed;
    int slot = table.lines(isRow).slot(index);
    engine.setLine(isRow, slot, table.setLine(isRow, slot, costs));
  }

  public void addLine(boolean userRow, double[] costs, double unassignedCost) {
    boolean isRow = userRow != table.transposed;
    reshaped = true;
    engine.open(isRow, table.add(isRow, unassignedCost), unassignedCost);
    setLine(userRow, count(userRow) - 1, costs);
  }

  public void removeLine(boolean userRow, int index) {
    boolean isRow = userRow != table.transposed;
    reshaped = true;
    engine.close(isRow, table.lines(isRow).slot(index));
    setLine(userRow, index, NO_CELLS);
    table.remove(isRow, index);
  }

  /** Makes the plan optimal for the edits so far, or returns why there is none. */
  public @Nullable Conflict commit() {
    if (engine.settle()) {
      table.keepEdits();
    } else {
      Model model = table.toModel();
      fullSolves++;
      Solved solved = Solved.solve(model, workers);
      if (solved == null) {
        return Solved.conflict(model, workers);
      }
      LiveTable compact = new LiveTable(model);
      engine = new Engine(compact, reshaped ? solved : preferring(solved, plan()));
      table = compact;
    }
    reshaped = false;
    return null;
  }

  /** Takes back the edits since the last commit that succeeded, if there are any. */
  public void rollBack() {
    if (table.hasEdits()) {
      engine.abandon();
      table.undoEdits();
      reshaped = false;
    }
  }

  /** The problem and the plan as they stand, which later edits do not reach. */
  public Solved snapshot() {
    Formulation current = Formulation.of(table.toModel(), workers);
    AssignmentOptimum optimum = engine.optimumFor(current);
    return optimum == null
        ? Solved.withPlan(current, plan(), workers)
        : new Solved(current, optimum);
  }

  private Pairs plan() {
    int[] columns = new int[count(true)];
    Arrays.setAll(columns, row -> partner(true, row));
    return Pairs.ofChoices(columns, count(false));
  }

  /** An optimum, or the same potentials with another plan if that is admissible and no worse. */
  private static Solved preferring(Solved solved, Pairs ofUser) {
    Pairs pairs = solved.formulation().toNetwork(ofUser);
    AssignmentNetwork network = solved.formulation().assignment();
    int[] choices = pairs.toChoices(AssignmentNetwork.OUT);
    for (int row = 0; row < choices.length; row++) {
      if (network.cost(row, choices[row]) == Table.FORBIDDEN) {
        return solved;
      }
    }
    for (int column = 0; column < network.columns(); column++) {
      if (pairs.transposed().unitsOf(column) < network.columnLeast(column)) {
        return solved;
      }
    }
    boolean asGood =
        solved.formulation().total(pairs).exact().compareTo(solved.total().exact()) <= 0;
    return asGood ? solved.withPairs(pairs) : solved;
  }

  /** How often the problem was solved from the start. */
  public long fullSolves() {
    return fullSolves;
  }

  /** The number of searches since the problem was last solved from the start. */
  public long searches() {
    return engine.searches();
  }
}
