package dev.leeway.io.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Capacity;
import dev.leeway.Plan;
import dev.leeway.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What is derived from plans and margins, against its definition. */
class ComparisonsTest {
  private final Random random = new Random(1);

  @Test
  void tiesAndRowMarginsAreThoseOfAllPlans() {
    for (int trial = 0; trial < 60; trial++) {
      int[][] costs = costs(5, 3 + trial % 3, 3);
      List<int[]> plans = new ArrayList<>();
      enumerate(new int[5], 0, costs[0].length, plans);
      int best = plans.stream().mapToInt(plan -> total(costs, plan)).min().orElseThrow();
      Result.Analyzed analysis = Examples.analyzed(Examples.numbered(Problem.minimize(costs)));
      Fragility fragility = new Fragility(analysis);
      List<Integer> firm = fragility.firm().stream().map(Cell::row).toList();
      for (int row = 0; row < costs.length; row++) {
        int own = analysis.solution().columnOf(row);
        Set<Integer> others = new TreeSet<>();
        for (int[] plan : plans) {
          if (total(costs, plan) == best && plan[row] != own) {
            others.add(plan[row]);
          }
        }
        assertThat(fragility.equallyGood(row)).containsExactlyElementsOf(others);
        assertThat(firm.contains(row)).isEqualTo(own >= 0 && others.isEmpty());
        assertThat(fragility.tiedRows().contains(row)).isEqualTo(!others.isEmpty());
      }
      assertThat(Fragility.rowMargins(analysis))
          .hasSize(costs[0].length < costs.length ? costs.length : 0)
          .allMatch(
              row ->
                  row.margin() + best
                      == plans.stream()
                          .filter(plan -> (plan[row.row()] >= 0) != row.assigned())
                          .mapToInt(plan -> total(costs, plan))
                          .min()
                          .orElseThrow());
    }
  }

  @Test
  void shiftsAndTransfersLeadFromOnePlanToTheOther() {
    for (int trial = 0; trial < 100; trial++) {
      Result.Changed changed = Scenes.changed(shipments(), shipments());
      long[][] shifted = amounts(changed.before());
      for (Differences.Shift shift : new Differences(changed).shifts()) {
        move(shifted[shift.row()], shift.from(), shift.to(), shift.amount());
      }
      long[][] transferred = amounts(changed.before());
      for (Transfer move : Transfer.between(changed.before(), changed.after())) {
        move(transferred[move.row()], move.from(), move.to(), move.amount());
      }
      assertThat(shifted).isDeepEqualTo(amounts(changed.after()));
      assertThat(transferred).isDeepEqualTo(amounts(changed.after()));
    }
  }

  private Subject shipments() {
    return Examples.numbered(
        Problem.minimize(costs(4, 4, 20))
            .withRowCapacity(Capacity.atMost(1 + random.nextInt(9)))
            .withColumnCapacities(Scenes.mosts(random.longs(4, 0, 9).toArray()))
            .withAmounts());
  }

  private static void move(long[] row, int from, int to, long amount) {
    assertThat(amount).isPositive();
    if (from >= 0) {
      row[from] -= amount;
      assertThat(row[from]).isNotNegative();
    }
    if (to >= 0) {
      row[to] += amount;
    }
  }

  private static long[][] amounts(Plan plan) {
    long[][] amounts = new long[4][4];
    Pair.allOf(plan).forEach(pair -> amounts[pair.row()][pair.column()] = pair.amount());
    return amounts;
  }

  private int[][] costs(int rows, int columns, int most) {
    int[][] costs = new int[rows][];
    Arrays.setAll(costs, row -> random.ints(columns, 1, most + 1).toArray());
    return costs;
  }

  /** Adds every way to give each column to a row of its own. */
  private static void enumerate(int[] plan, int row, int columns, List<int[]> plans) {
    if (row == plan.length) {
      int[] used = Arrays.stream(plan).filter(column -> column >= 0).toArray();
      if (used.length == columns && Arrays.stream(used).distinct().count() == columns) {
        plans.add(plan.clone());
      }
      return;
    }
    for (plan[row] = -1; plan[row] < columns; plan[row]++) {
      enumerate(plan, row + 1, columns, plans);
    }
  }

  private static int total(int[][] costs, int[] plan) {
    int total = 0;
    for (int row = 0; row < plan.length; row++) {
      total += plan[row] < 0 ? 0 : costs[row][plan[row]];
    }
    return total;
  }
}
