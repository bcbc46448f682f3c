package dev.leeway.io.read.layout.matrix;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.Labels;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.CapacityText;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's own line of Seats, Supply or Demand, which must not be solved as costs. */
public final class OwnCapacities {
  private OwnCapacities() {}

  /** Takes out the lines whose label leaves no doubt. */
  public static void takeNamed(Layout layout) {
    for (Axis axis : layout.axes()) {
      for (int line : axis.withRole(role -> role.isMost() || role == Role.LEAST)) {
        if (axis.isAtEdge(line)) {
          take(axis, line, axis.role(line) == Role.LEAST);
        } else {
          layout.doubt(
              axis,
              line,
              "stands amid the costs, but is named like capacities, which belong at the edge");
        }
      }
    }
  }

  /** Takes out Min and Max, and Output or Stock, where other capacities back them up. */
  public static void takeLikely(Layout layout) {
    for (Axis axis : layout.axes()) {
      List<Integer> lines = new ArrayList<>(axis.withRole(Role::isBound));
      lines.removeIf(line -> !axis.isAtEdge(line) || !isCounts(axis, line));
      Set<Role> roles = lines.stream().map(axis::role).collect(Collectors.toSet());
      boolean together =
          lines.isEmpty() || lines.get(0) - lines.get(lines.size() - 1) < lines.size();
      boolean both =
          together
              && (roles.contains(Role.MIN) || axis.least != null)
              && (roles.contains(Role.MAX) || axis.most != null);
      // A most beyond the number of partners is a cost, unless it is unlike the costs.
      if (both
          && axis.least == null
          && axis.most == null
          && axis.other().most == null
          && !fitsAsMost(axis, lines.get(0))) {
        layout.doubt(axis, lines, "may hold capacities, which need a label such as Max seats");
        continue;
      }
      for (int line : lines) {
        Role role = axis.role(line);
        boolean backed =
            role == Role.PERHAPS_CAPACITY
                ? axis.other().most != null
                : both || (role == Role.MAX && axis.other().most != null);
        if (backed && (role == Role.MIN ? axis.least : axis.most) == null) {
          take(axis, line, role == Role.MIN);
        } else if (role == Role.PERHAPS_CAPACITY || (role == Role.MAX && standsOut(axis, line))) {
          layout.doubt(axis, line, "may hold capacities, which need the label Capacity");
        }
      }
    }
  }

  /** A last row and a last column of whole numbers that meet in a blank or their common sum. */
  public static void checkUnnamed(Layout layout) {
    Axis rows = layout.down;
    Axis columns = layout.across;
    int lastRow = rows.size() - 1;
    int lastColumn = columns.size() - 1;
    if (!rows.isLabelled()
        || !columns.isLabelled()
        || lastRow < 2
        || lastColumn < 2
        || rows.most != null
        || columns.most != null
        || rows.continuesSeries(lastRow)
        || columns.continuesSeries(lastColumn)) {
      return;
    }
    double below = sumOfWholes(rows, lastRow);
    double beside = sumOfWholes(columns, lastColumn);
    double corner = rows.value(lastRow, lastColumn);
    // A blank says nothing where other cells are forbidden too.
    boolean blank =
        layout.rows.get(lastRow).isBlank(layout.columns.get(lastColumn))
            && IntStream.range(0, lastRow)
                .allMatch(row -> rows.numbers(row).length == columns.size());
    boolean large = below + beside > 0 && towers(rows, lastRow) && towers(columns, lastColumn);
    boolean balanced =
        below == beside && (blank || (corner == below && (large || lastRow + lastColumn > 4)));
    boolean mirrored = Arrays.equals(rows.numbers(lastRow), columns.numbers(lastColumn));
    if ((balanced || (blank && large)) && !mirrored && layout.job.options().labels() == null) {
      throw rows.fault(
          lastRow,
          "%s and %s look like the demand and supply of a transport table; label them Demand and Supply, or give --labels both to read them as costs"
              .formatted(rows.name(lastRow), columns.name(lastColumn)));
    }
  }

