package dev.leeway.spark;

import dev.leeway.Capacity;
import dev.leeway.Objective;
import dev.leeway.Problem;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one group's pairs into a problem that does not depend on the order they came in: rows and
 * columns are ranked by id, and of several faults the same one is always reported.
 */
final class GroupPairs {
  static final String MORE_MEMORY =
      "raise spark.executor.memory, or -Xmx in JAVA_OPTS on local Spark";

  /** The most that a pair takes at any stage: gathered and sorted here, or in the solver. */
  private static final int BYTES_PER_PAIR = 64;

  private static final int MOST_PAIRS = 1_000_000_000;

  private final Objective objective;
  private final long heapBytes;
  private final Costs reader;
  private final Ids rowIds = new Ids();
  private final Ids columnIds = new Ids();
  private final LineCapacities rowCapacities;
  private final LineCapacities columnCapacities;
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] costs = new double[64];
  private int size;
  private @Nullable String fault;

  private GroupPairs(SparkOptions options, long heapBytes) {
    this.objective = options.objective;
    rowCapacities = new LineCapacities("row", options.rowCapacity, PairColumns.FIRST_CAPACITY);
    columnCapacities =
        new LineCapacities(
            "column",
            options.columnCapacity,
            PairColumns.FIRST_CAPACITY + options.rowCapacity.columns().size());
    this.heapBytes = heapBytes;
    reader = new Costs(objective);
  }

  /** A problem and the ids of its rows and columns. */
  record Gathered(Problem problem, Ids rows, Ids columns) {}

  /** Reads lines as {@link PairColumns} selects them, refusing more than fit in the given heap. */
  static Gathered gather(Iterator<Row> lines, SparkOptions options, long heapBytes)
      throws BadGroupException {
    GroupPairs pairs = new GroupPairs(options, heapBytes);
    while (lines.hasNext()) {
      pairs.add(lines.next());
    }
    if (pairs.fault != null) {
      throw new BadGroupException(pairs.fault);
    }
    Problem problem = pairs.toProblem();
    double error = pairs.reader.error();
    return new Gathered(
        error > 0 ? problem.withCostError(error) : problem, pairs.rowIds, pairs.columnIds);
  }

  private void add(Row line) throws BadGroupException {
    Object row = line.get(PairColumns.ROW);
    Object column = line.get(PairColumns.COLUMN);
    if (row == null || column == null) {
      noteFault("a pair has no " + (row == null ? "row" : "column"));
      return;
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + size / 2);
      columns = Arrays.copyOf(columns, rows.length);
      costs = Arrays.copyOf(costs, rows.length);
    }
    rows[size] = rowIds.add(row);
    columns[size] = columnIds.add(column);
    try {
      costs[size] = reader.read(line.get(PairColumns.COST));
    } catch (BadGroupException e) {
      noteFault(place(row, column) + ": " + e.getMessage());
    }
    addCapacity(rowCapacities, rows[size], row, line);
    addCapacity(columnCapacities, columns[size], column, line);
    size++;
    requireRoom();
  }

  private void addCapacity(LineCapacities side, int number, Object id, Row line) {
    try {
      side.add(number, id, line);
    } catch (BadGroupException e) {
      noteFault(String.valueOf(e.getMessage()));
    }
  }

  private void requireRoom() throws BadGroupException {
    if (size > MOST_PAIRS) {
      throw new BadGroupException("the group has more than the limit of " + MOST_PAIRS + " pairs");
    }
    if ((long) size * BYTES_PER_PAIR + rowIds.heapBytes() + columnIds.heapBytes() > heapBytes) {
      throw new BadGroupException(
          String.format(
              Locale.ROOT,
              "the group needs more than the %,d MB that one group may use, at %d bytes a pair; %s",
              heapBytes >> 20,
              BYTES_PER_PAIR,
              MORE_MEMORY));
    }
  }

  private void noteFault(String message) {
    if (fault == null || message.compareTo(fault) < 0) {
      fault = message;
    }
  }

  private Problem toProblem() throws BadGroupException {
    int[] rowRanks = rowIds.sort();
    int[] columnRanks = columnIds.sort();
    Capacity[] ofRows = rowCapacities.byRank(rowIds, rowRanks);
    Capacity[] ofColumns = columnCapacities.byRank(columnIds, columnRanks);
    Problem problem = toCosts(rowRanks, columnRanks);
    try {
      problem = ofRows == null ? problem : problem.withRowCapacities(ofRows);
      return ofColumns == null ? problem : problem.withColumnCapacities(ofColumns);
    } catch (IllegalArgumentException refusal) {
      throw new BadGroupException(String.valueOf(refusal.getMessage()));
    }
  }

  private Problem toCosts(int[] rowRanks, int[] columnRanks) throws BadGroupException {
    int[] starts = new int[rowIds.size() + 1];
    long[] cells = cellsByRow(starts, rowRanks, columnRanks);
    int[] keptStarts = new int[starts.length];
    int[] keptColumns = new int[size];
    double[] keptCosts = new double[size];
    int kept = 0;
    for (int row = 0; row < rowIds.size(); row++) {
      Arrays.sort(cells, starts[row], starts[row + 1]);
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        int column = (int) (cells[at] >> 32);
        double cost = costs[(int) cells[at]];
        boolean repeated = at > starts[row] && (int) (cells[at - 1] >> 32) == column;
        if (repeated && cost != costs[(int) cells[at - 1]]) {
          throw new BadGroupException(
              place(rowIds.get(row), columnIds.get(column))
                  + ": the pair is given twice with different costs");
        }
        if (!repeated && cost != objective.forbidden()) {
          keptColumns[kept] = column;
          keptCosts[kept++] = cost;
        }
      }
      keptStarts[row + 1] = kept;
    }
    costs = new double[0];
    return Problem.ofCompressedRows(
        objective,
        columnIds.size(),
        keptStarts,
        kept == size ? keptColumns : Arrays.copyOf(keptColumns, kept),
        kept == size ? keptCosts : Arrays.copyOf(keptCosts, kept));
  }

  /** Each pair as its column's rank above its own index, by row; fills in where each row starts. */
  private long[] cellsByRow(int[] starts, int[] rowRanks, int[] columnRanks) {
    for (int pair = 0; pair < size; pair++) {
      starts[rowRanks[rows[pair]] + 1]++;
    }
    for (int row = 1; row < starts.length; row++) {
      starts[row] += starts[row - 1];
    }
    int[] next = starts.clone();
    long[] cells = new long[size];
    for (int pair = 0; pair < size; pair++) {
      cells[next[rowRanks[rows[pair]]]++] = (long) columnRanks[columns[pair]] << 32 | pair;
    }
    rows = new int[0];
    columns = rows;
    return cells;
  }

  private static String place(Object row, Object column) {
    return "row " + Ids.quote(row) + ", column " + Ids.quote(column);
  }
}
