package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Problems with capacities and whole costs. Seats grow with the rows, and the columns do not. */
public enum CapacityFamily implements Family {
  DEPOTS("distances; 5% spare places"),
  CHOICES("5 ranked choices a row; 6% spare seats"),
  REVIEWS("3 reviewers a paper, 2 to 7 papers each"),
  FREIGHT("amounts up to 1000, random costs"),
  FREIGHT_BY_DISTANCE("the same with distances"),
  FREIGHT_IN_MILLIONS("freight with every quantity multiplied by 10⁶");

  /** The factor between {@link #FREIGHT_IN_MILLIONS} and {@link #FREIGHT}. */
  public static final long MILLION = 1_000_000;

  private static final int SCALE = 10_000;
  private static final int RANKS = 5;
  private static final int TOPICS = 30;

  private final String description;

  CapacityFamily(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int columns(int n) {
    return switch (this) {
      case DEPOTS -> Math.min(100, n);
      case CHOICES -> Math.max(RANKS, Math.min(2000, n / 50));
      case REVIEWS -> Math.max(3, Math.min(1500, n / 2));
      default -> n;
    };
  }

  @Override
  public Input input(int n, int index) {
    SplittableRandom random = Draws.seeded(this == FREIGHT_IN_MILLIONS ? FREIGHT : this, index);
    int columns = columns(n);
    return switch (this) {
      case DEPOTS ->
          Input.of(distances(n, columns, random)).withQuotas(1, 0, seats(n, columns, 105));
      case CHOICES -> choices(n, columns, random).withQuotas(1, 0, seats(n, columns, 106));
      case REVIEWS ->
          reviews(n, columns, random).withQuotas(3, n / columns, seats(n, columns, 350));
      case FREIGHT -> freight(new Costs.Stored(Tables.integers(n, SCALE, random)), 1, random);
      case FREIGHT_BY_DISTANCE -> freight(distances(n, n, random), 1, random);
      case FREIGHT_IN_MILLIONS ->
          freight(new Costs.Stored(Tables.integers(n, SCALE, random)), MILLION, random);
    };
  }

  /** A column's seats, if all together are to be this percentage of the rows. */
  static long seats(int rows, int columns, long percent) {
    return (percent * rows + 100L * columns - 1) / (100L * columns);
  }

  private static Costs distances(int rows, int columns, SplittableRandom random) {
    var points = new Costs.Points(Draws.points(rows, 2, random), Draws.points(columns, 2, random));
    return new Costs.Stored(
        Tables.fill(rows, columns, (i, j) -> Math.rint(SCALE * points.distance(i, j))));
  }

  /** The kth column is drawn with weight 1/√k. */
  private static Input choices(int rows, int columns, SplittableRandom random) {
    double[] upTo = new double[columns];
    Arrays.setAll(upTo, k -> (k == 0 ? 0 : upTo[k - 1]) + 1 / Math.sqrt(k + 1.0));
    IntUnaryOperator draw =
        row -> {
          int place = Arrays.binarySearch(upTo, random.nextDouble() * upTo[columns - 1]);
          return place < 0 ? -place - 1 : place;
        };
    SparseCosts.Builder builder = new SparseCosts.Builder(rows, RANKS);
    for (int row = 0; row < rows; row++) {
      builder.addRanked(row, RANKS, draw);
    }
    return builder.build(columns).withUnassignedCost(20);
  }

  private static Input reviews(int rows, int columns, SplittableRandom random) {
    double[][] papers = Draws.dirichlet(rows, TOPICS, 0.2, random);
    double[][] reviewers = Draws.dirichlet(columns, TOPICS, 0.2, random);
    Tables.CellCost cost = (i, j) -> Math.rint(SCALE * (1 - Tables.dot(papers[i], reviewers[j])));
    return Input.of(new Costs.Stored(Tables.fill(rows, columns, cost)));
  }

  private static Input freight(Costs costs, long unit, SplittableRandom random) {
    long[] supplies = new long[costs.rows()];
    Arrays.setAll(supplies, row -> unit * (1 + random.nextInt(1000)));
    long[] demands =
        Arrays.stream(Draws.permutation(supplies.length, random))
            .mapToLong(row -> supplies[row])
            .toArray();
    return Input.of(costs).with(new Input.Quotas(supplies, 0, demands, true));
  }
}
