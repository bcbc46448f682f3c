package dev.leeway.internal.solve;

import dev.leeway.internal.cost.EqualLines;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.AssignmentNetwork;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.flow.FlowSolver;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves a table with many equal lines, such as orders from a few restaurants, as a transportation
 * problem among its distinct ones. Equal lines tie in every list, so the one-to-one methods would
 * take time in proportion to the square of their number.
 */
final class MergedLines {
  /** Merging must shrink the table this many times, since the flow solver is the slower by cell. */
  private static final int LEAST_SHRINKING = 4;

  /** Or one line in so many must be of a single group, as when dummies pad a table. */
  private static final int LEAST_SHARE = 6;

  private final AssignmentNetwork network;
  private final EqualLines equal;

  private MergedLines(AssignmentNetwork network, EqualLines equal) {
    this.network = network;
    this.equal = equal;
  }

  /** Null unless merging pays. */
  static @Nullable MergedLines of(AssignmentNetwork network) {
    Table table = network.table();
    if (!EqualLines.canBeFoundIn(table)) {
      return null;
    }
    EqualLines equal = new EqualLines(table, network.outCost(), network.unusedCost());
    if (!pays(equal, table)) {
      return null;
    }
    equal.confirm();
    return pays(equal, table) ? new MergedLines(network, equal) : null;
  }

  private static boolean pays(EqualLines equal, Table table) {
    long merged =
        (long) EqualLines.firsts(equal.firstRow).length
            * EqualLines.firsts(equal.firstColumn).length;
    return merged <= (long) table.rows() * table.columns() / LEAST_SHRINKING
        || (!table.isGeometric()
            && (hasLargeGroup(equal.firstRow) || hasLargeGroup(equal.firstColumn)));
  }

  private static boolean hasLargeGroup(int[] firstOf) {
    int[] sizes = new int[firstOf.length];
    int largest = 0;
    for (int first : firstOf) {
      largest = Math.max(largest, ++sizes[first]);
    }
    return largest > 1 + firstOf.length / LEAST_SHARE;
  }

  /** Null if there is no plan. */
  @Nullable AssignmentOptimum solve(Workers workers) {
    Groups rows = new Groups(equal.firstRow);
    Groups columns = new Groups(equal.firstColumn);
    FlowNetwork.Units units =
        network.hasOuts() ? FlowNetwork.Units.FREE : FlowNetwork.Units.FILL_ROWS;
    FlowNetwork merged =
        new FlowNetwork(
            equal.merged(),
            rows.side(network.outCost()),
            columns.side(network.unusedCost()),
            true,
            units);
    Flow flow = FlowSolver.solve(merged, workers);
    if (flow == null) {
      return null;
    }
    Assignment state = new Assignment(network);
    state.level = flow.columnLevel();
    for (int column = 0; column < network.columns(); column++) {
      double potential = flow.columnPotentials()[columns.groupOf[column]];
      state.potential[column] = Math.min(potential, state.ceiling(column));
    }
    int[] choices = ArrayTools.filled(network.rows(), Assignment.OUT);
    flow.pairs()
        .forEach(
            (row, column, amount) -> {
              for (long unit = 0; unit < amount; unit++) {
                choices[rows.take(row)] = columns.take(column);
              }
            });
    state.impose(choices);
    for (int column = 0; column < network.columns(); column++) {
      if (state.rowOf[column] < 0) {
        state.release(column);
      }
    }
    return new AssignmentOptimum(state, null, 0);
  }

  /** The groups of one side, which hand out their lines in order. */
  private static final class Groups {
    final int[] groupOf;
    private final int[] firsts;
    private final int[] nextOfGroup;
    private final int[] nextAfter;

    Groups(int[] firstOf) {
      firsts = EqualLines.firsts(firstOf);
      groupOf = new int[firstOf.length];
      nextOfGroup = new int[firsts.length];
      nextAfter = new int[firstOf.length];
      for (int line = firstOf.length - 1; line >= 0; line--) {
        groupOf[line] = Arrays.binarySearch(firsts, firstOf[line]);
        nextAfter[line] = nextOfGroup[groupOf[line]];
        nextOfGroup[groupOf[line]] = line;
      }
    }

    int take(int group) {
      int line = nextOfGroup[group];
      nextOfGroup[group] = nextAfter[line];
      return line;
    }

    /** An infinite cost for staying out becomes a least. */
    FlowNetwork.Side side(double[] slackCosts) {
      int count = firsts.length;
      FlowNetwork.Side side =
          new FlowNetwork.Side(new long[count], new long[count], new double[count]);
      for (int line = 0; line < groupOf.length; line++) {
        side.most[groupOf[line]]++;
        if (slackCosts[line] == Table.FORBIDDEN) {
          side.least[groupOf[line]]++;
        } else {
          side.slackCost[groupOf[line]] = slackCosts[line];
        }
      }
      return side;
    }
  }
}