  /** The sum of a line without its last cell; NaN unless all are positive whole numbers. */
  private static double sumOfWholes(Axis axis, int line) {
    double sum = 0;
    for (int place = 0; place < axis.length() - 1; place++) {
      double value = axis.value(line, place);
      sum += value > 0 && value == Math.rint(value) ? value : Double.NaN;
    }
    return sum;
  }

  /**
   * Whether each number of the last line exceeds every cost, be they in the other last line or not.
   */
  private static boolean towers(Axis axis, int last) {
    double least = Arrays.stream(axis.numbers(last)).min().orElse(0);
    for (int line = 0; line < last; line++) {
      for (int place = 0; place < axis.length() - 1; place++) {
        if (axis.value(line, place) >= least) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fitsAsMost(Axis axis, int line) {
    return Arrays.stream(axis.numbers(line)).allMatch(most -> most <= axis.size())
        || axis.standsApart(line);
  }

  private static boolean isCounts(Axis axis, int line) {
    double[] numbers = axis.numbers(line);
    return numbers.length > 0
        && Arrays.stream(numbers).allMatch(value -> value >= 0 && value == Math.rint(value));
  }

  /** Max is a person too, whose numbers are like everybody's. */
  private static boolean standsOut(Axis axis, int line) {
    double most = Arrays.stream(axis.numbers(line)).max().orElse(0);
    boolean constant =
        axis.length() > 2 && Arrays.stream(axis.numbers(line)).distinct().count() == 1;
    return axis.length() > 1
        && axis.size() > 2
        && (constant || (most <= axis.size() && most <= axis.others(line).getMin()));
  }

  private static void take(Axis axis, int line, boolean isLeast) {
    Axis.Bound taken = isLeast ? axis.least : axis.most;
    if (taken != null) {
      throw axis.fault(
          line,
          "both %s and %s may hold the capacities; leave one out, as with %s"
              .formatted(quote(axis.label(line)), quote(taken.label()), axis.skip(line)));
    }
    if (axis.size() == 1) {
      throw axis.fault(
          line,
          "this is a list of capacities, with no costs; name it after --column-capacity or --row-capacity, beside the file of costs or choices");
    }
    if (isLeast) {
      axis.least = axis.take(line);
    } else {
      axis.most = axis.take(line);
    }
  }

  /** The lines of one axis, with the capacities that a line of the other gave them. */
  static BoundedLines of(Layout layout, Axis axis, Labels labels) {
    Axis.Bound most = axis.other().most;
    Axis.Bound least = axis.other().least;
    Axis.Bound named = most != null ? most : least;
    if (named == null) {
      return BoundedLines.plain(labels);
    }
    List<Capacity> capacities = new ArrayList<>();
    for (int line = 0; line < axis.size(); line++) {
      Capacity upper = most == null ? Capacity.any() : read(layout, most, line, cell -> cell);
      capacities.add(
          least == null
              ? upper
              : read(layout, least, line, lower -> CapacityText.join(lower, upper)));
    }
    return BoundedLines.own(labels, capacities, named.label());
  }

  private static Capacity read(
      Layout layout, Axis.Bound bound, int line, UnaryOperator<Capacity> then) {
    Row own = bound.row();
    Row row = own != null ? own : layout.rows.get(line);
    int column = own != null ? layout.columns.get(line) : bound.column();
    try {
      double value = row.isBlank(column) ? 0 : row.values[column];
      return then.apply(
          CapacityText.ofCell(
              row.kind(column), value, row.text(column), layout.origin, layout.job.options()));
    } catch (InputException e) {
      String skip =
          own != null
              ? Advice.skipLine(row.line)
              : Advice.skipColumn(layout.origin, bound.label(), column);
      throw layout.origin.fault(
          row.line,
          column,
          "%s (if %s holds no capacities, give %s)"
              .formatted(e.getMessage(), quote(bound.label()), skip));
    }
  }
}
