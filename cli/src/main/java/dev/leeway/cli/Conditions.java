package dev.leeway.cli;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.result.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the options add to the problem that a file holds.
 *
 * @param unassignedCostError how far the unassigned cost was rounded on the way in
 * @param then the file of a second table
 * @param keep the file of an earlier plan
 */
record Conditions(
    OptionalDouble unassignedCost,
    double unassignedCostError,
    boolean partial,
    List<NamedCell> cells,
    OptionalDouble limit,
    boolean tightest,
    @Nullable String then,
    @Nullable String keep,
    OptionalLong seed) {

  /** A cell that {@code --require} or {@code --forbid} names. */
  record NamedCell(Flag rule, String row, String column) {
    boolean isIn(LabelledProblem input) {
      return new LabelFinder(input.rows(), "row").contains(row)
          && new LabelFinder(input.columns(), "column").contains(column);
    }

    Pair in(LabelledProblem input) {
      try {
        return new Pair(
            input.rows().indexOf(row, "row"), input.columns().indexOf(column, "column"));
      } catch (InputException unknown) {
        throw new InputException(rule.typed() + ": " + unknown.getMessage(), unknown);
      }
    }
  }

  Conditions {
    if (partial && unassignedCost.isPresent()) {
      throw new InputException("--partial and --unassigned-cost exclude each other; give one");
    }
    if (tightest && unassignedCost.isPresent()) {
      throw new InputException(
          "--limit tightest and --unassigned-cost exclude each other, since rows that may stay out"
              + " meet any limit; give a number as the limit, or --partial");
    }
  }

  static Conditions of(Arguments arguments) {
    List<NamedCell> cells = new ArrayList<>();
    for (Flag rule : List.of(Flag.FORBID, Flag.REQUIRE)) {
      for (String text : arguments.texts(rule)) {
        List<String> labels =
            Arguments.parts(
                rule,
                text,
                2,
                "a row and a column, as in North,Valve, with a label that holds a comma in double quotes");
        cells.add(new NamedCell(rule, labels.get(0), labels.get(1)));
      }
    }
    boolean tightest = "tightest".equalsIgnoreCase(arguments.text(Flag.LIMIT));
    return new Conditions(
        arguments.number(Flag.UNASSIGNED_COST),
        arguments.roundingOf(Flag.UNASSIGNED_COST),
        arguments.isOn(Flag.PARTIAL),
        List.copyOf(cells),
        tightest ? OptionalDouble.empty() : arguments.number(Flag.LIMIT),
        tightest,
        arguments.text(Flag.THEN),
        arguments.text(Flag.KEEP),
        arguments.whole(Flag.SEED));
  }
}
