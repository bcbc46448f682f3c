package dev.leeway.internal.check;

import dev.leeway.internal.check.AdmissiblePlans.Lines;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Decimals;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The most by which any plan can beat a given one, as far as some potentials show. It reads each
 * allowed cell once and adds up exactly. All is in the user's rows and columns, and minimized.
 */
public final class DualityGap {
  private final Model model;
  private final Table table;
  private final Pairs plan;
  private final AdmissiblePlans plans;
  private final boolean decimal;

  /** Decimal says whether costs stand for the shortest decimals that round to them. */
  public DualityGap(Model model, Pairs plan, boolean decimal) {
    this.model = model;
    this.plan = plan;
    this.decimal = decimal;
    table = model.userTable();
    plans = new AdmissiblePlans(model, table, plan);
  }

  public boolean isAdmissible() {
    return plans.isAdmissible();
  }

  /** The total of an admissible plan. */
  public BigDecimal total() {
    BigDecimal total = BigDecimal.ZERO;
    for (int row = 0; row < plan.rows(); row++) {
      long empty = plans.rows.most[row] - plans.rows.used[row];
      total = total.add(times(read(model.unassignedCost(row)), empty));
      for (int place = plan.start(row); place < plan.end(row); place++) {
        total = total.add(times(read(table.cost(row, plan.column(place))), plan.amount(place)));
      }
    }
    return total;
  }

  /** The gap of an admissible plan. */
  public BigDecimal measure(BigDecimal[] ofRows, BigDecimal[] ofColumns, BigDecimal ofPairs) {
    Screen screen = new Screen(ofColumns);
    BigDecimal gap = BigDecimal.ZERO;
    for (int row = 0; row < ofRows.length; row++) {
      Workers.stopIfInterrupted();
      BigDecimal threshold = read(model.unassignedCost(row)).add(ofPairs);
      BigDecimal own = screen.lowered(row, ofRows[row]);
      if (plans.rows.used[row] > plans.rows.least[row]) {
        own = own.min(threshold);
      }
      gap = gap.add(ofLine(plans.rows, row, own.subtract(threshold)));
      for (int column : plan.columnsOf(row)) {
        BigDecimal slack = read(table.cost(row, column)).subtract(ofColumns[column]).subtract(own);
        gap = gap.add(times(slack.max(BigDecimal.ZERO), plans.mayUseLess(row, column)));
      }
    }
    for (int column = 0; column < ofColumns.length; column++) {
      gap = gap.add(ofLine(plans.columns, column, ofColumns[column]));
    }
    return gap;
  }

  /** What another count could save on a line where each unit costs this much. */
  private static BigDecimal ofLine(Lines lines, int line, BigDecimal perUnit) {
    long best = perUnit.signum() > 0 ? lines.least[line] : lines.most[line];
    return times(perUnit, lines.used[line] - best);
  }

  private BigDecimal read(double cost) {
    return Decimals.read(cost, decimal);
  }

  private static BigDecimal times(BigDecimal value, long count) {
    return value.multiply(BigDecimal.valueOf(count));
  }

  /** Finds the cells that fall short of their potentials, using doubles to pass over the others. */
  private final class Screen {
    private final BigDecimal[] ofColumns;
    private final double[] nearest;
    private final boolean allDoubles;

    Screen(BigDecimal[] ofColumns) {
      this.ofColumns = ofColumns;
      nearest = Arrays.stream(ofColumns).mapToDouble(Decimals::nearestFinite).toArray();
      allDoubles = Arrays.stream(ofColumns).allMatch(Screen::isDouble);
    }

    private static boolean isDouble(BigDecimal value) {
      return new BigDecimal(Decimals.nearestFinite(value)).compareTo(value) == 0;
    }

    /** A row's potential, lowered until no cell that can be used more falls short. */
    BigDecimal lowered(int row, BigDecimal potential) {
      double own = Decimals.nearestFinite(potential);
      boolean plain = allDoubles && isDouble(potential);
      BigDecimal least = potential;
      double[] costs = table.entries(row);
      for (int entry = 0; entry < costs.length; entry++) {
        int column = table.columnAt(row, entry);
        if (mayFallShort(costs[entry], own, nearest[column], plain)
            && plans.mayUseMore(row, column)) {
          least = least.min(read(costs[entry]).subtract(ofColumns[column]));
        }
      }
      return least;
    }

    private boolean mayFallShort(double cost, double first, double second, boolean plain) {
      double sum = first + second;
      double size = Math.abs(first) + Math.abs(second);
      double rounding =
          size < Double.MAX_VALUE ? size * 0x1p-50 + Double.MIN_NORMAL : Table.FORBIDDEN;
      if (cost > sum + rounding || cost == Table.FORBIDDEN) {
        return false;
      }
      // Ties are common, and where the numbers are just what the doubles say, doubles can tell.
      boolean asRead = !decimal || (cost == Math.rint(cost) && Math.abs(cost) < 0x1p53);
      return !(plain && asRead && cost == sum && sum - first == second && sum - second == first);
    }
  }
}
