package dev.leeway;

import static dev.leeway.Agreement.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leeway.Case.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Edits of problems with capacities, amounts and required cells, against fresh solves. */
class CapacityReoptimizerTest {
  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  /** Draws one change, and returns the case as that leaves it. */
  private static Quotas next(Quotas now, RandomGenerator random, Numbers numbers, Changes changes) {
    Case plain = now.plain();
    int row = random.nextInt(Math.max(1, plain.rows()));
    int column = random.nextInt(Math.max(1, plain.columns()));
    double[] fillers = {1e18};
    int kind = plain.rows() == 0 ? 0 : plain.columns() == 0 ? 1 : random.nextInt(12);
    if (kind < 2) {
      double[] line = new double[kind == 0 ? plain.columns() : plain.rows()];
      Arrays.setAll(line, at -> numbers.draw(random, fillers));
      return kind == 0 ? addRow(now, line, changes) : addColumn(now, line, changes);
    } else if (kind < 4) {
      return remove(now, kind == 2, kind == 2 ? row : column, changes);
    } else if (kind < 8) {
      int most = random.nextInt(4);
      Capacity capacity = Capacity.between(kind == 7 ? random.nextInt(most + 1) : 0, most);
      boolean ofRow = random.nextBoolean();
      if (ofRow) {
        changes.setRowCapacity(row, capacity);
      } else {
        changes.setColumnCapacity(column, capacity);
      }
      return now.withCapacity(ofRow, ofRow ? row : column, capacity);
    }
    double cost = kind == 8 ? plain.objective().forbidden() : numbers.draw(random, fillers);
    changes.setCost(row, column, cost);
    return now.withPlain(plain.withCost(row, column, cost));
  }

  private static Quotas addRow(Quotas now, double[] line, Changes changes) {
    Case plain = now.plain();
    double[][] costs = Arrays.copyOf(plain.costs(), plain.rows() + 1);
    costs[plain.rows()] = line;
    double[] unassigned = null;
    if (plain.unassigned() == null) {
      changes.addRow(line);
    } else {
      changes.addRow(line, 0);
      unassigned = Arrays.copyOf(plain.unassigned(), costs.length);
    }
    Case larger = plain.withCosts(costs, plain.columns(), unassigned);
    return new Quotas(
        larger, withOneMore(now.rows()), now.columns(), now.amounts(), now.required());
  }

  private static Quotas addColumn(Quotas now, double[] line, Changes changes) {
    Case plain = now.plain();
    changes.addColumn(line);
    double[][] costs =
        Families.table(
            plain.rows(),
            plain.columns() + 1,
            (row, column) -> column < plain.columns() ? plain.costs()[row][column] : line[row]);
    Case larger = plain.withCosts(costs, plain.columns() + 1, plain.unassigned());
    return new Quotas(
        larger, now.rows(), withOneMore(now.columns()), now.amounts(), now.required());
  }

  private static Capacity[] withOneMore(Capacity[] capacities) {
    Capacity[] more = Arrays.copyOf(capacities, capacities.length + 1);
    more[capacities.length] = Capacity.atMost(1);
    return more;
  }

