package dev.leeway;

import dev.leeway.Case.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A tiny case with capacities and required cells, in plain arrays. */
record Quotas(
    Case plain, Capacity[] rows, Capacity[] columns, boolean amounts, List<int[]> required) {
  /** Any bounds, with or without amounts; one case in five is one to one. */
  static Quotas random(RandomGenerator random, Numbers numbers) {
    boolean oneToOne = random.nextInt(5) == 0;
    boolean amounts = !oneToOne && random.nextInt(3) == 0;
    Case plain;
    do {
      plain = Case.random(random, numbers, amounts ? 3 : 4);
    } while (plain.rows() * plain.columns() > (oneToOne ? 16 : amounts ? 6 : 12)
        || (plain.rows() * plain.columns() < 2 && random.nextInt(8) > 0));
    boolean openRows = !amounts || (plain.unassigned() == null && random.nextBoolean());
    Capacity[] rows = side(random, plain.rows(), oneToOne, openRows);
    Capacity[] columns = side(random, plain.columns(), oneToOne, !amounts || !openRows);
    List<int[]> required = new ArrayList<>();
    while (plain.rows() * plain.columns() > 0 && random.nextInt(5) == 0) {
      required.add(new int[] {random.nextInt(plain.rows()), random.nextInt(plain.columns())});
    }
    return new Quotas(plain, rows, columns, amounts, required);
  }

  private static Capacity[] side(RandomGenerator random, int lines, boolean one, boolean open) {
    Capacity[] capacities = new Capacity[lines];
    int kind = one ? 0 : random.nextInt(4);
    for (int line = 0; line < lines; line++) {
      int most = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
      int least = kind == 3 && random.nextBoolean() ? random.nextInt(most + 1) : 0;
      capacities[line] =
          kind == 0
              ? Capacity.atMost(1)
              : open && random.nextInt(8) == 0
                  ? Capacity.atLeast(least)
                  : Capacity.between(least, most);
    }
    return capacities;
  }

  boolean requires(int row, int column) {
    return required.stream().anyMatch(cell -> cell[0] == row && cell[1] == column);
  }

  Quotas withPlain(Case other) {
    return new Quotas(other, rows, columns, amounts, required);
  }

  Quotas withCapacity(boolean ofRow, int line, Capacity capacity) {
    Capacity[] changed = (ofRow ? rows : columns).clone();
    changed[line] = capacity;
    return new Quotas(plain, ofRow ? changed : rows, ofRow ? columns : changed, amounts, required);
  }

  Problem problem() {
    Problem problem = plain.problem().withRowCapacities(rows).withColumnCapacities(columns);
    for (int[] cell : required) {
      problem = problem.withRequired(cell[0], cell[1]);
    }
    return amounts ? problem.withAmounts() : problem;
  }

  @Override
  public String toString() {
    return plain
        + " rows "
        + describe(rows)
        + " columns "
        + describe(columns)
        + (amounts ? " amounts" : "")
        + " required "
        + Arrays.deepToString(required.toArray());
  }

  private static List<String> describe(Capacity[] capacities) {
    return Arrays.stream(capacities)
        .map(each -> each.least() + ".." + (each.isBounded() ? each.most() : ""))
        .toList();
  }
}
