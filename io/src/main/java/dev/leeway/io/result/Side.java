package dev.leeway.io.result;

import dev.leeway.Capacity;
import dev.leeway.PlaceValue;
import dev.leeway.PlaceValues;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.Labels;
import java.util.ArrayList;
import java.util.List;

/** The rows or the columns, so that what holds for both is written once. */
public enum Side {
  ROWS,
  COLUMNS;

  public Side other() {
    return this == ROWS ? COLUMNS : ROWS;
  }

  public int size(Problem problem) {
    return this == ROWS ? problem.rows() : problem.columns();
  }

  public Labels labels(Subject subject) {
    return this == ROWS ? subject.input().rows() : subject.input().columns();
  }

  /** This side's line of a pair. */
  public int of(Pair pair) {
    return this == ROWS ? pair.row() : pair.column();
  }

  public Capacity capacity(Problem problem, int line) {
    return this == ROWS ? problem.rowCapacity(line) : problem.columnCapacity(line);
  }

  /** The places of a line that the plan fills. */
  public long used(Plan plan, int line) {
    return this == ROWS ? plan.unitsOfRow(line) : plan.unitsOfColumn(line);
  }

  /** The pairs that a line is in. */
  public List<Pair> pairs(Plan plan, int line) {
    List<Pair> pairs = new ArrayList<>();
    for (int partner : this == ROWS ? plan.columnsOf(line) : plan.rowsOf(line)) {
      int row = this == ROWS ? line : partner;
      int column = this == ROWS ? partner : line;
      pairs.add(new Pair(row, column, plan.amount(row, column)));
    }
    return pairs;
  }

  /** The lines that are in no pair. */
  public List<Integer> idle(Problem problem, Plan plan) {
    List<Integer> idle = new ArrayList<>();
    for (int line = 0; line < size(problem); line++) {
      if (used(plan, line) == 0) {
        idle.add(line);
      }
    }
    return idle;
  }

  public PlaceValue value(PlaceValues values, int line) {
    return this == ROWS ? values.ofRow(line) : values.ofColumn(line);
  }

  /** The sides whose capacities are worth a table: those that are not just one place a line. */
  public static List<Side> withPlaces(Problem problem) {
    List<Side> sides = new ArrayList<>();
    if (problem.hasCapacities()) {
      for (Side side : List.of(COLUMNS, ROWS)) {
        if (side.hasPlaces(problem)) {
          sides.add(side);
        }
      }
    }
    return sides;
  }

  private boolean hasPlaces(Problem problem) {
    for (int line = 0; line < size(problem); line++) {
      if (capacity(problem, line).most() != 1) {
        return true;
      }
    }
    return false;
  }
}
