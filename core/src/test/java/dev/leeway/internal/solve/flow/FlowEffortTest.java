package dev.leeway.internal.solve.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.leeway.internal.cost.Sources;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.cost.point.Norm;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** Networks large enough for the shortcuts, with bounds on the operations that they take. */
class FlowEffortTest {
  private final Random random = new Random(1);

  @Test
  void theSimplexReadsFewRowsOfATallTableTwice() {
    BoxSteps.Outcome outcome = simplex(seats(distances(20_000, 40), 525));
    assertAtMost(40_000, outcome.rowsRead());
    assertAtMost(4_000_000, outcome.work());
  }

  @Test
  void quantitiesDoNotAddWork() {
    Table table = distances(400, 400);
    BoxSteps.Outcome small = simplex(freight(table, 1));
    BoxSteps.Outcome large = simplex(freight(table, 1_000_000));
    assertAtMost(2_000_000, small.work());
    assertEquals(small.work(), large.work());
  }

  @Test
  void rowsThatAllPreferTheSameColumnsAreNotReadOverAndOver() {
    int[] prices = random.ints(600, 0, 1_000_000).toArray();
    Table table = table(600, 600, (row, column) -> prices[column] + random.nextInt(10_000));
    assertAtMost(600 * 15, simplex(freight(table, 1)).rowsRead());
  }

  @Test
  void rowsThatTieOverManyColumnsFillThemInFewRounds() {
    Table alongALine = table(8000, 80, (row, column) -> Math.abs(row - 50.0 * column));
    assertAtMost(8000 * 8, simplex(seats(alongALine, 100)).rowsRead());
  }

  @Test
  void tiesSpreadOverTheColumns() {
    assertAtMost(600 * 6, simplex(freight(table(600, 600, (row, column) -> 0), 1)).rowsRead());
  }

  @Test
  void pointsGiveTheSameAnswerOnAnyNumberOfThreads() {
    Table table = Sources.between(1, Distances.between(points(1500), points(1100), Norm.EUCLIDEAN));
    FlowNetwork network = seats(table, 2);
    Flow alone = solve(network, Workers.ALONE);
    Flow shared = solve(network, new Workers(3, Workers.Listener.NONE));
    Conditions.assertOptimal(alone, 64 * Math.ulp(alone.magnitude()));
    assertEquals(alone.pairs(), shared.pairs());
    assertArrayEquals(alone.columnPotentials(), shared.columnPotentials());
  }

  @Test
  void aSmallChangeTakesLittleWork() {
    Table table = table(2000, 1000, (row, column) -> random.nextInt(100_000));
    Flow earlier = solve(seats(table, 3), Workers.ALONE);
    FlowNetwork changed = seats(table, 3);
    changed.ofColumns().most[earlier.pairs().firstColumn(0)] = 0;
    Repair repair = new Repair(new Quotas(changed), earlier, new int[] {7}, new int[0], 0);
    assertEquals(Repair.Result.OPTIMAL, repair.run(Long.MAX_VALUE));
    Conditions.assertOptimal(repair.flow(), 0);
    assertNotEquals(earlier.pairs(), repair.flow().pairs());
    assertAtMost(10_000, repair.work());
  }

  @Test
  void aLargeChangeGoesToTheSimplexAndMovesFewRows() {
    Table table = distances(8000, 20).map(cost -> Math.rint(cost / 200), Workers.ALONE);
    Flow earlier = solve(seats(table, 430), Workers.ALONE);
    FlowNetwork changed = seats(table, 430);
    changed.ofColumns().most[0] = 0;
    Repair repair = new Repair(new Quotas(changed), earlier, new int[0], new int[0], 0);
    assertEquals(Repair.Result.UNFINISHED, repair.run(1_000_000));
    Flow flow =
        Objects.requireNonNull(
            FlowSolver.resolve(changed, earlier, new int[0], new int[0], Workers.ALONE));
    Flow fresh = solve(changed, Workers.ALONE);
    Conditions.assertSameOptimum(fresh, flow);
    assertAtMost(moves(earlier, fresh) - 1, moves(earlier, flow));
  }