  private static Quotas remove(Quotas now, boolean isRow, int line, Changes changes) {
    Case plain = now.plain();
    int[] gone = {isRow ? line : Integer.MAX_VALUE, isRow ? Integer.MAX_VALUE : line};
    if (isRow) {
      changes.removeRow(line);
    } else {
      changes.removeColumn(line);
    }
    Capacity[] rows = new Capacity[plain.rows() - (isRow ? 1 : 0)];
    Capacity[] columns = new Capacity[plain.columns() - (isRow ? 0 : 1)];
    Arrays.setAll(rows, row -> now.rows()[skip(row, gone[0])]);
    Arrays.setAll(columns, column -> now.columns()[skip(column, gone[1])]);
    double[][] costs =
        Families.table(
            rows.length,
            columns.length,
            (row, column) -> plain.costs()[skip(row, gone[0])][skip(column, gone[1])]);
    double[] unassigned = plain.unassigned() == null ? null : new double[rows.length];
    if (unassigned != null) {
      Arrays.setAll(unassigned, row -> plain.unassigned()[skip(row, gone[0])]);
    }
    List<int[]> required = new ArrayList<>();
    for (int[] cell : now.required()) {
      if (cell[0] != gone[0] && cell[1] != gone[1]) {
        required.add(
            new int[] {
              cell[0] - (cell[0] > gone[0] ? 1 : 0), cell[1] - (cell[1] > gone[1] ? 1 : 0)
            });
      }
    }
    Case smaller = plain.withCosts(costs, columns.length, unassigned);
    return new Quotas(smaller, rows, columns, now.amounts(), required);
  }

  private static int skip(int index, int gone) {
    return index < gone ? index : index + 1;
  }

  private static void edit(
      Quotas start, Problem problem, RandomGenerator random, Numbers numbers, int steps) {
    Reoptimizer live = problem.solve().reoptimizer();
    Quotas now = start;
    for (int step = 0; step < steps; step++) {
      Changes changes = new Changes();
      Quotas next = now;
      for (int count = step % 4 == 3 ? 3 : 1; count > 0; count--) {
        next = next(next, random, numbers, changes);
      }
      Solution before = live.solution();
      Quotas tried = next;
      Throwable expected = catchThrowable(() -> tried.problem().solve());
      Throwable refusal = catchThrowable(() -> live.apply(changes));
      Agreement.check(
          now + " to " + next,
          () -> {
            if (expected == null) {
              assertThat(refusal).isNull();
              assertMatches(tried.problem(), live);
            } else {
              assertThat(refusal).hasSameClassAs(expected);
              assertThat(live.solution()).isEqualTo(before);
            }
          });
      now = expected == null ? next : now;
    }
  }

  private static void assertMatches(Problem expected, Reoptimizer live) {
    Solution fresh = expected.solve();
    Solution snapshot = live.solution();
    assertWithin("the total", live.total(), fresh.total(), fresh.errorBound());
    assertWithin("the snapshot's total", snapshot.total(), live.total(), 0);
    assertThat(snapshot.isExact()).isEqualTo(fresh.isExact());
    assertThat(Certificate.verify(snapshot)).isTrue();
    for (int row = 0; row < expected.rows(); row++) {
      assertThat(snapshot.problem().rowCapacity(row)).isEqualTo(expected.rowCapacity(row));
      assertThat(live.columnsOf(row)).isEqualTo(snapshot.columnsOf(row));
      for (int column : live.columnsOf(row)) {
        assertWithin("an amount", live.amount(row, column), snapshot.amount(row, column), 0);
      }
    }
    for (int column = 0; column < expected.columns(); column++) {
      assertThat(live.rowsOf(column)).isEqualTo(snapshot.rowsOf(column));
    }
  }

