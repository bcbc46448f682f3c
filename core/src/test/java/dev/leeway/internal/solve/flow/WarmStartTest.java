package dev.leeway.internal.solve.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  private int kept;
  private int moved;

  @Test
  void chainsOfChangesMatchThePlainSolver() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int size = seed % 20 == 0 ? 50 : 7;
      FlowNetwork network = RandomNetworks.any(random, random.nextInt(size), random.nextInt(size));
      Flow flow = FlowSolver.solve(network, Workers.ALONE);
      for (int step = 0; step < 6 && flow != null; step++) {
        flow = change(flow, random);
      }
    }
    assertTrue(kept > 300 && moved > 300, kept + " plans were kept and " + moved + " moved");
  }

  @Test
  void costsThatHaveGoneLeaveNoTraceInThePotentials() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      FlowNetwork network = RandomNetworks.any(random, 1 + random.nextInt(9), random.nextInt(7));
      double factor = seed % 2 == 0 ? 0.1 : 1e30;
      Flow earlier = FlowSolver.solve(RandomNetworks.scaled(network, factor), Workers.ALONE);
      if (earlier != null) {
        int[] rows = ArrayTools.range(network.rows());
        Flow flow = FlowSolver.resolve(network, earlier, rows, new int[0], Workers.ALONE);
        check(network, earlier.pairs(), flow);
        assertNotNull(flow);
        assertTrue(flow.magnitude() < 1e9);
        assertTrue(Arrays.stream(flow.columnPotentials()).allMatch(price -> price % 1 == 0));
      }
    }
  }

  private @Nullable Flow change(Flow earlier, Random random) {
    FlowNetwork old = earlier.network();
    int rows = old.rows() + (random.nextInt(5) == 0 ? 1 : 0);
    int columns = old.columns() + (random.nextInt(5) == 0 ? 1 : 0);
    int[] changedRows = random.ints(random.nextInt(2), 0, rows + 1).filter(r -> r < rows).toArray();
    int[] changedColumns =
        random.ints(random.nextInt(2), 0, columns + 1).filter(c -> c < columns).toArray();
    double[][] costs = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        boolean isNew = row >= old.rows() || column >= old.columns();
        boolean listed =
            Arrays.binarySearch(changedRows, row) >= 0
                || Arrays.binarySearch(changedColumns, column) >= 0;
        double drawn = random.nextInt(6) == 0 ? Table.FORBIDDEN : random.nextInt(9) - 2;
        costs[row][column] =
            isNew || (listed && random.nextBoolean()) ? drawn : old.table().cost(row, column);
      }
    }
    Table table = Table.adopt(columns, costs, null);
    FlowNetwork network =
        new FlowNetwork(
            old.table().isDense() ? table : Tables.toSparse(table),
            changed(old.ofRows(), rows, random),
            changed(old.ofColumns(), columns, random),
            old.hasAmounts(),
            random.nextInt(8) == 0 ? Units.values()[random.nextInt(4)] : old.units());
    Flow flow = FlowSolver.resolve(network, earlier, changedRows, changedColumns, Workers.ALONE);
    check(network, earlier.pairs(), flow);
    return flow;
  }

  private static Side changed(Side old, int lines, Random random) {
    Side side =
        new Side(
            Arrays.copyOf(old.least, lines),
            Arrays.copyOf(old.most, lines),
            Arrays.copyOf(old.slackCost, lines));
    for (int line = 0; line < lines; line++) {
      if (line >= old.most.length || random.nextInt(3 * lines) == 0) {
        side.most[line] = random.nextInt(2 * (int) side.most[line] + 3);
        side.least[line] = random.nextInt((int) side.most[line] / 2 + 1);
        side.slackCost[line] += random.nextInt(3) - 1;
      }
    }
    return side;
  }

  private void check(FlowNetwork network, Pairs earlier, @Nullable Flow flow) {
    Flow plain = PlainFlow.solve(network);
    if (plain == null) {
      assertNull(flow);
      return;
    }
    assertNotNull(flow);
    Conditions.assertSameOptimum(plain, flow);
    Pairs.Builder padded = new Pairs.Builder(network.rows(), network.columns());
    earlier.forEach(padded::add);
    Pairs before = padded.build();
    if (keepsBounds(network, before)
        && (network.hasFreeUnits() || before.units() == plain.pairs().units())
        && Conditions.total(plain.withPairs(before)) == Conditions.total(plain)) {
      assertEquals(before, flow.pairs());
      kept++;
    } else {
      moved++;
    }
  }

  private static boolean keepsBounds(FlowNetwork network, Pairs pairs) {
    return keepsBounds(network.ofRows(), pairs)
        && keepsBounds(network.ofColumns(), pairs.transposed());
  }

  private static boolean keepsBounds(Side side, Pairs pairs) {
    for (int line = 0; line < pairs.rows(); line++) {
      if (pairs.unitsOf(line) < side.least[line] || pairs.unitsOf(line) > side.most[line]) {
        return false;
      }
    }
    return true;
  }
}
