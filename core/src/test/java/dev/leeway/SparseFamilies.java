package dev.leeway;

import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded lists of pairs: well connected, local, and long and thin. */
enum SparseFamilies {
  RANDOM,
  RANDOM_REAL,
  RANDOM_TIES,
  HEAVY_TAILS,
  SKEWED,
  GRID,
  BAND,
  RING,
  CHAIN;

  /** Each row has a cell of one plan, so there is a plan whenever there are enough columns. */
  Problem problem(int rows, int columns) {
    SplittableRandom random = new SplittableRandom(rows + 7L * columns);
    int[] planted = ArrayTools.shuffle(ArrayTools.range(Math.max(rows, columns)));
    Problem.Builder builder = Problem.builder(Objective.MINIMIZE, rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int column :
          Arrays.stream(reach(row, columns, planted[row], random)).distinct().toArray()) {
        if (column >= 0 && column < columns) {
          builder.allow(row, column, cost(row, column, random));
        }
      }
    }
    return builder.build();
  }

  private int[] reach(int row, int columns, int planted, SplittableRandom random) {
    int width = (int) Math.sqrt(columns);
    return switch (this) {
      case CHAIN -> new int[] {row, row + 1};
      case RING -> new int[] {row, (row + 1) % columns};
      case BAND -> new int[] {row - 3, row - 2, row - 1, row, row + 1, row + 2, row + 3};
      case GRID -> new int[] {row, row - 1, row + 1, row - width, row + width, row + width + 1};
      default -> {
        int[] drawn = random.ints(7, 0, columns).toArray();
        drawn[0] = planted;
        yield drawn;
      }
    };
  }

  private double cost(int row, int column, SplittableRandom random) {
    return switch (this) {
      case RANDOM_REAL, GRID -> random.nextDouble();
      case RANDOM_TIES -> random.nextInt(3);
      case HEAVY_TAILS -> StrictMath.exp(4 * random.nextGaussian());
      case SKEWED -> column + random.nextInt(20);
      case CHAIN -> row == column ? 100 + random.nextInt(100) : random.nextInt(100);
      default -> random.nextInt(10_000);
    };
  }
}
