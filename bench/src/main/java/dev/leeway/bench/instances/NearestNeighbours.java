package dev.leeway.bench.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Pairs each random point with its nearest points of a second set. Distances are whole thousandths
 * of the points' spacing, 1/√n, so that costs look alike at every size.
 */
final class NearestNeighbours {
  private static final int NEIGHBOURS = 20;
  private static final int SPACING = 1000;

  /** A little beyond the usual distance of the last neighbour, which is 2.5 spacings. */
  private static final int UNASSIGNED_COST = 3 * SPACING;

  private final double[][] points;
  private final int side;
  private final List<List<Integer>> squares = new ArrayList<>();

  private NearestNeighbours(double[][] points) {
    this.points = points;
    this.side = Math.max(1, (int) Math.sqrt(points.length));
    for (int square = 0; square < side * side; square++) {
      squares.add(new ArrayList<>());
    }
    for (int point = 0; point < points.length; point++) {
      squares.get(onGrid(points[point][0]) * side + onGrid(points[point][1])).add(point);
    }
  }

  static Input generate(int n, SplittableRandom random) {
    double[][] rows = Draws.points(n, 2, random);
    NearestNeighbours columns = new NearestNeighbours(Draws.points(n, 2, random));
    int count = Math.min(n, NEIGHBOURS);
    SparseCosts.Builder builder = new SparseCosts.Builder(n, count);
    for (int row = 0; row < n; row++) {
      for (int column : columns.nearest(rows[row], count)) {
        builder.add(row, column, columns.cost(rows[row], column));
      }
    }
    return builder.build(n).withUnassignedCost(UNASSIGNED_COST);
  }

  private int[] nearest(double[] from, int count) {
    for (int reach = 3; ; reach++) {
      long[] costThenPoint = within(from, reach);
      if (costThenPoint.length >= count) {
        Arrays.sort(costThenPoint);
        return Arrays.stream(costThenPoint, 0, count).mapToInt(key -> (int) key).sorted().toArray();
      }
    }
  }

  /** All points at most {@code reach} spacings away. A grid square is at least a spacing wide. */
  private long[] within(double[] from, int reach) {
    LongStream.Builder found = LongStream.builder();
    int x = onGrid(from[0]);
    int y = onGrid(from[1]);
    for (int i = Math.max(0, x - reach); i <= Math.min(side - 1, x + reach); i++) {
      for (int j = Math.max(0, y - reach); j <= Math.min(side - 1, y + reach); j++) {
        for (int point : squares.get(i * side + j)) {
          int cost = cost(from, point);
          if (cost <= reach * SPACING) {
            found.add(((long) cost << 32) | point);
          }
        }
      }
    }
    return found.build().toArray();
  }

  private int cost(double[] from, int point) {
    return 1 + (int) (Distances.distance(from, points[point]) * Math.sqrt(points.length) * SPACING);
  }

  private int onGrid(double coordinate) {
    return Math.min(side - 1, (int) (coordinate * side));
  }
}
