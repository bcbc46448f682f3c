package dev.leeway;

import static dev.leeway.Twins.assertSameBest;
import static dev.leeway.Twins.storedCopy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Points against the same distances as a stored table, at sizes that are not stored themselves. */
class PointsTest {
  private final SplittableRandom random = new SplittableRandom(14);

  private Problem between(Clouds cloud, int rows, int columns, Metric metric) {
    return Problem.between(
        cloud.draw(random, rows, 2, 0), cloud.draw(random, columns, 2, 1), metric);
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void costsAreTheTextbookDistances(Metric metric) {
    for (int dimension : metric == Metric.GREAT_CIRCLE ? List.of(2) : List.of(1, 2, 3, 20)) {
      double[][] from = Clouds.UNIFORM.draw(random, 300, dimension, 0);
      double[][] to = Clouds.UNIFORM.draw(random, 260, dimension, 1);
      double[][] expected = Clouds.table(from, to, metric);
      Problem problem = Problem.between(from, to, metric);
      for (int row = 0; row < from.length; row++) {
        for (int column = 0; column < to.length; column++) {
          Agreement.assertWithin("a cost", problem.cost(row, column), expected[row][column], 1e-10);
        }
      }
      assertSameBest(problem, storedCopy(problem));
    }
  }

  @ParameterizedTest
  @EnumSource(Clouds.class)
  void everyMetricSenseAndShapeGivesTheBestPlan(Clouds cloud) {
    int[][] shapes = {{540, 540}, {530, 580}, {620, 520}};
    for (Metric metric : Metric.values()) {
      for (Objective objective : Objective.values()) {
        int[] shape = shapes[random.nextInt(shapes.length)];
        int dimension = metric == Metric.GREAT_CIRCLE ? 2 : random.nextInt(1, 4);
        double[][] from = cloud.draw(random, shape[0], dimension, 0);
        double[][] to = cloud.draw(random, shape[1], dimension, 1);
        Problem problem = Problem.between(objective, from, to, metric);
        assertSameBest(problem, storedCopy(problem));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Clouds.class)
  void variantsAndRulesWork(Clouds cloud) {
    List<UnaryOperator<Problem>> rules =
        List.of(
            problem -> problem.withUnassignedCost(12.5).withDecimalCosts(),
            problem -> problem.withLimit(3).withUnassignedCost(1e9),
            problem -> problem.withLimit(30).withPartialPlans(),
            problem ->
                problem
                    .withForbidden(0, 0)
                    .withLimit(50)
                    .withUnassignedCost(40.1)
                    .withDecimalCosts(),
            problem -> problem.withForbidden(3, 4).withRequired(5, 6),
            problem -> problem.withRowCapacity(Capacity.atMost(2)));
    for (UnaryOperator<Problem> rule : rules) {
      Metric metric = random.nextBoolean() ? Metric.EUCLIDEAN : Metric.MANHATTAN;
      Problem problem = between(cloud, random.nextInt(260, 300), 280, metric);
      assertSameBest(rule.apply(problem), rule.apply(storedCopy(problem)));
    }
  }

  @ParameterizedTest
  @EnumSource(Clouds.class)
  void marginsRankingAndRadiusAreThoseOfTheStoredTable(Clouds cloud) {
    Problem problem = between(cloud, 270, 280, Metric.EUCLIDEAN);
    Solution actual = problem.solve();
    Solution expected = storedCopy(problem).solve();
    Twins.assertSameMargins(actual, expected);
    assertThat(actual.radius().value()).isCloseTo(expected.radius().value(), within(1e-8));
    assertThat(actual.ranking().limit(8).mapToDouble(Plan::total).toArray())
        .containsExactly(
            expected.ranking().limit(8).mapToDouble(Plan::total).toArray(), within(1e-8));
  }

  @Test
  void theReoptimizerEditsPoints() {
    for (int rows : new int[] {280, 300, 320}) {
      Problem problem = between(Clouds.UNIFORM, rows, 300, Metric.EUCLIDEAN);
      Twins.assertSameUnderEdits(problem, storedCopy(problem), random);
    }
  }

  @Test
  void wholeDistancesAreExact() {
    Problem problem = between(Clouds.GRID, 300, 300, Metric.MANHATTAN);
    assertThat(problem.solve().isExact()).isTrue();
    assertThat(problem.withUnassignedCost(2.3).withDecimalCosts().solve().isExact()).isTrue();
    assertThat(between(Clouds.GRID, 300, 300, Metric.EUCLIDEAN).solve().isExact()).isFalse();
  }

  @Test
  void thePlanIsTheSameOnAnyNumberOfThreads() {
    Problem problem = between(Clouds.GRID, 2000, 2000, Metric.MANHATTAN);
    assertThat(problem.solve(Options.defaults().withThreads(3)).toArray())
        .isEqualTo(problem.solve(Options.defaults().withThreads(1)).toArray());
  }

  /** On a line, squared distances are least when both sides are paired in their order. */
  @Test
  void pointsOnALineArePairedInOrder() {
    double[][] from = Clouds.UNIFORM.draw(random, 3000, 1, 0);
    double[][] to = Clouds.UNIFORM.draw(random, 3000, 1, 1);
    double[] left = Arrays.stream(from).mapToDouble(point -> point[0]).sorted().toArray();
    double[] right = Arrays.stream(to).mapToDouble(point -> point[0]).sorted().toArray();
    double best =
        IntStream.range(0, 3000).mapToDouble(at -> Math.pow(left[at] - right[at], 2)).sum();
    assertThat(Problem.between(from, to, Metric.SQUARED).solve().total())
        .isCloseTo(best, within(1e-8));
  }

  /** So many are solved in the order of their trees. */
  @Test
  void thousandsOfPointsGetAPlanThatIsProvedOverAllPairs() {
    Problem problem = between(Clouds.UNIFORM, 8300, 8200, Metric.SQUARED);
    Solution solution = problem.withUnassignedCosts(random.doubles(8300, 50, 60).toArray()).solve();
    assertThat(solution.errorBound()).isLessThan(1e-6);
    assertThat(Certificate.verify(solution)).isTrue();
  }

  /** The table would take 20 GB. */
  @Test
  void aLimitMakesManyPointsASparseProblem() {
    double[][] from = new double[50_000][];
    double[][] to = new double[from.length][];
    Arrays.setAll(from, at -> new double[] {at % 250, at / 250});
    Arrays.setAll(to, at -> new double[] {at % 250 + 0.25, at / 250});
    Problem near = Problem.between(from, to, Metric.EUCLIDEAN).withLimit(0.75);
    assertThat(near.allowedCells()).isEqualTo(200 * (250 + 249));
    assertThat(near.solve().total()).isEqualTo(0.25 * from.length);
    assertThatThrownBy(near.withLimit(0.2)::solve).isInstanceOf(InfeasibleException.class);
  }

  /** Each row has hundreds of cells within the limit, which are too many to store. */
  @Test
  void aWideLimitLeavesTheMostPairsThatTheStoredTableHas() {
    for (Clouds cloud : List.of(Clouds.UNIFORM, Clouds.SHIFTED)) {
      Problem problem = between(cloud, 1200, 1200, Metric.EUCLIDEAN);
      Problem limited = problem.withLimit(32).withPartialPlans();
      assertThat(limited.model().table().hasTree()).isTrue();
      assertSameBest(limited, storedCopy(problem).withLimit(32).withPartialPlans());
    }
  }

  @Test
  void identicalPointsKeepTheirOrder() {
    double[][] points = new double[20_000][];
    Arrays.fill(points, new double[] {3, 4});
    Solution solution = Problem.between(points, points, Metric.EUCLIDEAN).solve();
    assertThat(solution.toArray()).isEqualTo(IntStream.range(0, points.length).toArray());
    assertThat(solution.total()).isZero();
  }

  @Test
  void thePolesAndTheDateLineAreOrdinaryPlaces() {
    double[][] from = {{90, 0}, {-90, 45}, {10, 180}, {0, 179.5}, {0, 0}, {20, 350}};
    double[][] to = {{90, 120}, {-90, -170}, {10, -180}, {0, -179.5}, {0, 180}, {20, -10}};
    Problem problem = Problem.between(from, to, Metric.GREAT_CIRCLE);
    double degree = 6371.0088 * Math.PI / 180;
    assertThat(IntStream.of(0, 1, 2, 5).mapToDouble(at -> problem.cost(at, at))).containsOnly(0.0);
    assertThat(problem.cost(3, 3)).isCloseTo(degree, within(1e-9));
    assertThat(problem.cost(4, 4)).isCloseTo(180 * degree, within(1e-9));
    assertThat(problem.cost(0, 1)).isCloseTo(180 * degree, within(1e-9));
  }

  @Test
  void pointsAllOverTheGlobeGetTheBestPlan() {
    double[][][] sides = new double[2][700][];
    for (double[][] side : sides) {
      Arrays.setAll(side, at -> new double[] {random.nextInt(-90, 91), random.nextInt(-180, 181)});
    }
    for (Objective objective : Objective.values()) {
      Problem problem = Problem.between(objective, sides[0], sides[1], Metric.GREAT_CIRCLE);
      assertSameBest(problem, storedCopy(problem));
    }
  }

  @Test
  void eitherSideMayBeEmptyAndThePointsAreCopied() {
    double[][] points = Clouds.UNIFORM.draw(random, 300, 2, 0);
    assertThat(Problem.between(new double[0][], points, Metric.COSINE).solve().total()).isZero();
    assertThat(Problem.between(points, new double[0][], Metric.SQUARED).solve().pairs()).isZero();
    Problem problem = Problem.between(points, points, Metric.SQUARED);
    points[7][0] = Double.NaN;
    assertThat(problem.cost(7, 7)).isZero();
  }

  @Test
  void badPointsAreNamed() {
    double[] good = {1, 2};
    assertRefused(
        good,
        new double[] {123, 45},
        Metric.GREAT_CIRCLE,
        "column 1 has the latitude 123.0",
        "swapped");
    assertRefused(
        new double[] {1, 400}, good, Metric.GREAT_CIRCLE, "row 1 has the longitude 400.0");
    assertRefused(
        good,
        new double[] {1, 2, 3},
        Metric.GREAT_CIRCLE,
        "column 1",
        "a latitude and a longitude");
    assertRefused(good, new double[] {1}, Metric.EUCLIDEAN, "column 1 has 1 coordinate,", "has 2");
    assertRefused(new double[0], good, Metric.EUCLIDEAN, "row 1 has no coordinates");
    assertRefused(
        good, new double[] {1, Double.NaN}, Metric.MANHATTAN, "column 1 has NaN as coordinate 1");
    assertRefused(new double[] {0, 0}, good, Metric.COSINE, "row 1 is all zeros");
    assertRefused(good, new double[] {1e200, 0}, Metric.SQUARED, "overflow");
  }

  private static void assertRefused(double[] row, double[] column, Metric metric, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Problem.between(
                    new double[][] {{5, 5}, row}, new double[][] {{5, 5}, column}, metric))
        .withMessageContainingAll(words);
  }
}
