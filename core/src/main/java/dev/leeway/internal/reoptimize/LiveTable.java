package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.TableEditor;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Rules;
import dev.leeway.internal.support.ArrayTools;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The true costs of a problem that is being edited, by slots, with a way to take edits back. */
final class LiveTable {
  final Slots rows;
  final Slots columns;
  final boolean transposed;
  private final Rules rules;
  private final TableEditor costs;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** By the slots of the user's rows. */
  private double[] unassignedCosts;

  LiveTable(Model model) {
    rows = new Slots(model.table().rows());
    columns = new Slots(model.table().columns());
    transposed = model.transposed();
    rules = model.rules();
    costs = new TableEditor(model.table());
    unassignedCosts = Arrays.copyOf(model.unassignedCosts(), model.userRows());
  }

  Slots lines(boolean isRow) {
    return isRow ? rows : columns;
  }

  double cost(int rowSlot, int columnSlot) {
    return costs.view().cost(rowSlot, columnSlot);
  }

  void set(int rowSlot, int columnSlot, double cost) {
    double old = cost(rowSlot, columnSlot);
    undo.push(() -> costs.set(rowSlot, columnSlot, old));
    costs.set(rowSlot, columnSlot, cost);
  }

  /**
   * Sets a line from its costs by index, or forbids it all if there are none. Returns it by slot.
   */
  double[] setLine(boolean isRow, int slot, double[] byIndex) {
    Slots across = lines(!isRow);
    double[] bySlot = ArrayTools.filled(across.capacity(), Table.FORBIDDEN);
    for (int index = 0; index < byIndex.length; index++) {
      bySlot[across.slot(index)] = byIndex[index];
    }
    double[] old = read(isRow, slot);
    undo.push(() -> write(isRow, slot, old));
    write(isRow, slot, bySlot);
    return bySlot;
  }

  private double[] read(boolean isRow, int slot) {
    if (isRow) {
      return Tables.spread(costs.view(), slot);
    }
    double[] line = new double[rows.capacity()];
    Arrays.setAll(line, row -> cost(row, slot));
    return line;
  }

  /** A line that was read before the table grew is shorter than one is now. */
  private void write(boolean isRow, int slot, double[] bySlot) {
    double[] line = ArrayTools.filled(lines(!isRow).capacity(), Table.FORBIDDEN);
    System.arraycopy(bySlot, 0, line, 0, bySlot.length);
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

  /** Removes a line that has no cells. */
  void remove(boolean isRow, int index) {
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
    Model model = Model.of(costs.extract(rows.inUse(), columns.inUse()), transposed, rules);
    if (rules.variant() != Coverage.OPTIONAL_ROWS) {
      return model;
    }
    int[] userRows = lines(!transposed).inUse();
    return model.with(
        rules, Arrays.stream(userRows).mapToDouble(slot -> unassignedCosts[slot]).toArray());
  }
}
