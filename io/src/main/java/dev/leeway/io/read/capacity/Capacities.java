package dev.leeway.io.read.capacity;

import dev.leeway.Capacity;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.Reading;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.record.Skips;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The capacities that the options give, and the last step of reading: joining them to a problem.
 */
public final class Capacities {
  private final CapacityOption rows;
  private final CapacityOption columns;
  private final @Nullable Boolean amounts;

  /** Reads the capacity files, if there are any. */
  public Capacities(ReadOptions options, Skips skips, List<String> notes) {
    rows = new CapacityOption("row", options.rowCapacity(), options, skips, notes);
    columns = new CapacityOption("column", options.columnCapacity(), options, skips, notes);
    amounts = options.amounts();
  }

  public CapacityOption rows() {
    return rows;
  }

  public CapacityOption columns() {
    return columns;
  }

  /** The problem with the capacities of its sides, and a reading that tells of them. */
  public LabelledProblem join(
      String source,
      Problem costs,
      BoundedLines rowSide,
      BoundedLines columnSide,
      Reading reading,
      List<String> notes) {
    boolean withAmounts = amounts != null ? amounts : speaksOfAmounts(source, rowSide, columnSide);
    Problem problem = costs;
    try {
      problem = with(problem, rowSide, true);
      problem = with(problem, columnSide, false);
      problem = withAmounts ? problem.withAmounts() : problem;
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
    List<String> all = new ArrayList<>(notes);
    if (amounts == null
        && !withAmounts
        && exceeds(rowSide, columnSide)
        && exceeds(columnSide, rowSide)) {
      all.add(
          "Each pair is used at most once, so some capacities cannot be filled; --amounts lets a pair carry many.");
    }
    Reading told = tell(tell(reading, rowSide, "row"), columnSide, "column");
    told = withAmounts ? told.and("costs are per unit, and a pair may carry many") : told;
    return new LabelledProblem(problem, rowSide.labels(), columnSide.labels(), all, told);
  }

  private static Problem with(Problem problem, BoundedLines side, boolean ofRows) {
    List<Capacity> each = side.capacities();
    if (each.stream().allMatch(Capacity.atMost(1)::equals)) {
      return problem;
    }
    if (side.source().isEmpty()) {
      return ofRows
          ? problem.withRowCapacity(each.get(0))
          : problem.withColumnCapacity(each.get(0));
    }
    Capacity[] all = each.toArray(new Capacity[0]);
    return ofRows ? problem.withRowCapacities(all) : problem.withColumnCapacities(all);
  }

  private static boolean speaksOfAmounts(String source, BoundedLines rows, BoundedLines columns) {
    if (!rows.isAboveOne() || !columns.isAboveOne()) {
      return false;
    }
    boolean quantities = rows.quantities() || columns.quantities();
    if (!quantities && rows.own() && columns.own()) {
      throw InputException.in(
          source,
          ("%s and %s give capacities above 1 to both sides; give --amounts if a pair may be used"
                  + " many times, as in transport, or --no-amounts if only once")
              .formatted(rows.source(), columns.source()));
    }
    return quantities;
  }

  private static boolean exceeds(BoundedLines side, BoundedLines other) {
    return side.capacities().stream().anyMatch(one -> one.isBounded() && one.most() > other.size());
  }

  /** Prepares the files for groups, whose results must all have amounts or all lack them. */
  public void settleGroups(Labels allRows, Labels allColumns, String heading) {
    boolean rowQuantities = rows.settleGroups(allRows, heading);
    boolean columnQuantities = columns.settleGroups(allColumns, heading);
    if (amounts == null && (rowQuantities || columnQuantities)) {
      throw new InputException(
          "with --group-by, Supply and Demand do not settle whether a pair may be used many times; give --amounts or --no-amounts");
    }
  }

  private static Reading tell(Reading reading, BoundedLines side, String noun) {
    if (side.capacities().isEmpty()) {
      return reading;
    }
    return reading.and(
        side.source().isEmpty()
            ? "each " + noun + " takes " + CapacityText.describe(side.capacities().get(0))
            : noun + " capacities from " + side.source());
  }
}
