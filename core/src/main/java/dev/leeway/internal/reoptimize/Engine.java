package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Coverage;
import dev.leeway.internal.model.Formulation;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.Solved;
import org.jspecify.annotations.Nullable;

/**
 * Passes the edits of a live table on to a repairer in working numbers, for as long as the encoding
 * and the potentials of the last full solve can carry them. After that it is stale.
 */
final class Engine {
  /** Potentials may stray this many times the plan's costs before precision is restored. */
  private static final double MOST_WEAR = 4096;

  private static final double EXACT_WEAR = 0x1p48;
  private static final int SEARCHES_PER_ROW = 64;

  private final LiveTable table;
  private final Formulation origin;
  private final Encoding encoding;
  private final Repairer repairer;
  private Ledger ledger;
  private boolean stale;
  private boolean reshaped;
  private boolean tall;
  private boolean whole;
  private double peakWeight;

  Engine(LiveTable table, Solved solved) {
    this.table = table;
    origin = solved.formulation();
    encoding = origin.encoding();
    repairer = new Repairer(solved.assignment());
    ledger = new Ledger(repairer.state(), encoding);
    whole = origin.network().isWhole();
    peakWeight = ledger.weight();
  }

  Ledger ledger() {
    return ledger;
  }

  long searches() {
    return repairer.searches();
  }

  void abandon() {
    stale = true;
  }

  void setCell(int row, int column, double old, double cost) {
    double working = encode(cost);
    stale |= origin.split() && (old == Table.FORBIDDEN) != (cost == Table.FORBIDDEN);
    boolean dropped =
        origin.split() && !stale && repairer.state().network.cost(row, column) == Table.FORBIDDEN;
    if (!stale && !dropped) {
      repairer.setCell(row, column, working);
    }
  }

  void setLine(boolean isRow, int slot, double[] bySlot) {
    stale |= origin.split();
    double[] working = new double[bySlot.length];
    for (int at = 0; at < working.length && !stale; at++) {
      working[at] = encode(bySlot[at]);
    }
    if (!stale && isRow) {
      repairer.setRow(slot, working);
    } else if (!stale) {
      repairer.setColumn(slot, working);
    }
  }

  /** Prepares the slot of a new line, whose cells must be set next. */
  void open(boolean isRow, int slot, double unassignedCost) {
    double absence = isRow == tall ? 0 : Table.FORBIDDEN;
    if (origin.model().rules().variant() == Coverage.OPTIONAL_ROWS) {
      absence = isRow == table.transposed ? 0 : encode(unassignedCost);
    }
    // Stand-ins for fillers are far enough apart only for paths of about the length there was.
    int pairs = Math.min(table.rows.size(), table.columns.size());
    stale |= encoding.hasFillers() && pairs > 2 * origin.network().rows() + 1;
    reshape(isRow, slot, absence);
  }

  /** Prepares the slot of a line that goes, whose cells must be forbidden next. */
  void close(boolean isRow, int slot) {
    reshape(isRow, slot, 0);
  }

  private void reshape(boolean isRow, int slot, double absenceCost) {
    reshaped = true;
    if (!stale) {
      repairer.grow(table.rows.capacity(), table.columns.capacity());
      repairer.setAbsenceCost(isRow, slot, absenceCost);
    }
  }

  private double encode(double cost) {
    stale |= !encoding.accepts(cost);
    double working = encoding.encode(cost);
    whole &= working == Math.rint(working);
    return working;
  }

  /** Repairs the plan and enters it in the ledger. Returns false if a full solve must decide. */
  boolean settle() {
    boolean optional = origin.model().rules().variant() == Coverage.OPTIONAL_ROWS;
    if (!stale && !optional && tall != table.rows.size() > table.columns.size()) {
      tall = !tall;
      repairer.turn(tall, table.rows.inUse(), table.columns.inUse());
    }
    if (stale || !repairer.repair() || isWorn()) {
      stale = true;
      return false;
    }
    Assignment state = repairer.state();
    if (reshaped) {
      ledger = new Ledger(state, encoding);
    } else if (!repairer.moved.isEmpty()) {
      if (ledger.isAsGoodAs(state, repairer.moved)) {
        repairer.restore(ledger.columnOf);
      }
      ledger.update(state, repairer.moved);
    }
    repairer.moved.clear();
    reshaped = false;
    peakWeight = Math.max(peakWeight, ledger.weight());
    return true;
  }

  /** Whether rounding could have built up, or the potentials have outgrown the costs. */
  private boolean isWorn() {
    double wear = repairer.drift() + peakWeight;
    if (whole && wear < EXACT_WEAR) {
      return false;
    }
    return wear > MOST_WEAR * ledger.weightAfter(repairer.state(), repairer.moved)
        || (whole && repairer.drift() > EXACT_WEAR)
        || repairer.searches() > SEARCHES_PER_ROW * (table.rows.size() + 16L);
  }

  /** The potentials and plan as an optimum of the table's present formulation, if they fit it. */
  @Nullable AssignmentOptimum optimumFor(Formulation current) {
    if (stale
        || current.split()
        || origin.split()
        || current.model().transposed() != table.transposed
        || current.encoding().scale() != encoding.scale()
        || current.encoding().hasFillers()
        || encoding.hasFillers()
        || current.network().isWhole() != whole) {
      return null;
    }
    Assignment live = repairer.state();
    Assignment state = new Assignment(current.assignment());
    state.level = live.level;
    for (int column = 0; column < state.potential.length; column++) {
      state.potential[column] = live.potential[table.columns.slot(column)];
    }
    for (int row = 0; row < state.columnOf.length; row++) {
      int slot = table.rows.slot(row);
      int choice = live.columnOf[slot];
      state.assign(row, choice < 0 ? choice : table.columns.index(choice), live.held[slot]);
    }
    return new AssignmentOptimum(state, null, 0);
  }
}
