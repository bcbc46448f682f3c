package dev.leeway.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Clouds;
import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.cost.point.Norm;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The k-d tree, through every kind of view, against reading each cell. */
class ReducedCostsTest {
  private static final int SIZE = 600;

  private final SplittableRandom random = new SplittableRandom(3);

  private Table points(Clouds cloud, Norm norm, double sign, int size) {
    int dimension = norm == Norm.GREAT_CIRCLE ? 2 : random.nextInt(2, 4);
    double[][] from = cloud.draw(random, size, dimension, 0);
    return Sources.between(
        sign, Distances.between(from, cloud.draw(random, size, dimension, 1), norm));
  }

  private static List<Table> views(Table table) {
    TableEditor editor = new TableEditor(table);
    for (int line = 0; line < SIZE; line += 2) {
      editor.set(line, line, Table.FORBIDDEN);
      editor.set(line, (7 * line + 1) % SIZE, line % 3 == 0 ? -table.largest() : table.largest());
    }
    Table edited = editor.extract(ArrayTools.range(SIZE), ArrayTools.range(SIZE));
    return List.of(
        table,
        Tables.transpose(edited.scaled(10)),
        Tables.transpose(Tables.filter(edited, (row, column) -> (row + 2 * column) % 3 > 0)),
        Tables.atMost(table, table.cost(0, 0), Workers.ALONE),
        Tables.atMost(edited, table.cost(0, 0), Workers.ALONE).scaled(0.5));
  }

  /** One row's costs make potentials under which that row ties everywhere, and others nearly. */
  private double[] potentials(Table table, Table points) {
    double[] potentials = points.entries(random.nextInt(SIZE)).clone();
    double noise = random.nextBoolean() ? 0 : table.largest() / 100;
    boolean hides = random.nextInt(3) == 0;
    Arrays.setAll(
        potentials,
        column ->
            hides && column % 50 == 0
                ? Double.NEGATIVE_INFINITY
                : potentials[column] + noise * random.nextDouble());
    return potentials;
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void everyQueryFindsWhatReadingTheRowDoes(Norm norm) {
    for (Clouds cloud : Clouds.values()) {
      Table points = points(cloud, norm, random.nextInt(4) == 0 ? -1 : 1, SIZE);
      assertThat(points.hasTree()).isTrue();
      for (Table table : views(points)) {
        double[] potentials = potentials(table, points);
        ReducedCosts costs = table.reducedBy(potentials);
        for (int row = 0; row < SIZE; row += 23) {
          assertQueries(table, costs, row, potentials);
          potentials[random.nextInt(SIZE)] -= table.largest() / 10;
        }
      }
    }
  }

  @Test
  void listsFollowARiseThatTheyAreToldOf() {
    Table table = points(Clouds.UNIFORM, Norm.EUCLIDEAN, 1, SIZE);
    double[] potentials = potentials(table, table);
    Shortlists lists = Shortlists.scan(table, potentials, Workers.ALONE);
    for (int row = 0; row < SIZE; row += 7) {
      int column = random.nextInt(SIZE);
      potentials[column] = random.nextDouble(200, 300);
      lists.cellChanged(row, column, potentials[column]);
      assertQueries(table, lists.reducedBy(potentials), row, potentials);
    }
  }

  private void assertQueries(Table table, ReducedCosts costs, int row, double[] potentials) {
    double[] cells =
        IntStream.range(0, SIZE).mapToDouble(column -> table.cost(row, column)).toArray();
    assertThat(Tables.spread(table, row)).isEqualTo(cells);
    double[] reduced =
        IntStream.range(0, SIZE).mapToDouble(at -> cells[at] - potentials[at]).toArray();
    double[] sorted = Arrays.stream(reduced).sorted().toArray();
    assertThat(costs.least(row) + 0.0).isEqualTo(sorted[0] + 0.0);

    int count = random.nextInt(1, 60);
    WeightedList found = new WeightedList();
    costs.atMost(row, sorted[count], found);
    assertThat(columnsOf(found, cells))
        .isEqualTo(
            IntStream.range(0, SIZE)
                .filter(
                    column -> reduced[column] <= sorted[count] && reduced[column] < Table.FORBIDDEN)
                .toArray());

    assertThat(costs.cheapest(row, count, found)).isLessThanOrEqualTo(sorted[count]);
    assertThat(
            Arrays.stream(columnsOf(found, cells))
                .mapToDouble(at -> reduced[at])
                .sorted()
                .toArray())
        .isEqualTo(Arrays.stream(sorted).limit(count).filter(Double::isFinite).toArray());
  }

  private static int[] columnsOf(WeightedList found, double[] cells) {
    assertThat(IntStream.range(0, found.size()))
        .allMatch(at -> found.weight(at) == cells[found.node(at)]);
    return IntStream.range(0, found.size()).map(found::node).sorted().distinct().toArray();
  }

  /** The potentials are those that move a cloud sideways, which no box alone could rule out. */
  @Test
  void aSearchLooksAtFewOfThePoints() {
    int size = 40_000;
    double[][] from = Clouds.SHIFTED.draw(random, size, 2, 0);
    double[][] to = Clouds.SHIFTED.draw(random, size, 2, 1);
    Table table = Sources.between(1, Distances.between(from, to, Norm.SQUARED));
    ReducedCosts costs =
        table.reducedBy(Arrays.stream(to).mapToDouble(point -> 90 * point[0]).toArray());
    long work =
        IntStream.range(0, 100).mapToLong(row -> costs.select(row, new Selection(16))).sum();
    assertThat(work / 100).isLessThan(size / 25);
  }
}
