package dev.leeway.internal.check;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.Bounds;
import dev.leeway.internal.model.CellSet;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/** Whether a plan is admissible, and how other admissible plans may differ from it. */
final class AdmissiblePlans {
  final Lines rows;
  final Lines columns;
  private final Model model;
  private final Pairs plan;
  private boolean admissible = true;

  /** The counts that the lines of one side have, and may have in any plan. */
  static final class Lines {
    final long[] least;
    final long[] most;
    final long[] used;

    /** For partial plans: whether an empty place of this side can be moved to the line. */
    private final boolean[] optional;

    /** Whether the other side's optional lines compete for the line. */
    private final boolean[] contested;

    private Lines(Bounds bounds, long[] places, Pairs pairs) {
      most = places;
      least = new long[places.length];
      used = new long[places.length];
      Arrays.setAll(least, bounds::least);
      Arrays.setAll(used, pairs::unitsOf);
      optional = new boolean[places.length];
      contested = new boolean[places.length];
    }

    private boolean areKept() {
      for (int line = 0; line < used.length; line++) {
        if (used[line] < least[line] || used[line] > most[line]) {
          return false;
        }
      }
      return true;
    }

    private void fillAllButOptional() {
      Arrays.setAll(
          least, line -> optional[line] ? least[line] : Math.max(least[line], most[line]));
    }
  }

  /** The table and the plan are in the user's rows and columns. */
  AdmissiblePlans(Model model, Table table, Pairs plan) {
    this.model = model;
    this.plan = plan;
    Places places = new Places(model);
    rows = new Lines(model.constraints().rows(), places.ofRows(), plan);
    columns = new Lines(model.constraints().columns(), places.ofColumns(), plan.transposed());
    checkCells();
    Coverage variant = model.rules().variant();
    if (variant == Coverage.PARTIAL && admissible) {
      spread(true, table, plan);
      spread(false, Tables.transpose(table), plan.transposed());
    }
    long rowSurplus = Long.compare(Places.sum(rows.most), Places.sum(columns.most));
    if (variant == Coverage.PARTIAL || (variant == Coverage.FULL && rowSurplus <= 0)) {
      rows.fillAllButOptional();
    }
    if (variant == Coverage.PARTIAL || (variant == Coverage.FULL && rowSurplus >= 0)) {
      columns.fillAllButOptional();
    }
    admissible &= rows.areKept() && columns.areKept();
  }

  private void checkCells() {
    plan.forEach(
        (row, column, amount) ->
            admissible &=
                model.cost(row, column) < Table.FORBIDDEN
                    && amount > 0
                    && (amount == 1 || model.constraints().amounts()));
    CellSet required = model.constraints().required();
    int[] inRow = new int[plan.rows()];
    int[] inColumn = new int[plan.columns()];
    for (int at = 0; at < required.size(); at++) {
      int row = required.row(at);
      int column = required.column(at);
      admissible &= plan.amount(row, column) > 0;
      rows.least[row] = Math.max(rows.least[row], ++inRow[row]);
      columns.least[column] = Math.max(columns.least[column], ++inColumn[column]);
    }
  }

  /**
   * Marks the lines of one side that have room, and those that one of them can oust in turn. If
   * that reaches a line of the other side with room, the plan could have one more pair.
   */
  private void spread(boolean ofRows, Table table, Pairs pairs) {
    Lines own = ofRows ? rows : columns;
    Lines other = ofRows ? columns : rows;
    IntList open = new IntList();
    for (int line = 0; line < own.used.length; line++) {
      own.optional[line] = own.used[line] < own.most[line];
      if (own.optional[line]) {
        open.add(line);
      }
    }
    for (int at = 0; at < open.size(); at++) {
      Workers.stopIfInterrupted();
      int line = open.get(at);
      double[] costs = table.entries(line);
      for (int entry = 0; entry < costs.length; entry++) {
        int across = table.columnAt(line, entry);
        if (costs[entry] < Table.FORBIDDEN
            && !other.contested[across]
            && (model.constraints().amounts() || pairs.placeOf(line, across) < 0)) {
          other.contested[across] = true;
          admissible &= other.used[across] >= other.most[across];
          for (int ousted : pairs.transposed().columnsOf(across)) {
            long spare = ofRows ? unrequired(ousted, across) : unrequired(across, ousted);
            if (spare > 0 && !own.optional[ousted]) {
              own.optional[ousted] = true;
              open.add(ousted);
            }
          }
        }
      }
    }
  }

  private long unrequired(int row, int column) {
    return plan.amount(row, column)
        - (model.constraints().required().contains(row, column) ? 1 : 0);
  }

  boolean isAdmissible() {
    return admissible;
  }

  /** Whether another plan may use an allowed cell more. */
  boolean mayUseMore(int row, int column) {
    return !isSettled(row, column)
        && (model.constraints().amounts() || plan.placeOf(row, column) < 0);
  }

  /** How many units less another plan may put on a cell. */
  long mayUseLess(int row, int column) {
    return isSettled(row, column) ? 0 : unrequired(row, column);
  }

  /** All plans with the most pairs agree on a cell that crosses a least cut. */
  private boolean isSettled(int row, int column) {
    return rows.optional[row] != columns.contested[column]
        || rows.contested[row] != columns.optional[column];
  }
}
