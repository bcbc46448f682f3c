package dev.leeway.bench.instances;

import java.util.SplittableRandom;

/** Kinds of dense cost tables, all to be minimized. A forbidden cell is positive infinity. */
public enum DenseFamily implements Family {
  UNIFORM("doubles in [0, 1)", Tables::uniform),
  INTEGER("integers 1..1000", (n, random) -> Tables.integers(n, 1000, random)),
  GEOMETRIC("distances between random points", Distances::geometric),
  MACHOL_WIEN("i·j", (n, random) -> Tables.fill(n, n, (i, j) -> (i + 1.0) * (j + 1.0))),
  SHIFTED("the two sets side by side", Distances::shifted),
  LOW_RANK("n×3 times 3×n", Tables::lowRank),
  SEPARABLE("1000·(aᵢ + bⱼ) + noise", Tables::separable),
  CLUSTERED("points in 12 clusters", Distances::clustered),
  LINE("points on a line", Distances::line),
  TIES("integers 1..5", (n, random) -> Tables.integers(n, 5, random)),
  WIDE("uniform", Tables::wide),
  SQUARED("squared distances in the unit square, as in optimal transport", Distances::squared),
  OVERLAP("1 − IoU between boxes in two video frames; nearly all cells are 1", Distances::overlap),
  TRACKING("points that moved a little", Distances::tracking),
  LIKENESS("vectors and their noisy copies", Distances::likeness),
  HEAVY_TAILS("log-normal with σ = 4, across some 18 powers of ten", Tables::heavyTails),
  DUMMY_ROWS("geometric, with a quarter of the rows all zero as padding", Distances::dummyRows),
  FORBIDDEN("doubles in [0, 1), with 98% of the cells forbidden", Tables::mostlyForbidden),
  TALL("geometric, eight rows to a column", Distances::tall),
  GATED("geometric, with the filler 100,000 for distances over 0.05", Distances::gated),
  EMBEDDINGS("cosine distances between random vectors of 32 numbers", Distances::embeddings),
  CITY_BLOCKS("Manhattan distances on a 100×100 grid", Distances::cityBlocks),
  PREFERENCES("each row's ranks 1..n of columns that differ in popularity", Tables::preferences),
  DEADLINES("a job's weight times how late a time slot makes it", Tables::deadlines),
  MOSTLY_DUMMY("geometric, with three quarters of the rows all 1,000,000", Distances::mostlyDummy),
  TRIANGLE(
      "uniform on and above the diagonal, forbidden below",
      (n, random) -> Tables.triangle(n, Double.POSITIVE_INFINITY, random)),
  FILLED_TRIANGLE("the same with 10⁹ below", (n, random) -> Tables.triangle(n, 1e9, random)),
  DUMMY_COLUMNS("geometric, with half the columns all 1,000,000", Distances::dummyColumns),
  ROUNDED("geometric, in whole ten-thousandths", (n, random) -> Distances.repeated(n, 1, random)),
  REPEATED("rounded, each line 20 times", (n, random) -> Distances.repeated(n, 20, random));

  private interface Generator {
    double[][] generate(int n, SplittableRandom random);
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The generators hold no state.
  private final Generator generator;

  DenseFamily(String description, Generator generator) {
    this.description = description;
    this.generator = generator;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int rows(int n) {
    return this == TALL ? Tables.ASPECT * n : n;
  }

  @Override
  public int columns(int n) {
    return this == WIDE ? Tables.ASPECT * n : n;
  }

  /** The benchmark's instance whose smaller side is {@code n}. */
  public double[][] generate(int n) {
    return generate(n, 0);
  }

  /** One of many independent instances; index 0 is that of {@link #generate(int)}. */
  public double[][] generate(int n, int index) {
    return generator.generate(n, Draws.seeded(this, index));
  }

  @Override
  public Input input(int n, int index) {
    return Input.of(new Costs.Stored(generate(n, index)));
  }
}
