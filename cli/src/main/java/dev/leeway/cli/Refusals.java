package dev.leeway.cli;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.Cells;
import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Questions that have no answer, refused before the work and in the user's words. */
final class Refusals {
  private static final long MEGABYTE = 1 << 20;

  private Refusals() {}

  static void check(LabelledProblem input, Question question) {
    Problem problem = input.problem();
    if (!problem.hasAmounts()) {
      return;
    }
    if (question instanceof Question.Rank) {
      throw new InputException(
          "rank does not list plans with amounts, whose next best differ by single units; analyze"
              + " and explain show the alternatives");
    }
    int row = firstUnbounded(problem.rows(), problem::rowCapacity);
    if (row >= 0 && problem.variant() == Variant.UNASSIGNED_COST) {
      throw new InputException(
          "with amounts --unassigned-cost is paid for each unit that a row has left, so row %s needs a most"
              .formatted(quote(input.rows().get(row))));
    }
    int column = firstUnbounded(problem.columns(), problem::columnCapacity);
    if (row >= 0 && column >= 0) {
      throw new InputException(
          "with amounts one side needs bounds, but neither row %s nor column %s has a most"
              .formatted(quote(input.rows().get(row)), quote(input.columns().get(column))));
    }
  }

  private static int firstUnbounded(int lines, IntFunction<Capacity> capacity) {
    return IntStream.range(0, lines)
        .filter(line -> !capacity.apply(line).isBounded())
        .findFirst()
        .orElse(-1);
  }

  /** All intervals take at least a number for each allowed cell, or each two of the fewer lines. */
  static void checkRoom(LabelledProblem input, Question.Analyze question) {
    Problem problem = input.problem();
    long side = Math.min(problem.rows(), problem.columns());
    long room = Runtime.getRuntime().maxMemory() / Double.BYTES;
    boolean all = question.cells() == Cells.ALL && question.within().isEmpty();
    if (all && side * side > room && problem.allowedCells() > room) {
      throw noRoom(question);
    }
  }

  static InputException noRoom(Question.Analyze question) {
    String fewer =
        question.within().isPresent()
            ? "give a smaller --within, or --cells assigned in its place"
            : "list only the near rivals with --within T"
                + (question.cells() == Cells.ALL
                    ? ", or the plan's own cells with --cells assigned"
                    : "");
    return new InputException(
        "the intervals do not fit in the %d MB that Java may use; %s, or raise -Xmx in JAVA_OPTS"
            .formatted(Runtime.getRuntime().maxMemory() / MEGABYTE, fewer));
  }
}
