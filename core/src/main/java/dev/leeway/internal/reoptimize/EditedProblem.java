package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.TableEditor;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.Bounds;
import dev.leeway.internal.model.CellSet;
import dev.leeway.internal.model.Constraints;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.support.ArrayTools;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A problem that is being edited, in true costs and by the slots of its table, with a way to take
 * edits back.
 */
final class EditedProblem {
  final Slots rows;
  final Slots columns;
  final boolean transposed;
  private final Rules rules;
  private final TableEditor costs;
  private final Capacities ofUserRows;
  private final Capacities ofUserColumns;
  private final boolean amounts;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** By the slots of the user's rows. */
  private double[] unassignedCosts;

  /** By the slots of the user's rows and columns. */
  private CellSet required;

  /** New lines get the capacity that they got in the earlier problem, if there is one. */
  EditedProblem(Model model, @Nullable EditedProblem earlier) {
    Constraints given = model.constraints();
    ofUserRows =
        capacities(given.rows(), model.userRows(), earlier == null ? null : earlier.ofUserRows);
    ofUserColumns =
        capacities(
            given.columns(), model.userColumns(), earlier == null ? null : earlier.ofUserColumns);
    amounts = given.amounts();
    required = given.required();
    rows = new Slots(model.table().rows());
    columns = new Slots(model.table().columns());
    transposed = model.transposed();
    rules = model.rules();
    costs = new TableEditor(model.table());
    unassignedCosts = Arrays.copyOf(model.unassignedCosts(), model.userRows());
  }

  private static Capacities capacities(Bounds given, int lines, @Nullable Capacities earlier) {
    Bounds usual = earlier != null ? earlier.usual : given.isCommon() ? given : Bounds.ONE;
    return new Capacities(given, lines, usual);
  }

  Capacities capacities(boolean isRow) {
    return isRow == transposed ? ofUserColumns : ofUserRows;
  }

  void setCapacity(boolean isRow, int slot, long least, long most) {
    Capacities side = capacities(isRow);
    long oldLeast = side.least(slot);
    long oldMost = side.most(slot);
    undo.push(() -> side.set(slot, oldLeast, oldMost));
    side.set(slot, least, most);
  }

  double unassignedCost(boolean isRow, int slot) {
    return isRow == transposed ? 0 : unassignedCosts[slot];
  }

  /** The slots of a row's allowed cells, or null if the table is dense. */
  int @Nullable [] sparseRow(int slot) {
    return costs.view().isDense() ? null : costs.view().indices(slot).clone();
  }

  Slots lines(boolean isRow) {
    return isRow ? rows : columns;
  }

  double cost(int rowSlot, int columnSlot) {
    return costs.view().cost(rowSlot, columnSlot);
  }

  /** Returns the old cost. */
  double set(int rowSlot, int columnSlot, double cost) {
    double old = cost(rowSlot, columnSlot);
    undo.push(() -> costs.set(rowSlot, columnSlot, old));
    costs.set(rowSlot, columnSlot, cost);
    return old;
  }

  /** A line by slots from its costs by index; all forbidden if there are none. */
  double[] bySlot(boolean isRow, double[] byIndex) {
    Slots across = lines(!isRow);
    double[] bySlot = ArrayTools.filled(across.capacity(), Table.FORBIDDEN);
    for (int index = 0; index < byIndex.length; index++) {
      bySlot[across.slot(index)] = byIndex[index];
    }
    return bySlot;
  }

  /** Returns the old costs. */
  double[] setLine(boolean isRow, int slot, double[] bySlot) {
    double[] old = read(costs.view(), isRow, slot);
    undo.push(() -> write(isRow, slot, old));
    write(isRow, slot, bySlot);
    return old;
  }

  static double[] read(Table table, boolean isRow, int slot) {
    if (isRow) {
      return Tables.spread(table, slot);
    }
    double[] line = new double[table.rows()];
    Arrays.setAll(line, row -> table.cost(row, slot));
    return line;
  }

  /** A line that was read before the table grew is shorter than one is now. */
  static double[] padded(double[] cells, Table table, boolean isRow) {
    double[] line = Arrays.copyOf(cells, isRow ? table.columns() : table.rows());
    Arrays.fill(line, cells.length, line.length, Table.FORBIDDEN);
    return line;
  }

  private void write(boolean isRow, int slot, double[] bySlot) {
    double[] line = padded(bySlot, costs.view(), isRow);
    if (isRow) {
      costs.setRow(slot, line);
    } else {
      for (int row = 0; row < line.length; row++) {
        if (cost(row, slot) != line[row]) {
          costs.set(row, slot, line[row]);
        }
      }
    }
  }

  /** Appends a line with no cells, and returns its slot. */
  int add(boolean isRow, double unassignedCost) {
    Slots lines = lines(isRow);
    int index = lines.size();
    int slot = lines.insert(index);
    undo.push(() -> lines.remove(index));
    if (rows.capacity() > costs.view().rows() || columns.capacity() > costs.view().columns()) {
      costs.grow(rows.capacity(), columns.capacity());
      unassignedCosts = Arrays.copyOf(unassignedCosts, lines(!transposed).capacity());
    }
    if (isRow != transposed) {
      double old = unassignedCosts[slot];
      undo.push(() -> unassignedCosts[slot] = old);
      unassignedCosts[slot] = unassignedCost;
    }
    return slot;
  }

  /** Removes a line that has no cells, and the rules that name it. */
  void remove(boolean isRow, int index) {
    int slot = lines(isRow).slot(index);
    CellSet old = required;
    undo.push(() -> required = old);
    required = CellSet.EMPTY;
    for (int at = 0; at < old.size(); at++) {
      if ((isRow == transposed ? old.column(at) : old.row(at)) != slot) {
        required = required.with(old.row(at), old.column(at));
      }
    }
    lines(isRow).remove(index);
    undo.push(() -> lines(isRow).insert(index));
  }

  boolean hasEdits() {
    return !undo.isEmpty();
  }

  void keepEdits() {
    undo.clear();
  }

  void undoEdits() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  /** The problem as it stands, which later edits do not reach. */
  Model toModel() {
    Model model =
        Model.of(costs.extract(rows.inUse(), columns.inUse()), transposed, rules)
            .with(constraints());
    if (rules.variant() != Coverage.OPTIONAL_ROWS) {
      return model;
    }
    int[] userRows = lines(!transposed).inUse();
    return model.with(
        rules, Arrays.stream(userRows).mapToDouble(slot -> unassignedCosts[slot]).toArray());
  }

  private Constraints constraints() {
    Slots userRows = lines(!transposed);
    Slots userColumns = lines(transposed);
    CellSet cells = CellSet.EMPTY;
    for (int at = 0; at < required.size(); at++) {
      cells = cells.with(userRows.index(required.row(at)), userColumns.index(required.column(at)));
    }
    return new Constraints(
        ofUserRows.toBounds(userRows.inUse()),
        ofUserColumns.toBounds(userColumns.inUse()),
        amounts,
        cells);
  }

  /** Pairs of slots in the user's present rows and columns, less those of empty slots. */
  Pairs toUser(Pairs bySlot) {
    Pairs.Builder pairs = new Pairs.Builder(rows.size(), columns.size());
    bySlot.forEach(
        (row, column, amount) -> {
          if (rows.index(row) >= 0 && columns.index(column) >= 0) {
            pairs.add(rows.index(row), columns.index(column), amount);
          }
        });
    return transposed ? pairs.build().transposed() : pairs.build();
  }
}
