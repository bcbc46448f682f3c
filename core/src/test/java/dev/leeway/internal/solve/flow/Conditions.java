package dev.leeway.internal.solve.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import java.util.stream.IntStream;

/** Checks optima and conflicts by their definitions, cell by cell. */
final class Conditions {
  private Conditions() {}

  /** For whole costs. */
  static void assertSameOptimum(Flow expected, Flow flow) {
    assertOptimal(flow, 0);
    assertEquals(total(expected), total(flow));
    assertTrue(flow.network().hasFreeUnits() || expected.pairs().units() == flow.pairs().units());
  }

  static void assertOptimal(Flow flow, double tolerance) {
    FlowNetwork network = flow.network();
    Pairs pairs = flow.pairs();
    for (int row = 0; row < network.rows(); row++) {
      for (int column = 0; column < network.columns(); column++) {
        double cost = network.table().cost(row, column);
        double reduced = cost - flow.columnPotentials()[column] - flow.rowPotential(row);
        long amount = pairs.amount(row, column);
        assertTrue(amount == 0 || (amount > 0 && reduced <= tolerance), "a used cell is dear");
        assertTrue(network.hasAmounts() || amount <= 1, "a cell is used twice");
        boolean open = network.hasAmounts() || amount == 0;
        assertTrue(!open || reduced >= -tolerance, "an open cell is cheap");
      }
      assertLine(network.ofRows(), row, pairs.unitsOf(row), flow.rowGain(row), tolerance);
      assertTrue(network.units() != Units.FILL_ROWS || pairs.unitsOf(row) == network.rowMost(row));
    }
    for (int column = 0; column < network.columns(); column++) {
      long used = pairs.transposed().unitsOf(column);
      assertLine(network.ofColumns(), column, used, flow.columnGain(column), tolerance);
      assertTrue(network.units() != Units.FILL_COLUMNS || used == network.columnMost(column));
    }
    assertTrue(!network.hasFreeUnits() || flow.rowLevel() == flow.columnLevel());
  }

  private static void assertLine(Side side, int line, long used, double gain, double tolerance) {
    assertTrue(Double.isFinite(gain), "a potential is infinite");
    assertTrue(side.least[line] <= used && used <= side.most[line], "a capacity is broken");
    assertTrue(used == side.most[line] || gain >= -tolerance, "a line should take more");
    assertTrue(used == side.least[line] || gain <= tolerance, "a line should take fewer");
  }

  static void assertConflict(FlowNetwork network, Conflict conflict) {
    boolean ofRows = conflict.rowsAreInNeed();
    Side needy = ofRows ? network.ofRows() : network.ofColumns();
    Side other = ofRows ? network.ofColumns() : network.ofRows();
    boolean filled = network.units() == (ofRows ? Units.FILL_ROWS : Units.FILL_COLUMNS);
    int[] cells = new int[other.most.length];
    long needed = 0;
    for (int line : ofRows ? conflict.rows() : conflict.columns()) {
      needed += filled ? needy.most[line] : needy.least[line];
      for (int at = 0; at < cells.length; at++) {
        double cost = network.table().cost(ofRows ? line : at, ofRows ? at : line);
        cells[at] += cost < Table.FORBIDDEN ? 1 : 0;
      }
    }
    int[] partners = IntStream.range(0, cells.length).filter(at -> cells[at] > 0).toArray();
    long offered = 0;
    for (int at : partners) {
      offered += network.hasAmounts() ? other.most[at] : Math.min(other.most[at], cells[at]);
    }
    assertArrayEquals(partners, ofRows ? conflict.columns() : conflict.rows());
    assertEquals(needed, conflict.needed());
    assertEquals(offered, conflict.offered());
    assertTrue(needed > offered);
  }

  /** The total, less what the slack would cost in the empty plan. */
  static double total(Flow flow) {
    FlowNetwork network = flow.network();
    double[] sum = {0};
    flow.pairs()
        .forEach(
            (row, column, amount) -> {
              double saved = network.rowSlackCost(row) + network.columnSlackCost(column);
              sum[0] += (double) amount * (network.table().cost(row, column) - saved);
            });
    return sum[0];
  }
}
