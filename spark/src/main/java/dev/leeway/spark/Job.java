package dev.leeway.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;

import dev.leeway.Cells;
import dev.leeway.Method;
import dev.leeway.Objective;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's command line. */
@Command(
    name = "leeway-spark",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Solves one assignment problem for each group in a list of pairs, on Spark.",
    footer = {
      "%nExample:",
      "  leeway-spark analyze pairs.parquet -o intervals.parquet --group-by city",
      "%nExit status: 0 solved, 1 internal fault, 2 bad usage, input or group,",
      "3 an infeasible group. The other groups are written all the same."
    })
final class Job implements Callable<Integer> {
  private static final int FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int INFEASIBLE = 3;

  enum Task {
    SOLVE,
    ANALYZE
  }

  @Parameters(
      index = "0",
      paramLabel = "solve|analyze",
      description = "The plans, or the plans and their intervals.")
  Task task = Task.SOLVE;

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file or a folder of pairs.")
  String input = "";

  @Option(names = "-o", required = true, paramLabel = "OUT", description = "A new folder.")
  String output = "";

  @Option(
      names = "--input-format",
      paramLabel = "csv|parquet",
      description = "By default CSV if the name ends in .csv or .csv.gz, and else Parquet.")
  @Nullable FileFormat inputFormat;

  @Option(names = "--format", paramLabel = "csv|parquet", description = "Likewise for the output.")
  @Nullable FileFormat outputFormat;

  @Option(
      names = "--group-by",
      paramLabel = "COLUMN",
      description = "The column that tells the problems apart; group by default.")
  String group = "group";

  @Option(
      names = "--pairs",
      paramLabel = "ROW,COLUMN,COST",
      description = "The other three headings; row,column,cost by default.")
  String pairs = "row,column,cost";

  @Option(names = "--maximize", description = "The numbers are gains.")
  boolean maximize;

  @Option(names = "--cells", paramLabel = "all|assigned", description = "Which intervals to list.")
  Cells cells = Cells.ALL;

  @Option(names = "--method", paramLabel = "auto|reoptimize", description = "How to find margins.")
  Method method = Method.AUTO;

  @Option(names = "--radius", description = "Also find how far all costs may move at once.")
  boolean radius;

  @Option(names = "--unassigned-cost", paramLabel = "U", description = "Any row may stay out at U.")
  @Nullable Double unassignedCost;

  @Option(names = "--partial", description = "Make as many pairs as the forbidden cells permit.")
  boolean partial;

  @Option(
      names = "--row-capacity",
      paramLabel = "C",
      description = "The pairs of a row: MOST or LEAST..MOST, each a number or a heading; or any.")
  String rowCapacity = "1";

  @Option(names = "--column-capacity", paramLabel = "C", description = "Likewise for a column.")
  String columnCapacity = "1";

  @Option(
      names = "--amounts",
      negatable = true,
      description = "A cell may be used many times, at its cost per unit.")
  boolean amounts;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to a task; 1 by default.")
  int threads = 1;

  private final PrintWriter errors;

  private Job(PrintWriter errors) {
    this.errors = errors;
  }

  static CommandLine commandLine(PrintWriter errors) {
    CommandLine line = new CommandLine(new Job(errors));
    line.getCommandSpec()
        .version("leeway-spark " + Job.class.getPackage().getImplementationVersion());
    return line.setErr(errors)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, errors));
  }

  @Override
  public Integer call() throws InterruptedException {
    SparkOptions options = options();
    SparkSession spark = SparkSession.builder().appName("Leeway").getOrCreate();
    Dataset<Row> read = formatOf(inputFormat, input).read(spark, input, options.usedColumns());
    Dataset<Row> result =
        task == Task.SOLVE ? LeewaySpark.solve(read, options) : LeewaySpark.analyze(read, options);
    // A failed group is one line, so counting lines as they are written counts groups.
    Observation failures = new Observation();
    Dataset<Row> observed =
        result.observe(
            failures,
            count_if(col("status").equalTo(ResultLines.ERROR)).as(ResultLines.ERROR),
            count_if(col("status").equalTo(ResultLines.INFEASIBLE)).as(ResultLines.INFEASIBLE));
    formatOf(outputFormat, output).write(observed, output);
    return exitStatus(failures.getAsJava());
  }

  private SparkOptions options() {
    String[] headings = pairs.split(",", -1);
    if (headings.length != 3) {
      throw new IllegalArgumentException("--pairs takes three headings: ROW,COLUMN,COST");
    }
    SparkOptions options =
        SparkOptions.defaults()
            .withGroupBy(group)
            .withPairs(headings[0], headings[1], headings[2])
            .withObjective(maximize ? Objective.MAXIMIZE : Objective.MINIMIZE)
            .withCells(cells)
            .withMethod(method)
            .withCapacities(
                CapacitySource.parse("--row-capacity", rowCapacity),
                CapacitySource.parse("--column-capacity", columnCapacity))
            .withThreads(threads);
    options = amounts ? options.withAmounts() : options;
    options = radius ? options.withRadius() : options;
    options = partial ? options.withPartialPlans() : options;
    return unassignedCost == null ? options : options.withUnassignedCost(unassignedCost);
  }

  private static FileFormat formatOf(@Nullable FileFormat given, String path) {
    return given == null ? FileFormat.ofName(path) : given;
  }

  private int exitStatus(Map<String, Object> failures) {
    long bad = (Long) failures.getOrDefault(ResultLines.ERROR, 0L);
    long infeasible = (Long) failures.getOrDefault(ResultLines.INFEASIBLE, 0L);
    if (bad + infeasible == 0) {
      return 0;
    }
    errors.printf(
        "leeway-spark: groups with bad input: %d, infeasible: %d. The output's columns status and"
            + " message say which and why.%n",
        bad, infeasible);
    return bad > 0 ? BAD_INPUT : INFEASIBLE;
  }

  private static int report(Exception fault, PrintWriter errors) {
    if (!isUsersFault(fault)) {
      fault.printStackTrace(errors);
      errors.flush();
      return FAULT;
    }
    // Spark names the file in one exception and the line in its cause.
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      errors.println(
          (cause == fault ? "leeway-spark: " : "  ") + message.replaceAll("\\p{Cc}", "?"));
    }
    return BAD_INPUT;
  }

  private static boolean isUsersFault(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof SparkThrowable spark
          && String.valueOf(spark.getCondition()).startsWith("FAILED_READ_FILE")) {
        return true;
      }
    }
    return fault instanceof IllegalArgumentException || fault instanceof AnalysisException;
  }
}
