package dev.leeway.internal.rule;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;

/** A direction for one model: a number for each of the user's cells, signed as its costs are. */
public final class Slopes {
  private final Model model;
  private final Cells cells;
  private final long constant;
  private final double leastStep;

  /** Gives the number of a cell that the user names. */
  public interface Cells {
    double at(int row, int column);
  }

  private Slopes(Model model, Cells cells, long constant, double leastStep) {
    this.model = model;
    this.cells = cells;
    this.constant = constant;
    this.leastStep = leastStep;
  }

  /** Any numbers, in the user's sense. */
  public static Slopes of(Model model, Cells given) {
    double sign = model.rules().sign();
    return new Slopes(
        model, (row, column) -> sign * given.at(row, column), 0, Double.NEGATIVE_INFINITY);
  }

  /** One line's own costs, which can fall to nothing and no further. */
  public static Slopes ofLine(Model model, boolean isRow, int line) {
    Cells own = (row, column) -> (isRow ? row : column) == line ? model.cost(row, column) : 0;
    return new Slopes(model, own, 0, -1);
  }

  /**
   * Counts the changes from an earlier plan: each unit on a new cell, and without amounts each
   * empty place of a row that was full. The latter is its places less its pairs, so it needs no
   * term beside the cells.
   *
   * @param held how many pairs each row had, those with columns that have since gone included
   */
  public static Slopes awayFrom(Model model, Pairs earlier, int[] held) {
    boolean[] wasFull = new boolean[held.length];
    long places = 0;
    if (!model.constraints().amounts()) {
      long[] mosts = new Places(model).ofRows();
      for (int row = 0; row < held.length; row++) {
        wasFull[row] = held[row] >= mosts[row];
        places += wasFull[row] ? mosts[row] : 0;
      }
    }
    Cells changes =
        (row, column) -> (earlier.placeOf(row, column) < 0 ? 1 : 0) - (wasFull[row] ? 1 : 0);
    return new Slopes(model, changes, places, 0);
  }

  /** The number of a cell of the model's table. */
  public double at(int row, int column) {
    return model.transposed() ? cells.at(column, row) : cells.at(row, column);
  }

  /** The power of ten that makes every number whole if they are decimals, and otherwise 1. */
  public double scale() {
    if (!model.rules().decimal() || leastStep == 0) {
      return 1;
    }
    Table numbers = model.table().mapCells((row, column, cost) -> at(row, column), Workers.ALONE);
    Encoding encoding =
        Encoding.choose(numbers, new double[0], true, 8 * (numbers.rows() + 1.0), Workers.ALONE);
    return encoding.isDecimal() ? encoding.scale() : 1;
  }

  /** The least multiple of this direction that a sweep adds to the costs. */
  public double leastStep() {
    return leastStep;
  }

  /** The exact slope of a plan in the user's rows and columns. */
  public BigDecimal of(Pairs plan) {
    BigDecimal[] sum = {BigDecimal.valueOf(constant)};
    plan.forEach(
        (row, column, amount) -> {
          BigDecimal value = Decimals.read(cells.at(row, column), model.rules().decimal());
          sum[0] = sum[0].add(value.multiply(BigDecimal.valueOf(amount)));
        });
    return sum[0];
  }
}
