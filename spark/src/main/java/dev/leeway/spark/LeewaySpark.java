package dev.leeway.spark;

import static org.apache.spark.sql.functions.col;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Solves one assignment problem for each group of a dataset of pairs.
 *
 * <pre>{@code
 * Dataset<Row> cells = LeewaySpark.analyze(pairs, SparkOptions.defaults().withGroupBy("city"));
 * }</pre>
 *
 * <p>The input has a column each for the group, the row, the column and the cost. A pair that is
 * absent, or whose cost is null or NaN, is forbidden. Each group is solved by one task, and nothing
 * is collected on the driver. Results depend on neither partitioning nor the order of the input.
 *
 * <p>Every line of a result starts with its group's {@code group}, {@code status} ("optimal",
 * "infeasible" or "error"), {@code message}, {@code total}, {@code exact} and {@code errorBound}. A
 * group with no cell to list has one line, whose other columns are null. Ids keep their types.
 */
public final class LeewaySpark {
  private LeewaySpark() {}

  /**
   * The best plan of each group: a line with {@code row}, {@code column} and {@code cost} for each
   * assigned cell.
   *
   * @throws IllegalArgumentException if a column is missing or has an unusable type
   */
  public static Dataset<Row> solve(Dataset<Row> pairs, SparkOptions options) {
    return run(pairs, options, false);
  }

  /**
   * The plan and intervals of each group: as {@link #solve}, with a line for each allowed cell and
   * also {@code unique}, {@code assigned}, {@code lower}, {@code upper} and {@code margin}. Null is
   * an unbounded end or an infinite margin.
   *
   * @throws IllegalArgumentException if a column is missing or has an unusable type
   */
  public static Dataset<Row> analyze(Dataset<Row> pairs, SparkOptions options) {
    return run(pairs, options, true);
  }

  /** The job for {@code spark-submit}, which reads and writes Parquet or CSV; see its --help. */
  public static void main(String[] arguments) {
    int status =
        Job.commandLine(new PrintWriter(System.err, true, Charset.defaultCharset()))
            .execute(arguments);
    // Some cluster managers count any call of exit as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static Dataset<Row> run(Dataset<Row> input, SparkOptions options, boolean intervals) {
    PairColumns columns = new PairColumns(input, options);
    Dataset<Row> pairs = columns.select();
    ResultLines lines = new ResultLines(intervals, options.radius, options.amounts);
    StructType key = new StructType().add(pairs.schema().apply("group"));
    return pairs
        .groupBy(col("group"))
        .as(Encoders.row(key), Encoders.row(pairs.schema()))
        .flatMapGroups(
            new GroupSolver(options, lines, columns.hasDecimalCosts()),
            Encoders.row(lines.schema(columns)));
  }
}
