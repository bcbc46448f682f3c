package dev.leeway.io.read.companion;

import dev.leeway.Capacity;
import dev.leeway.Changes;
import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.Points;
import dev.leeway.io.Ranks;
import dev.leeway.io.Reading;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A file of changes, resolved against a problem's labels.
 *
 * @param cells each changed cell once, in the file's order, indexed as in {@link LineChanges}
 * @param costError how far the new costs were rounded on the way in; 0 if they are exact
 */
public record CellChanges(
    List<Cell> cells, LineChanges rows, LineChanges columns, double costError, List<String> notes) {
  /** A cell's new cost, which is infinite if the cell becomes forbidden. */
  public record Cell(int row, int column, double cost) {}

  /** The changes, for the reoptimizer of the problem that they were read for. */
  public Changes toChanges(Objective objective) {
    Changes changes = new Changes();
    double[] noCells = new double[rows.size() - rows.addedCount()];
    Arrays.fill(noCells, objective.forbidden());
    for (int added = 0; added < columns.addedCount(); added++) {
      changes.addColumn(noCells);
    }
    for (int added = 0; added < rows.addedCount(); added++) {
      changes.addRow(new int[0], new double[0]);
    }
    cells.forEach(cell -> changes.setCost(cell.row(), cell.column(), cell.cost()));
    rows.capacities().forEach(changes::setRowCapacity);
    columns.capacities().forEach(changes::setColumnCapacity);
    IntStream.of(rows.droppedFromLast()).forEach(changes::removeRow);
    IntStream.of(columns.droppedFromLast()).forEach(changes::removeColumn);
    return changes;
  }

  /**
   * The costs and capacities after the changes. A reoptimizer does not tell them when they leave no
   * plan.
   */
  public Problem applyTo(Problem problem) {
    Problem changed =
        changedCosts(problem)
            .withRowCapacities(capacities(rows, problem::rowCapacity))
            .withColumnCapacities(capacities(columns, problem::columnCapacity));
    return problem.hasAmounts() ? changed.withAmounts() : changed;
  }

  /** Ranks and points follow their lines, and are given up if a new line has none. */
  public Reading applyTo(Reading reading, Problem problem) {
    if (rows.addedCount() + columns.addedCount() > 0) {
      return new Reading(reading.summary(), reading.nouns(), null, null);
    }
    Ranks ranks = reading.ranks();
    Points points = reading.points();
    return new Reading(
        reading.summary(),
        reading.nouns(),
        ranks == null ? null : keptRanks(ranks, problem),
        points == null
            ? null
            : new Points(
                kept(points.rows(), rows),
                kept(points.columns(), columns),
                points.metric(),
                points.axes()));
  }

  private static double[][] kept(double[][] points, LineChanges side) {
    return IntStream.of(side.kept()).mapToObj(line -> points[line]).toArray(double[][]::new);
  }

  private Ranks keptRanks(Ranks ranks, Problem problem) {
    int[] keptRows = rows.kept();
    int[] keptColumns = columns.kept();
    int[] starts = new int[keptRows.length + 1];
    IntStream.Builder chosen = IntStream.builder();
    IntStream.Builder places = IntStream.builder();
    for (int row = 0; row < keptRows.length; row++) {
      starts[row + 1] = starts[row];
      for (int old : problem.allowedColumns(keptRows[row])) {
        int column = Arrays.binarySearch(keptColumns, old);
        int rank = ranks.of(keptRows[row], old);
        if (column >= 0 && rank > 0) {
          chosen.add(column);
          places.add(rank);
          starts[row + 1]++;
        }
      }
    }
    return new Ranks(starts, chosen.build().toArray(), places.build().toArray());
  }

  private Problem changedCosts(Problem problem) {
    int[] keptRows = rows.kept();
    int[] keptColumns = columns.kept();
    Map<Integer, Map<Integer, Double>> changed = new HashMap<>();
    for (Cell cell : cells) {
      changed.computeIfAbsent(cell.row(), row -> new HashMap<>()).put(cell.column(), cell.cost());
    }
    Objective objective = problem.objective();
    Problem.Builder result = Problem.builder(objective, keptRows.length, keptColumns.length);
    for (int row = 0; row < keptRows.length; row++) {
      int old = keptRows[row];
      Map<Integer, Double> costs = new HashMap<>(changed.getOrDefault(old, Map.of()));
      for (int column : rows.isAdded(old) ? new int[0] : problem.allowedColumns(old)) {
        costs.putIfAbsent(column, problem.cost(old, column));
      }
      for (Map.Entry<Integer, Double> cell : costs.entrySet()) {
        int column = Arrays.binarySearch(keptColumns, cell.getKey());
        if (column >= 0 && Double.isFinite(cell.getValue())) {
          result.allow(row, column, cell.getValue());
        }
      }
    }
    return result.build();
  }

  /** As in the reoptimizer, a new line has its side's capacity if that is one for all. */
  private static Capacity[] capacities(LineChanges side, IntFunction<Capacity> before) {
    List<Capacity> distinct =
        IntStream.range(0, side.size() - side.addedCount()).mapToObj(before).distinct().toList();
    Capacity ofNew = distinct.size() == 1 ? distinct.get(0) : Capacity.atMost(1);
    return IntStream.of(side.kept())
        .mapToObj(
            line ->
                side.capacities()
                    .getOrDefault(line, side.isAdded(line) ? ofNew : before.apply(line)))
        .toArray(Capacity[]::new);
  }
}
