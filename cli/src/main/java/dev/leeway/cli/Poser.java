package dev.leeway.cli;

import dev.leeway.Direction;
import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.Variant;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.read.companion.Criterion;
import dev.leeway.io.read.companion.EarlierPlan;
import dev.leeway.io.read.companion.SecondTable;
import dev.leeway.io.read.source.Source;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a problem as it was read into the one that the options pose. The files that they name are
 * read once, so several threads may pose the groups of one input.
 */
final class Poser {
  private final Request request;
  private final Conditions conditions;
  private final @Nullable Second tieBreak;
  private final @Nullable Second sweep;

  private record Second(Along.Kind kind, String file, Criterion criterion) {
    Along with(Direction direction) {
      return new Along(kind, Request.nameOf(file), direction);
    }
  }

  /**
   * A problem with all its rules but the tightest limit, which takes work to find.
   *
   * @param unlimited the same before any limit, whose costs are those that changes start from
   * @param sweep what a sweep follows
   */
  record Posed(Subject subject, LabelledProblem unlimited, @Nullable Along sweep) {}

  Poser(Request request, Messages messages) {
    this.request = request;
    conditions = request.conditions();
    Second plan = read(Along.Kind.PLAN, conditions.keep(), messages);
    Second table = read(Along.Kind.TABLE, conditions.then(), messages);
    tieBreak = table != null ? table : plan;
    sweep =
        request.question() instanceof Question.Sweep along && along.along() == Flag.ALONG
            ? read(Along.Kind.TABLE, along.value(), messages)
            : plan;
  }

  private @Nullable Second read(Along.Kind kind, @Nullable String file, Messages messages) {
    if (file == null) {
      return null;
    }
    try (Source source = Source.open(file)) {
      Criterion criterion =
          kind == Along.Kind.PLAN
              ? EarlierPlan.read(source, request.reading(), request.groupBy())
              : SecondTable.read(source, request.reading(), request.groupBy());
      criterion.notes().forEach(messages::note);
      return new Second(kind, file, criterion);
    }
  }

  /** The subject's notes gain what did not match in the other files. */
  Posed pose(LabelledProblem read, @Nullable String group) {
    List<String> notes = new ArrayList<>(read.notes());
    Along ties =
        tieBreak == null ? null : tieBreak.with(tieBreak.criterion().over(read, group, notes));
    Along along = sweepOf(read, group, ties, notes);
    Rules rules =
        new Rules(
            cells(Flag.REQUIRE, read),
            cells(Flag.FORBID, read),
            conditions.tightest(),
            ties,
            conditions.seed());
    Problem unlimited = refusing(() -> withCells(withVariant(read.problem()), rules));
    Problem problem = refusing(() -> withTies(withLimit(unlimited), rules));
    LabelledProblem input =
        new LabelledProblem(problem, read.rows(), read.columns(), notes, read.reading());
    return new Posed(
        new Subject(Request.nameOf(request.file()), input, rules),
        read.withProblem(unlimited),
        along);
  }

  /**
   * The subject under its tightest limit, if that was asked for.
   *
   * @throws dev.leeway.InfeasibleException if it has no plan under any limit
   */
  static Subject tightened(Subject subject, Options options) {
    if (!subject.rules().tightest()) {
      return subject;
    }
    Problem tight = subject.input().problem().withTightestLimit(options);
    return new Subject(subject.name(), subject.input().withProblem(tight), subject.rules());
  }

  /** The direction that settles ties, over the rows and columns that changes leave. */
  @Nullable Along tieBreakAfter(LabelledProblem input, CellChanges changes) {
    return tieBreak == null
        ? null
        : tieBreak.with(tieBreak.criterion().overChanged(input, changes));
  }

  private @Nullable Along sweepOf(
      LabelledProblem input, @Nullable String group, @Nullable Along ties, List<String> notes) {
    if (!(request.question() instanceof Question.Sweep question)) {
      return null;
    }
    if (sweep != null) {
      return sweep.equals(tieBreak)
          ? ties
          : sweep.with(sweep.criterion().over(input, group, notes));
    }
    if (question.along() == Flag.ROW) {
      int row = input.rows().indexOf(question.value(), "row");
      return new Along(Along.Kind.ROW, input.rows().get(row), Direction.ofRow(row));
    }
    int column = input.columns().indexOf(question.value(), "column");
    return new Along(Along.Kind.COLUMN, input.columns().get(column), Direction.ofColumn(column));
  }

  /** Among groups, a rule holds in those that have its row and its column. */
  private List<Pair> cells(Flag rule, LabelledProblem input) {
    return conditions.cells().stream()
        .filter(cell -> cell.rule() == rule && (request.groupBy() == null || cell.isIn(input)))
        .map(cell -> cell.in(input))
        .distinct()
        .toList();
  }

  Problem withVariant(Problem problem) {
    if (conditions.unassignedCost().isPresent()) {
      return problem
          .withUnassignedCost(conditions.unassignedCost().getAsDouble())
          .withCostError(conditions.unassignedCostError());
    }
    return conditions.partial() && problem.variant() != Variant.PARTIAL
        ? problem.withPartialPlans()
        : problem;
  }

  static Problem withCells(Problem plain, Rules rules) {
    Problem problem = plain;
    for (Pair cell : rules.forbidden()) {
      problem = problem.withForbidden(cell.row(), cell.column());
    }
    for (Pair cell : rules.required()) {
      problem = problem.withRequired(cell.row(), cell.column());
    }
    return problem;
  }

  private Problem withLimit(Problem problem) {
    return conditions.limit().isPresent()
        ? problem.withLimit(conditions.limit().getAsDouble())
        : problem;
  }

  static Problem withTies(Problem problem, Rules rules) {
    Along ties = rules.tieBreak();
    Problem settled = ties == null ? problem : problem.withTieBreak(ties.direction());
    return rules.seed().isPresent() ? settled.withSeed(rules.seed().getAsLong()) : settled;
  }

  /** The library refuses rules that do not go together, which here is the user's fault. */
  static <T> T refusing(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | IllegalStateException refusal) {
      throw new InputException(String.valueOf(refusal.getMessage()), refusal);
    }
  }
}
