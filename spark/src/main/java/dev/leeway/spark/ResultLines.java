package dev.leeway.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.leeway.Cells;
import dev.leeway.Interval;
import dev.leeway.Solution;
import dev.leeway.Stability;
import dev.leeway.spark.GroupPairs.Gathered;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of a result, and a group's lines in them. */
record ResultLines(boolean intervals, boolean radius, boolean amounts) implements Serializable {
  static final String OPTIMAL = "optimal";
  static final String INFEASIBLE = "infeasible";
  static final String ERROR = "error";

  StructType schema(PairColumns input) {
    StructType schema =
        new StructType()
            .add("group", input.group.dataType())
            .add("status", StringType, false)
            .add("message", StringType)
            .add("total", DoubleType)
            .add("exact", BooleanType)
            .add("errorBound", DoubleType);
    schema = intervals ? schema.add("unique", BooleanType) : schema;
    schema = radius ? schema.add("radius", DoubleType) : schema;
    schema =
        schema
            .add("row", input.row.dataType())
            .add("column", input.column.dataType())
            .add("cost", DoubleType);
    schema =
        intervals
            ? schema
                .add("assigned", BooleanType)
                .add("lower", DoubleType)
                .add("upper", DoubleType)
                .add("margin", DoubleType)
            : schema;
    return amounts ? schema.add("amount", LongType) : schema;
  }

  /** The one line of a group that has no plan. */
  Iterator<Row> failure(@Nullable Object group, String status, @Nullable String message) {
    return List.of(RowFactory.create(start(group, status, message))).iterator();
  }

  /** The lines of a solved group, made a row of the problem at a time as Spark takes them. */
  Iterator<Row> success(Object group, Gathered pairs, Solution solution, Cells cells) {
    Stability stability = intervals ? solution.stability(cells) : null;
    @Nullable Object[] shared = start(group, OPTIMAL, null);
    int at = 3;
    shared[at++] = solution.total();
    shared[at++] = stability == null ? solution.isExact() : stability.isExact();
    shared[at++] = stability == null ? solution.errorBound() : stability.errorBound();
    if (stability != null) {
      shared[at++] = stability.isUnique();
    }
    if (radius) {
      shared[at] = finiteOrNull(solution.radius().value());
    }
    boolean all = intervals && cells == Cells.ALL;
    Iterator<Row> lines =
        IntStream.range(0, pairs.rows().size())
            .boxed()
            .flatMap(
                row ->
                    listedColumns(solution, row, all)
                        .mapToObj(column -> line(shared, pairs, solution, stability, row, column)))
            .iterator();
    return lines.hasNext() ? lines : List.of(RowFactory.create(shared)).iterator();
  }

  private static IntStream listedColumns(Solution solution, int row, boolean all) {
    return Arrays.stream(all ? solution.problem().allowedColumns(row) : solution.columnsOf(row));
  }

  private Row line(
      @Nullable Object[] shared,
      Gathered pairs,
      Solution solution,
      @Nullable Stability stability,
      int row,
      int column) {
    @Nullable Object[] values = shared.clone();
    int at = groupColumns();
    values[at++] = pairs.rows().get(row);
    values[at++] = pairs.columns().get(column);
    values[at++] = pairs.problem().cost(row, column);
    if (stability != null) {
      Interval interval = stability.interval(row, column);
      values[at++] = solution.amount(row, column) > 0;
      values[at++] = finiteOrNull(interval.lower());
      values[at++] = finiteOrNull(interval.upper());
      values[at++] = finiteOrNull(stability.margin(row, column));
    }
    if (amounts) {
      values[at] = solution.amount(row, column);
    }
    return RowFactory.create(values);
  }

  private @Nullable Object[] start(
      @Nullable Object group, String status, @Nullable String message) {
    @Nullable Object[] values =
        new Object[groupColumns() + (intervals ? 7 : 3) + (amounts ? 1 : 0)];
    values[0] = group;
    values[1] = status;
    values[2] = message;
    return values;
  }

  /** How many columns describe the group, before those of the cell. */
  private int groupColumns() {
    return 6 + (intervals ? 1 : 0) + (radius ? 1 : 0);
  }

  private static @Nullable Double finiteOrNull(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
