package dev.leeway.spark;

import dev.leeway.Capacity;
import dev.leeway.Cells;
import dev.leeway.Method;
import dev.leeway.Objective;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of the {@code leeway} command, for {@link LeewaySpark}. Immutable. */
public final class SparkOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  // Set only on a fresh copy, before it is handed out.
  String group = "group";
  String row = "row";
  String column = "column";
  String cost = "cost";
  Objective objective = Objective.MINIMIZE;
  Cells cells = Cells.ALL;
  Method method = Method.AUTO;
  boolean radius;
  boolean partial;
  @Nullable Double unassignedCost;
  CapacitySource rowCapacity = CapacitySource.ONE;
  CapacitySource columnCapacity = CapacitySource.ONE;
  boolean amounts;
  int threads = 1;

  private SparkOptions() {}

  /** Minimizing, from the columns group, row, column and cost, with one thread to a task. */
  public static SparkOptions defaults() {
    return new SparkOptions();
  }

  /** The name of the column that tells the problems apart. */
  public SparkOptions withGroupBy(String group) {
    SparkOptions copy = copy();
    copy.group = Objects.requireNonNull(group);
    return copy;
  }

  /** The names of the columns that hold a pair's row, column and cost. */
  public SparkOptions withPairs(String row, String column, String cost) {
    SparkOptions copy = copy();
    copy.row = Objects.requireNonNull(row);
    copy.column = Objects.requireNonNull(column);
    copy.cost = Objects.requireNonNull(cost);
    return copy;
  }

  /** Whether the numbers are costs or gains. */
  public SparkOptions withObjective(Objective objective) {
    SparkOptions copy = copy();
    copy.objective = Objects.requireNonNull(objective);
    return copy;
  }

  /** Which cells {@link LeewaySpark#analyze} lists; all by default. */
  public SparkOptions withCells(Cells cells) {
    SparkOptions copy = copy();
    copy.cells = Objects.requireNonNull(cells);
    return copy;
  }

  /** How margins are found. The plan is the same by either method. */
  public SparkOptions withMethod(Method method) {
    SparkOptions copy = copy();
    copy.method = Objects.requireNonNull(method);
    return copy;
  }

  /** Adds the column {@code radius}: how far all costs may move at once; null if without bound. */
  public SparkOptions withRadius() {
    SparkOptions copy = copy();
    copy.radius = true;
    return copy;
  }

  /**
   * Lets any row stay out, at this cost.
   *
   * @throws IllegalArgumentException if the cost is not finite, or plans are partial
   */
  public SparkOptions withUnassignedCost(double unassignedCost) {
    if (!Double.isFinite(unassignedCost)) {
      throw new IllegalArgumentException("the unassigned cost must be finite");
    }
    SparkOptions copy = copy();
    copy.unassignedCost = unassignedCost;
    return copy.requireOneVariant();
  }

  /**
   * Admits the plans with the most pairs that the forbidden cells permit.
   *
   * @throws IllegalArgumentException if there is an unassigned cost
   */
  public SparkOptions withPartialPlans() {
    SparkOptions copy = copy();
    copy.partial = true;
    return copy.requireOneVariant();
  }

  /** How many pairs every row may be in; at most one by default. */
  public SparkOptions withRowCapacity(Capacity capacity) {
    return withCapacities(CapacitySource.of(capacity), columnCapacity);
  }

  /** The name of the column that holds the most pairs of each row. */
  public SparkOptions withRowCapacities(String most) {
    return withCapacities(CapacitySource.ofColumns(null, most), columnCapacity);
  }

  /** The names of the columns that hold the least and the most pairs of each row. */
  public SparkOptions withRowCapacities(String least, String most) {
    return withCapacities(CapacitySource.ofColumns(least, most), columnCapacity);
  }

  /** How many pairs every column may be in; at most one by default. */
  public SparkOptions withColumnCapacity(Capacity capacity) {
    return withCapacities(rowCapacity, CapacitySource.of(capacity));
  }

  /** As {@link #withRowCapacities(String)}, for the problem's columns. */
  public SparkOptions withColumnCapacities(String most) {
    return withCapacities(rowCapacity, CapacitySource.ofColumns(null, most));
  }

  /** As {@link #withRowCapacities(String, String)}, for the problem's columns. */
  public SparkOptions withColumnCapacities(String least, String most) {
    return withCapacities(rowCapacity, CapacitySource.ofColumns(least, most));
  }

  /** Lets a cell be used many times at its cost per unit, and adds the column {@code amount}. */
  public SparkOptions withAmounts() {
    SparkOptions copy = copy();
    copy.amounts = true;
    return copy;
  }

  SparkOptions withCapacities(CapacitySource rows, CapacitySource columns) {
    SparkOptions copy = copy();
    copy.rowCapacity = rows;
    copy.columnCapacity = columns;
    return copy;
  }

  /** The names of the columns that hold bounds: those of the rows come first. */
  List<String> capacityColumns() {
    return Stream.concat(rowCapacity.columns().stream(), columnCapacity.columns().stream())
        .toList();
  }

  List<String> usedColumns() {
    return Stream.concat(Stream.of(group, row, column, cost), capacityColumns().stream()).toList();
  }

  /**
   * The threads that one task uses for its group. Set {@code spark.task.cpus} to match.
   *
   * @throws IllegalArgumentException if they are fewer than 1
   */
  public SparkOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
    SparkOptions copy = copy();
    copy.threads = threads;
    return copy;
  }

  private SparkOptions requireOneVariant() {
    if (partial && unassignedCost != null) {
      throw new IllegalArgumentException("an unassigned cost and partial plans exclude each other");
    }
    return this;
  }

  private SparkOptions copy() {
    SparkOptions copy = new SparkOptions();
    copy.group = group;
    copy.row = row;
    copy.column = column;
    copy.cost = cost;
    copy.objective = objective;
    copy.cells = cells;
    copy.method = method;
    copy.radius = radius;
    copy.partial = partial;
    copy.unassignedCost = unassignedCost;
    copy.rowCapacity = rowCapacity;
    copy.columnCapacity = columnCapacity;
    copy.amounts = amounts;
    copy.threads = threads;
    return copy;
  }
}
