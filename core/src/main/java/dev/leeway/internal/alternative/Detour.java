package dev.leeway.internal.alternative;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.solve.path.ListSearch;
import dev.leeway.internal.solve.path.Restriction;
import dev.leeway.internal.support.ArrayTools;
import org.jspecify.annotations.Nullable;

/** The best plan that treats one cell the other way, by repairing a copy of the optimum. */
public final class Detour {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  private Detour() {}

  /**
   * The plan without the cell if it is assigned and with it if it is not, or null if there is none.
   */
  public static @Nullable Assignment around(AssignmentOptimum optimum, int row, int column) {
    if (optimum.network().table().cost(row, column) == Table.FORBIDDEN) {
      return null;
    }
    Assignment state = optimum.state().copy();
    ListSearch search = new ListSearch(state, optimum.lists(), false);
    int ousted = state.rowOf[column];
    state.free(row);
    if (ousted == row) {
      search.restrict(new Restriction(new int[0], 0, row, new int[] {column}));
    } else {
      if (ousted >= 0) {
        state.free(ousted);
      }
      // The row is locked, so no search reads its cost, which may be too large to add up exactly.
      state.assign(row, column, 0);
      int[] places = ArrayTools.filled(state.columnOf.length, 1);
      places[row] = 0;
      search.restrict(new Restriction(places, 1, row, new int[0]));
    }
    boolean found = (ousted < 0 || search.seat(ousted, NO_CUTOFF)) && search.fillHoles(NO_CUTOFF);
    return found ? state : null;
  }
}
