package dev.leeway;

import static dev.leeway.Objective.MAXIMIZE;
import static dev.leeway.Objective.MINIMIZE;
import static dev.leeway.Twins.assertSameBest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions and wrapped arrays against the same costs as a stored table. */
class SourcesTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  private final SplittableRandom random = new SplittableRandom(12);

  private static double[][] table(int rows, int columns, DoubleSupplier cell) {
    double[][] costs = new double[rows][columns];
    Arrays.stream(costs).forEach(row -> Arrays.setAll(row, column -> cell.getAsDouble()));
    return costs;
  }

  private double[][] distances(int size) {
    return Clouds.table(
        Clouds.UNIFORM.draw(random, size, 2, 0),
        Clouds.UNIFORM.draw(random, size, 2, 1),
        Metric.EUCLIDEAN);
  }

  /** The flat array has NaN wherever it has no cell. */
  private static List<Problem> sources(Objective objective, double[][] costs) {
    int columns = costs[0].length;
    double[] flat = new double[5 + costs.length * (columns + 3)];
    Arrays.fill(flat, Double.NaN);
    for (int row = 0; row < costs.length; row++) {
      System.arraycopy(costs[row], 0, flat, 5 + row * (columns + 3), columns);
    }
    return List.of(
        Problem.of(objective, costs.length, columns, (row, column) -> costs[row][column]),
        Problem.wrap(objective, costs),
        Problem.wrap(objective, costs.length, columns, flat, 5, columns + 3));
  }

  @ParameterizedTest
  @CsvSource({
    "MINIMIZE, 7, 9",
    "MAXIMIZE, 9, 7",
    "MINIMIZE, 270, 270",
    "MAXIMIZE, 270, 270",
    "MINIMIZE, 330, 210",
    "MAXIMIZE, 330, 210",
    "MINIMIZE, 70, 1000"
  })
  void everySourceAgreesWithTheStoredTable(Objective objective, int rows, int columns) {
    double forbidden = objective.forbidden();
    double filler = Math.copySign(1e15, forbidden);
    agree(objective, table(rows, columns, random::nextDouble), problem -> problem);
    agree(
        objective,
        table(rows, columns, () -> random.nextInt(4)),
        problem -> problem.withForbidden(1, 1));
    agree(
        objective,
        table(rows, columns, () -> random.nextInt(999) / 10.0),
        Problem::withDecimalCosts);
    agree(
        objective,
        table(rows, columns, () -> random.nextInt(80) > 0 ? filler : random.nextInt(99)),
        problem -> problem);
    for (int share : new int[] {3, 100}) {
      double[][] gaps =
          table(rows, columns, () -> random.nextInt(share) > 0 ? forbidden : random.nextInt(99));
      agree(objective, gaps, Problem::withPartialPlans);
      agree(objective, gaps, problem -> problem.withLimit(50).withUnassignedCost(60));
    }
  }

  private static void agree(Objective objective, double[][] costs, UnaryOperator<Problem> rule) {
    Problem stored = rule.apply(Problem.of(objective, costs, ONE_THREAD));
    Solution expected = stored.solve();
    for (Problem source : sources(objective, costs)) {
      Problem problem = rule.apply(source);
      Solution actual = assertSameBest(problem, stored);
      assertThat(actual.isExact()).isEqualTo(expected.isExact());
      assertThat(problem.solve(ONE_THREAD).toArray()).isEqualTo(actual.toArray());
      Twins.assertSameMargins(actual, expected);
    }
  }

  @Test
  void theReoptimizerEditsEverySourceAndNeverWritesToIt() {
    double[][] costs = distances(280);
    double[][] before = Arrays.stream(costs).map(double[]::clone).toArray(double[][]::new);
    for (Objective objective : Objective.values()) {
      for (Problem source : sources(objective, costs)) {
        Twins.assertSameUnderEdits(source, Problem.of(objective, costs, ONE_THREAD), random);
      }
    }
    assertThat(costs).isDeepEqualTo(before);
  }

  /** Most rows have a column of their own, so a wrapped table starts with brief lists. */
  @Test
  void trackedPointsAgreeWithTheStoredTable() {
    double[][] before = Clouds.UNIFORM.draw(random, 600, 2, 0);
    double[][] after = new double[before.length][];
    Arrays.setAll(
        after,
        at ->
            Arrays.stream(before[at * 7 % 600]).map(x -> x + random.nextGaussian() / 3).toArray());
    double[][] costs = Clouds.table(before, after, Metric.EUCLIDEAN);
    Solution wrapped = Problem.wrap(MINIMIZE, costs).solve();
    Solution stored = Problem.minimize(costs).solve();
    assertThat(wrapped.toArray()).isEqualTo(stored.toArray());
    Stability near = wrapped.stabilityWithin(6);
    Stability expected = stored.stabilityWithin(6);
    for (int row = 0; row < costs.length; row++) {
      assertThat(near.columns(row)).isEqualTo(expected.columns(row));
    }
    assertThat(Certificate.verify(wrapped)).isTrue();
    Twins.assertSameMargins(wrapped, stored);
  }

  @Test
  void aFunctionIsReadAFewTimesOver() {
    double[][] costs = distances(1500);
    AtomicLong calls = new AtomicLong();
    CostFunction counted =
        (row, column) -> {
          calls.setPlain(calls.getPlain() + 1);
          return costs[row][column];
        };
    Problem.of(MINIMIZE, 1500, 1500, counted, ONE_THREAD).solve(ONE_THREAD);
    assertThat(calls.get()).isBetween(2 * 1500L * 1500, 8 * 1500L * 1500);
  }

  @Test
  void floatsAndOptionsGiveTheSameProblem() {
    float[][] floats = {{0.1f, 2}, {3, Float.POSITIVE_INFINITY}};
    assertThat(Problem.minimize(floats).cost(0, 0)).isEqualTo((double) 0.1f);
    assertThat(Problem.minimize(floats).solve().total()).isEqualTo(5);
    assertThat(
            List.of(
                Problem.maximize(new float[][] {{1, 2}, {4, 3}}),
                Problem.of(MAXIMIZE, new int[][] {{1, 2}, {4, 3}}, ONE_THREAD),
                Problem.of(MAXIMIZE, new long[][] {{1, 2}, {4, 3}}, ONE_THREAD),
                Problem.of(MAXIMIZE, 2, 2, new double[] {1, 2, 4, 3}, ONE_THREAD)))
        .allMatch(problem -> problem.solve().total() == 6);
  }

  @Test
  void oneBufferServesFramesOfAnyShape() {
    double[] buffer = {9, 4, 1, 2, 8};
    assertThat(Problem.wrap(MINIMIZE, 2, 2, buffer, 1, 2).solve().total()).isEqualTo(3);
    Problem noRows = Problem.wrap(MINIMIZE, 0, 40, buffer, 0, 40);
    assertThat(noRows.columns()).isEqualTo(40);
    assertThat(noRows.solve().rowOf(39)).isEqualTo(-1);
    assertThat(Problem.wrap(MAXIMIZE, 3, 0, new double[0], 0, 8).solve().toArray())
        .containsOnly(-1);
    assertThat(Problem.wrap(MAXIMIZE, new double[0][]).solve().total()).isZero();
    assertThat(Problem.of(MINIMIZE, 0, 5, (row, column) -> 1).solve().total()).isZero();
  }

  @Test
  void aLayoutOutsideTheArrayIsRefused() {
    double[] buffer = new double[10];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(MINIMIZE, 3, 3, buffer, 0, 4))
        .withMessageContainingAll("row 2, column 2", "index 10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(MINIMIZE, 3, 3, buffer, 0, Integer.MAX_VALUE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(MINIMIZE, 2, 3, buffer, 0, 2))
        .withMessageContaining("stride of 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(MINIMIZE, 1, 1, buffer, -1, 1))
        .withMessageContaining("offset");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(MINIMIZE, new double[][] {{1, 2}, {1}}))
        .withMessageContaining("row 1, column 1");
  }

  @ParameterizedTest
  @CsvSource({
    "MINIMIZE, 9, 9, NaN",
    "MINIMIZE, 400, 400, -Infinity",
    "MAXIMIZE, 500, 300, NaN",
    "MAXIMIZE, 300, 500, Infinity"
  })
  void theFirstBadCostIsNamed(Objective objective, int rows, int columns, double bad) {
    double[][] costs = table(rows, columns, random::nextDouble);
    costs[5][3] = bad;
    costs[rows - 1][0] = bad;
    String message = "row 5, column 3 is " + bad;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.wrap(objective, costs))
        .withMessageContaining(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(objective, rows, columns, (row, column) -> costs[row][column]))
        .withMessageContaining(message);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Exception> double throwUndeclared(Exception thrown) throws T {
    throw (T) thrown;
  }

  @Test
  void aFunctionThatThrowsIsNamedWithItsCause() {
    for (Exception cause : List.of(new ArithmeticException("no"), new IOException("gone"))) {
      CostFunction failing =
          (row, column) -> row >= 300 && column == 2 ? throwUndeclared(cause) : 1;
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Problem.of(MINIMIZE, 600, 600, failing, ONE_THREAD.withThreads(3)))
          .withMessageContaining("row 300, column 2")
          .withCause(cause);
    }
  }

  @Test
  void aFunctionThatChangesItsAnswersIsRefused() {
    double[][] costs = distances(900);
    CostFunction noisy =
        (row, column) -> costs[row][column] + ThreadLocalRandom.current().nextDouble();
    assertThatIllegalStateException()
        .isThrownBy(() -> Problem.of(MINIMIZE, 900, 900, noisy).solve())
        .withMessageContaining("changed its answers");
    AtomicBoolean broken = new AtomicBoolean();
    Problem problem =
        Problem.of(
            MINIMIZE,
            900,
            800,
            (row, column) -> broken.get() && row == 4 ? Double.NaN : costs[row][column]);
    broken.set(true);
    assertThatIllegalArgumentException()
        .isThrownBy(problem::solve)
        .withMessageContaining("row 4, column 0 is NaN");
  }

  /** A sweep reads single cells, and would follow falling costs for ever. */
  @Test
  void aFunctionThatStartsToDriftAfterTheSolveIsRefused() {
    double[][] costs = distances(300);
    AtomicBoolean drifts = new AtomicBoolean();
    AtomicLong calls = new AtomicLong();
    CostFunction function =
        (row, column) -> costs[row][column] - (drifts.get() ? calls.incrementAndGet() * 1e-6 : 0);
    Solution solution = Problem.of(MINIMIZE, 300, 300, function).solve();
    drifts.set(true);
    assertThatIllegalStateException()
        .isThrownBy(() -> solution.sweep(Direction.ofRow(0), 1))
        .withMessageContaining("changed its answers");
  }

  @Test
  void withOneThreadOnlyTheCallerCallsTheFunction() {
    double[][] costs = distances(400);
    Set<Thread> callers = ConcurrentHashMap.newKeySet();
    CostFunction noting =
        (row, column) -> {
          callers.add(Thread.currentThread());
          return costs[row][column];
        };
    Problem.of(MINIMIZE, 400, 400, noting, ONE_THREAD).solve(ONE_THREAD).stability();
    assertThat(callers).containsExactly(Thread.currentThread());
  }

  @Test
  void checkingReportsProgressAndCanBeInterrupted() {
    List<String> stages = new ArrayList<>();
    Options interrupting =
        ONE_THREAD.withProgress(
            (stage, done, total) -> {
              stages.add(stage + " of " + total);
              Thread.currentThread().interrupt();
            });
    assertThatThrownBy(() -> Problem.of(MINIMIZE, 5000, 5000, (row, column) -> 1, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stages).containsExactly("checking of 5000");
  }
}