  @Test
  void costsThatKeepChangingStillGiveAPlan() {
    Table table =
        Sources.of(1, 300, 300, (row, column) -> 1, Workers.ALONE)
            .map(cost -> random.nextDouble(), Workers.ALONE);
    FlowNetwork network = freight(table, 1_000_000);
    Flow flow = solve(network, Workers.ALONE);
    for (int line = 0; line < 300; line++) {
      assertEquals(network.rowMost(line), flow.pairs().unitsOf(line));
      assertEquals(network.columnMost(line), flow.pairs().transposed().unitsOf(line));
    }
  }

  @Test
  void progressRisesAndAnInterruptEndsTheWork() {
    FlowNetwork network = freight(distances(300, 300), 1);
    List<Long> reports = new ArrayList<>();
    solve(network, new Workers(1, (stage, done, total) -> reports.add(done)));
    assertEquals(reports.stream().sorted().toList(), reports);
    assertTrue(reports.stream().distinct().count() > 3);
    assertEquals(300, reports.get(reports.size() - 1));
    Workers interrupting =
        new Workers(1, (stage, done, total) -> Thread.currentThread().interrupt());
    assertThrows(CancellationException.class, () -> solve(network, interrupting));
    assertTrue(Thread.interrupted());
  }

  private static long moves(Flow from, Flow to) {
    return Arrays.stream(ArrayTools.range(from.pairs().rows()))
        .filter(row -> from.pairs().firstColumn(row) != to.pairs().firstColumn(row))
        .count();
  }

  private static void assertAtMost(long most, long count) {
    assertTrue(count <= most, count + " exceeds " + most);
  }

  private static Flow solve(FlowNetwork network, Workers workers) {
    return Objects.requireNonNull(FlowSolver.solve(network, workers));
  }

  /** The simplex must get there by itself, since a repair would hide its faults. */
  private static BoxSteps.Outcome simplex(FlowNetwork network) {
    BoxSteps.Outcome outcome =
        Objects.requireNonNull(SampledSimplex.of(new Quotas(network), Workers.ALONE).run());
    assertTrue(outcome.isOptimal());
    Conditions.assertOptimal(outcome.flow(), 0);
    return outcome;
  }

  private static FlowNetwork seats(Table table, int seats) {
    Side rows = RandomNetworks.alike(table.rows(), 0, 1);
    Side columns = RandomNetworks.alike(table.columns(), 0, seats);
    return new FlowNetwork(table, rows, columns, false, Units.FILL_ROWS);
  }

  private static FlowNetwork freight(Table table, long unit) {
    long[] supplies = new Random(2).longs(table.rows(), 1, 1000).map(at -> at * unit).toArray();
    int[] order = ArrayTools.shuffle(ArrayTools.range(supplies.length));
    long[] demands = Arrays.stream(order).mapToLong(row -> supplies[row]).toArray();
    return new FlowNetwork(table, upTo(supplies), upTo(demands), true, Units.FILL_ROWS);
  }

  private static Side upTo(long[] mosts) {
    return new Side(new long[mosts.length], mosts, new double[mosts.length]);
  }

  private double[][] points(int count) {
    double[][] points = new double[count][];
    Arrays.setAll(points, at -> random.doubles(2).toArray());
    return points;
  }

  private Table distances(int rows, int columns) {
    Distances distances = Distances.between(points(rows), points(columns), Norm.EUCLIDEAN);
    return table(rows, columns, (row, column) -> Math.rint(1e4 * distances.cost(row, column)));
  }

  private static Table table(int rows, int columns, Sources.Function function) {
    double[][] costs = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        costs[row][column] = function.cost(row, column);
      }
    }
    return Table.adopt(columns, costs, null);
  }
}
