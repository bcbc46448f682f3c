package dev.leeway.cli;

import dev.leeway.InfeasibleException;
import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Reoptimizer;
import dev.leeway.Solution;
import dev.leeway.Variant;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Subject;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a file's changes to a solved problem, and carries its labels and rules along. */
final class WhatIf {
  private final Poser poser;
  private final Subject earlier;
  private final Problem costs;
  private final CellChanges changes;
  private final Rules rules;

  /** {@code costs} is the earlier problem before any limit. */
  WhatIf(Poser poser, Subject earlier, Problem costs, CellChanges changes) {
    this.costs = costs;
    this.poser = poser;
    this.earlier = earlier;
    this.changes = changes;
    Rules before = earlier.rules();
    List<Pair> stillForbidden =
        before.forbidden().stream().filter(cell -> !isGivenCost(cell)).toList();
    rules =
        new Rules(
            after(before.required()),
            after(stillForbidden),
            false, // The limit stays, but a tighter one may now be possible.
            poser.tieBreakAfter(earlier.input(), changes),
            before.seed());
  }

  Result answer(Options options, Function<Solution, @Nullable Radius> radiusOf) {
    Problem problem = earlier.input().problem();
    Solution before =
        Poser.refusing(() -> problem.withCostError(changes.costError()).solve(options));
    Reoptimizer live = before.reoptimizer();
    Solution after;
    try {
      after = Poser.refusing(() -> change(live, options));
    } catch (InfeasibleException conflict) {
      return new Result.Infeasible(subjectOf(withoutPlan(problem)), conflict);
    }
    return new Result.Changed(
        earlier, before, subjectOf(after.problem()), after, radiusOf.apply(after));
  }

  /** A lot alone is not drawn again, as that would move rows for nothing. */
  private Solution change(Reoptimizer live, Options options) {
    live.apply(changes.toChanges(earlier.input().problem().objective()));
    Solution repaired = live.solution();
    return rules.tieBreak() == null
        ? repaired
        : Poser.withTies(repaired.problem(), rules).solve(options);
  }

  private Problem withoutPlan(Problem before) {
    Problem changed = changes.applyTo(costs);
    changed =
        before.variant() == Variant.PARTIAL
            ? changed.withPartialPlans()
            : poser.withVariant(changed);
    changed = Poser.withCells(changed, rules);
    return before.limit().isPresent() ? changed.withLimit(before.limit().getAsDouble()) : changed;
  }

  private Subject subjectOf(Problem problem) {
    LabelledProblem input = earlier.input();
    return new Subject(
        earlier.name(),
        new LabelledProblem(
            problem,
            changes.rows().labels(),
            changes.columns().labels(),
            input.notes(),
            changes.applyTo(input.reading(), costs)),
        rules);
  }

  private boolean isGivenCost(Pair cell) {
    return changes.cells().stream()
        .anyMatch(
            change ->
                change.row() == cell.row()
                    && change.column() == cell.column()
                    && Double.isFinite(change.cost()));
  }

  /** A rule goes with its dropped row or column. */
  private List<Pair> after(List<Pair> cells) {
    return cells.stream()
        .map(
            cell ->
                new Pair(
                    changes.rows().indexAfter(cell.row()),
                    changes.columns().indexAfter(cell.column())))
        .filter(cell -> cell.row() >= 0 && cell.column() >= 0)
        .toList();
  }
}
