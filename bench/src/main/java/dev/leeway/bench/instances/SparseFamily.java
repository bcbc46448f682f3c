package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Kinds of sparse problems. */
public enum SparseFamily implements Family {
  RANDOM("10 a row, integers 1..10,000"),
  NEAREST("each point's 20 nearest, with an unassigned cost"),
  CHAIN("2 a row, and all are forced to the dearer"),
  BAND("11 about the diagonal"),
  NARROW_BAND("the 7 cells about the diagonal, costs in [1, 2)"),
  SPARE_BAND("the same with one spare column"),
  SCHEDULE("row i may take column j from i to i + 10, at the cost 1 + j − i"),
  SPARE_SCHEDULE("the same with 10 spare columns"),
  FALLBACK("each row ranks 5 columns drawn as n·u³, and has one of its own at 1000");

  private static final int LARGEST_COST = 10_000;
  private static final int RANDOM_CELLS = 10;

  private final String description;

  SparseFamily(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int columns(int n) {
    return switch (this) {
      case SPARE_BAND -> n + 1;
      case SPARE_SCHEDULE -> n + 10;
      case FALLBACK -> 2 * n;
      default -> n;
    };
  }

  @Override
  public Input input(int n, int index) {
    SplittableRandom random = new SplittableRandom((long) label().hashCode() + index);
    return switch (this) {
      case RANDOM -> random(n, random);
      case NEAREST -> NearestNeighbours.generate(n, random);
      case CHAIN -> chain(n, random);
      case BAND -> band(n, 5, 5, (i, j) -> 1 + random.nextInt(LARGEST_COST));
      case NARROW_BAND, SPARE_BAND -> band(n, 3, 3, (i, j) -> 1 + random.nextDouble());
      case SCHEDULE, SPARE_SCHEDULE -> band(n, 0, 10, (i, j) -> 1 + j - i);
      case FALLBACK -> fallback(n, random);
    };
  }

  private static Input random(int n, SplittableRandom random) {
    int[] sure = Draws.permutation(n, random);
    int[] lastRowOf = new int[n];
    Arrays.fill(lastRowOf, -1);
    int[] columns = new int[Math.min(n, RANDOM_CELLS)];
    SparseCosts.Builder builder = new SparseCosts.Builder(n, columns.length);
    for (int row = 0; row < n; row++) {
      int column = sure[row];
      for (int k = 0; k < columns.length; k++) {
        while (lastRowOf[column] == row) {
          column = random.nextInt(n);
        }
        lastRowOf[column] = row;
        columns[k] = column;
      }
      // Sorted, so that no solver finds the permutation at the head of the rows.
      Arrays.sort(columns);
      for (int allowed : columns) {
        builder.add(row, allowed, 1 + random.nextInt(LARGEST_COST));
      }
    }
    return builder.build(n);
  }

  private static Input chain(int n, SplittableRandom random) {
    SparseCosts.Builder builder = new SparseCosts.Builder(n, 2);
    for (int row = 0; row < n; row++) {
      builder.add(row, row, 101 + random.nextInt(100));
      if (row + 1 < n) {
        builder.add(row, row + 1, 1 + random.nextInt(100));
      }
    }
    return builder.build(n);
  }

  private Input band(int n, int before, int after, Tables.CellCost cost) {
    SparseCosts.Builder builder = new SparseCosts.Builder(n, before + 1 + after);
    for (int row = 0; row < n; row++) {
      int last = Math.min(columns(n) - 1, row + after);
      for (int column = Math.max(0, row - before); column <= last; column++) {
        builder.add(row, column, cost.at(row, column));
      }
    }
    return builder.build(columns(n));
  }

  private static Input fallback(int n, SplittableRandom random) {
    SparseCosts.Builder builder = new SparseCosts.Builder(n, 6);
    for (int row = 0; row < n; row++) {
      builder.addRanked(
          row, Math.min(5, n), i -> (int) (n * StrictMath.pow(random.nextDouble(), 3)));
      builder.add(row, n + row, 1000);
    }
    return builder.build(2 * n);
  }
}