  @ParameterizedTest
  @EnumSource
  void smallProblemsStayOptimalUnderEveryKindOfEdit(Numbers numbers) {
    SplittableRandom random = new SplittableRandom(numbers.ordinal());
    for (int index = 0; index < Integer.getInteger("leeway.cases", 400) / 10; index++) {
      Quotas start = Quotas.random(random, numbers);
      if (catchThrowable(() -> start.problem().solve()) == null) {
        Problem problem = index % 2 == 0 ? start.problem() : Agreement.sparse(start.problem());
        edit(start, problem, random, numbers, 25);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WHOLE, 300, 12, false",
    "TIES, 50, 50, false",
    "DECIMAL, 40, 41, true",
    "REAL, 15, 80, true"
  })
  void largerProblemsStayOptimal(Numbers numbers, int rows, int columns, boolean amounts) {
    SplittableRandom random = new SplittableRandom(rows);
    double[][] costs = Families.table(rows, columns, (row, column) -> numbers.draw(random, null));
    Capacity[] ofRows = new Capacity[rows];
    Capacity[] ofColumns = new Capacity[columns];
    Arrays.setAll(ofRows, row -> Capacity.atMost(1 + random.nextInt(1 + 2 * columns / rows)));
    Arrays.setAll(ofColumns, column -> Capacity.atMost(1 + random.nextInt(1 + 2 * rows / columns)));
    Case plain = new Case(costs, columns, Objective.MINIMIZE, null, false, numbers.isDecimal());
    Quotas start = new Quotas(plain, ofRows, ofColumns, amounts, List.of(new int[] {1, 2}));
    edit(start, start.problem(), random, numbers, 60);
  }

  @Test
  void pointsAreEditedWithoutBeingStored() {
    SplittableRandom random = new SplittableRandom(4);
    double[][] from = Families.table(3000, 2, (row, axis) -> random.nextDouble());
    double[][] to = Families.table(30, 2, (row, axis) -> random.nextDouble());
    Problem problem =
        Problem.between(from, to, Metric.EUCLIDEAN).withColumnCapacity(Capacity.atMost(105));
    Solution best = problem.solve();
    Reoptimizer live = best.reoptimizer();
    live.apply(new Changes().setColumnCapacity(0, Capacity.atMost(40)).forbid(5, best.columnOf(5)));
    Capacity[] seats = new Capacity[30];
    Arrays.setAll(seats, column -> Capacity.atMost(column == 0 ? 40 : 105));
    assertMatches(problem.withColumnCapacities(seats).withForbidden(5, best.columnOf(5)), live);
    assertThat(live.solution().problem().model().anyTable().isStored()).isFalse();
  }

  @Test
  void aNewCapacityReadsFewerCostsThanASolve() {
    SplittableRandom random = new SplittableRandom(6);
    double[][] costs = Families.table(900, 300, (row, column) -> random.nextInt(1_000_000));
    LongAdder reads = new LongAdder();
    CostFunction counted =
        (row, column) -> {
          reads.increment();
          return costs[row][column];
        };
    Problem problem =
        Problem.of(Objective.MINIMIZE, 900, 300, counted).withColumnCapacity(Capacity.atMost(4));
    Solution best = problem.solve();
    Reoptimizer live = best.reoptimizer();
    reads.reset();
    live.setColumnCapacity(best.columnOf(0), Capacity.atMost(0));
    assertThat(reads.sum()).isLessThan(900 * 300 / 4);
    assertThat(live.total()).isGreaterThan(best.total());
  }

  @Test
  void aPlanThatIsStillAsGoodAsAnyStays() {
    double[][] costs = Families.table(30, 5, (row, column) -> row % 5 == column ? 0 : 1);
    Solution best = Problem.minimize(costs).withColumnCapacity(Capacity.atMost(8)).solve();
    Reoptimizer live = best.reoptimizer();
    for (int row = 0; row < 30; row++) {
      live.setCost(row, row % 5, 1);
      assertThat(live.solution().movesTo(best)).isEmpty();
    }
    live.setCost(0, 1, 1e18);
    assertThat(live.solution().movesTo(best)).isEmpty();
  }

  @Test
  void aNewLineGetsTheCapacityThatWasGivenForAll() {
    Problem problem = Problem.minimize(new double[][] {{1}, {2}, {3}, {4}});
    Reoptimizer live = problem.withColumnCapacity(Capacity.atMost(2)).solve().reoptimizer();
    live.setColumnCapacity(0, Capacity.atMost(1));
    assertThat(live.rowOf(0)).isZero();
    live.addColumn(new double[] {5, 5, 5, FORBIDDEN});
    assertThat(live.rowsOf(1)).containsExactly(1, 2);
    assertThatThrownBy(() -> live.rowOf(1)).hasMessageContaining("rowsOf(1)");
  }
}
