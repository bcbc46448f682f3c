package dev.leeway.spark;

import dev.leeway.InfeasibleException;
import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.spark.GroupPairs.Gathered;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Collectors;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;

/** What an executor does with one group. */
final class GroupSolver implements FlatMapGroupsFunction<Row, Row, Row> {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 10;

  private final SparkOptions options;
  private final ResultLines lines;
  private final boolean decimalCosts;

  GroupSolver(SparkOptions options, ResultLines lines, boolean decimalCosts) {
    this.options = options;
    this.lines = lines;
    this.decimalCosts = decimalCosts;
  }

  @Override
  public Iterator<Row> call(Row key, Iterator<Row> pairs) {
    Object group = key.get(0);
    if (group == null) {
      return lines.failure(null, ResultLines.ERROR, "some pairs have no group");
    }
    try {
      return solve(group, GroupPairs.gather(pairs, options, heapForOneGroup()));
    } catch (BadGroupException e) {
      return lines.failure(group, ResultLines.ERROR, e.getMessage());
    } catch (OutOfMemoryError e) {
      // Other tasks share the heap. The group's arrays are garbage by now, so the task can go on.
      return lines.failure(
          group, ResultLines.ERROR, "the executor ran out of memory; " + GroupPairs.MORE_MEMORY);
    }
  }

  /** By default Spark takes up to 60% of the heap for sorting and caching. */
  private static long heapForOneGroup() {
    return Runtime.getRuntime().maxMemory() / 5 * 2;
  }

  private Iterator<Row> solve(Object group, Gathered pairs) {
    Options how = Options.defaults().withThreads(options.threads).withMethod(options.method);
    Solution solution;
    try {
      solution = variant(pairs.problem()).solve(how);
    } catch (InfeasibleException e) {
      return lines.failure(group, ResultLines.INFEASIBLE, conflict(e, pairs));
    } catch (IllegalArgumentException | IllegalStateException refusal) {
      // Such as amounts that have no bound, or whose sums would not be exact.
      return lines.failure(group, ResultLines.ERROR, refusal.getMessage());
    }
    return lines.success(group, pairs, solution, options.cells);
  }

  private Problem variant(Problem plain) {
    Problem problem = decimalCosts ? plain.withDecimalCosts() : plain;
    problem = options.amounts ? problem.withAmounts() : problem;
    if (options.unassignedCost != null) {
      return problem.withUnassignedCost(options.unassignedCost);
    }
    return options.partial ? problem.withPartialPlans() : problem;
  }

  private String conflict(InfeasibleException conflict, Gathered pairs) {
    String rows = named("row", conflict.rows(), pairs.rows());
    String columns = named("column", conflict.columns(), pairs.columns());
    if (options.amounts || pairs.problem().hasCapacities()) {
      boolean ofRows = conflict.rowsAreInNeed();
      return (ofRows ? rows : columns)
          + " must have "
          + conflict.needed()
          + ", but "
          + (ofRows ? columns : rows)
          + " can offer "
          + conflict.offered();
    }
    String only = Math.min(conflict.rows().length, conflict.columns().length) > 0 ? "only " : "";
    return conflict.rows().length > conflict.columns().length
        ? rows + " can take " + only + columns
        : columns + " can take " + only + rows;
  }

  private static String named(String noun, int[] indices, Ids ids) {
    if (indices.length == 0) {
      return "no " + noun;
    }
    String names =
        Arrays.stream(indices)
            .limit(MOST_NAMED)
            .mapToObj(index -> Ids.quote(ids.get(index)))
            .collect(Collectors.joining(", ", " (", indices.length > MOST_NAMED ? ", ...)" : ")"));
    return indices.length + " " + noun + (indices.length == 1 ? "" : "s") + names;
  }
}
