package dev.leeway.internal.solve.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FlowSolverTest {
  private static final int SCALE = Integer.getInteger("leeway.scale", 1);

  @Test
  void tinyNetworksGetAnOptimumOrAConflict() {
    int solved = 0;
    for (int seed = 0; seed < 4000 * SCALE; seed++) {
      Random random = new Random(seed);
      solved += check(RandomNetworks.any(random, random.nextInt(9), random.nextInt(7))) ? 1 : 0;
    }
    assertTrue(solved > 1000 * SCALE && solved < 3500 * SCALE, "both outcomes occur: " + solved);
  }

  @Test
  void rowsLongerThanTheirListsMatchThePlainSolver() {
    for (int seed = 0; seed < 200 * SCALE; seed++) {
      Random random = new Random(seed);
      check(RandomNetworks.any(random, 15 + random.nextInt(40), 15 + random.nextInt(40)));
    }
  }

  @Test
  void networksThatAreSampledMeetTheOptimalityConditions() {
    for (int seed = 0; seed < 120 * SCALE; seed++) {
      Random random = new Random(seed);
      int rows = seed % 2 == 0 ? 3000 : 130 + random.nextInt(100);
      int columns = seed % 2 == 0 ? 1 + random.nextInt(12) : 130 + random.nextInt(50);
      FlowNetwork network = RandomNetworks.any(random, rows, columns);
      Flow flow = FlowSolver.solve(network, Workers.ALONE);
      if (flow == null) {
        Conditions.assertConflict(network, FlowSolver.conflict(network, Workers.ALONE));
      } else {
        Conditions.assertOptimal(flow, 0);
      }
    }
  }

  @Test
  void oneToOneNetworksMatchThePlainSolverByTheOtherSolvers() {
    for (int seed = 0; seed < 2000 * SCALE; seed++) {
      Random random = new Random(seed);
      int size = seed % 50 == 0 ? 100 : 8;
      int rows = random.nextInt(size);
      int columns = random.nextBoolean() ? rows : random.nextInt(size);
      FlowNetwork network =
          new FlowNetwork(
              RandomNetworks.table(random, rows, columns, 20),
              RandomNetworks.upToOne(random, rows),
              RandomNetworks.upToOne(random, columns),
              random.nextBoolean(),
              Units.values()[random.nextInt(4)]);
      check(network, (Flow) Solved.optimumOf(network, Workers.ALONE));
    }
  }

  @Test
  void inexactCostsGiveTheSameTotalWithinRounding() {
    for (int seed = 0; seed < 300 * SCALE; seed++) {
      Random random = new Random(seed);
      FlowNetwork whole = RandomNetworks.any(random, random.nextInt(60), random.nextInt(40));
      double factor = new double[] {0.1, Math.PI * 1e-200, Math.E * 1e200}[seed % 3];
      Flow exact = FlowSolver.solve(whole, Workers.ALONE);
      Flow flow = FlowSolver.solve(RandomNetworks.scaled(whole, factor), Workers.ALONE);
      assertEquals(exact == null, flow == null);
      if (exact != null && flow != null) {
        Conditions.assertOptimal(flow, 64 * Math.ulp(flow.magnitude()));
        assertEquals(Conditions.total(exact), Conditions.total(exact.withPairs(flow.pairs())));
      }
    }
  }

  @Test
  void hugeCostsThatNoPlanNeedsStayOutOfThePotentials() {
    int spared = 0;
    for (int seed = 0; seed < 600 * SCALE; seed++) {
      Random random = new Random(seed);
      FlowNetwork network = RandomNetworks.any(random, random.nextInt(30), random.nextInt(20));
      Flow without = FlowSolver.solve(network, Workers.ALONE);
      double[][] costs = new double[network.rows()][network.columns()];
      for (int row = 0; row < costs.length; row++) {
        for (int column = 0; column < network.columns(); column++) {
          double huge = random.nextBoolean() ? 1e25 * (1 + random.nextDouble()) : Table.FORBIDDEN;
          costs[row][column] = Math.min(huge, network.table().cost(row, column));
        }
      }
      Table table = Table.adopt(network.columns(), costs, null);
      Flow flow = FlowSolver.solve(RandomNetworks.withTable(network, table), Workers.ALONE);
      if (without != null && flow != null && flow.pairs().units() == without.pairs().units()) {
        Conditions.assertSameOptimum(without, flow);
        assertTrue(flow.magnitude() < 1e9, "seed " + seed + ": " + flow.magnitude());
        spared++;
      }
    }
    assertTrue(spared > 100);
  }

  @Test
  void placesBeyondTheRangeOfALongDoNotOverflow() {
    int rows = 20_000;
    long each = 400_000_000_000_000L;
    double[][] costs = new double[rows][];
    for (int row = 0; row < rows; row++) {
      costs[row] = new double[] {-1 - row, row - 2.0 * rows};
    }
    for (Units units : new Units[] {Units.FREE, Units.MOST, Units.FILL_COLUMNS}) {
      FlowNetwork network =
          new FlowNetwork(
              Table.adopt(2, costs, null),
              RandomNetworks.alike(rows, 0, 2 * each + 1),
              RandomNetworks.alike(2, 0, each),
              true,
              units);
      Flow flow = FlowSolver.solve(network, Workers.ALONE);
      assertNotNull(flow);
      assertEquals(each, flow.pairs().amount(rows - 1, 0));
      assertEquals(each, flow.pairs().amount(0, 1));
      Conditions.assertOptimal(flow, 0);
    }
  }

  @Test
  void aConflictNamesOnlyTheRivalsAndAllTheirPartners() {
    double no = Table.FORBIDDEN;
    double[][] costs = {{1, 1, no, no}, {1, 1, 1, 1}, {1, no, 1, no}, {no, no, no, 1}};
    Side columns = new Side(new long[4], new long[] {1, 0, 0, 9}, new double[4]);
    FlowNetwork network =
        new FlowNetwork(
            Table.adopt(4, costs, null),
            RandomNetworks.alike(4, 0, 1),
            columns,
            false,
            Units.FILL_ROWS);
    Conflict conflict = FlowSolver.conflict(network, Workers.ALONE);
    assertArrayEquals(new int[] {0, 2}, conflict.rows());
    assertArrayEquals(new int[] {0, 1, 2}, conflict.columns());
    assertEquals(2, conflict.needed());
    assertEquals(1, conflict.offered());
  }

  @Test
  void aConflictAmongPopularColumnsLeavesOutTheOtherRows() {
    Random random = new Random(1);
    double[][] costs = new double[600][40];
    for (double[] row : costs) {
      Arrays.fill(row, Table.FORBIDDEN);
      random.doubles(3).forEach(drawn -> row[(int) (40 * Math.pow(drawn, 4))] = 1);
    }
    FlowNetwork network =
        new FlowNetwork(
            Table.adopt(40, costs, null),
            RandomNetworks.alike(600, 0, 1),
            RandomNetworks.alike(40, 0, 15),
            false,
            Units.FILL_ROWS);
    Conflict conflict = FlowSolver.conflict(network, Workers.ALONE);
    Conditions.assertConflict(network, conflict);
    assertArrayEquals(new int[] {0}, conflict.columns());
  }

  private static boolean check(FlowNetwork network) {
    return check(network, FlowSolver.solve(network, Workers.ALONE));
  }

  /** Returns whether there is a plan. */
  private static boolean check(FlowNetwork network, @Nullable Flow flow) {
    Flow plain = PlainFlow.solve(network);
    if (plain == null) {
      assertNull(flow);
      Conditions.assertConflict(network, FlowSolver.conflict(network, Workers.ALONE));
      return false;
    }
    assertNotNull(flow);
    Conditions.assertSameOptimum(plain, flow);
    Conditions.assertOptimal(FlowSolver.withPathPotentials(flow), 0);
    return true;
  }
}
