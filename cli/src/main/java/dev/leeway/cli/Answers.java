package dev.leeway.cli;

import dev.leeway.InfeasibleException;
import dev.leeway.Options;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Reoptimizer;
import dev.leeway.Solution;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.read.companion.ChangeReader;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Rules;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a request's question about one problem. Several threads may share an instance. */
final class Answers {
  private final Request request;
  private final String name;
  private final Options options;
  private final Messages messages;

  Answers(Request request, int threads, Messages messages) {
    this.request = request;
    this.name = request.name();
    this.options = request.solving().withThreads(threads).withProgress(messages);
    this.messages = messages;
  }

  /**
   * The result, which may be that the problem is infeasible.
   *
   * @throws InputException if the question does not fit the problem
   */
  Result answer(LabelledProblem input) {
    Subject subject = new Subject(name, input.withProblem(variantOf(input.problem())), Rules.NONE);
    try {
      return answer(subject, request.question());
    } catch (InfeasibleException conflict) {
      return new Result.Infeasible(subject, conflict);
    }
  }

  private Result answer(Subject subject, Request.Question question) {
    if (question instanceof Request.Explain cell) {
      return explain(subject, cell);
    }
    if (question instanceof Request.WhatIf whatIf) {
      return change(subject, whatIf.changes());
    }
    Solution solution = subject.input().problem().solve(options);
    if (question instanceof Request.Analyze analyze) {
      return new Result.Analyzed(
          subject, solution.stability(analyze.cells()), null, radiusOf(solution));
    }
    if (question instanceof Request.Rank rank) {
      List<Plan> plans = bestPlans(solution, rank.plans());
      return new Result.Ranked(subject, solution, plans, rank.plans(), radiusOf(solution));
    }
    return new Result.Solved(subject, solution, radiusOf(solution));
  }

  private Problem variantOf(Problem problem) {
    if (request.unassignedCost().isPresent()) {
      return problem
          .withUnassignedCost(request.unassignedCost().getAsDouble())
          .withCostError(request.unassignedCostError());
    }
    return request.partial() ? problem.withPartialPlans() : problem;
  }

  private Result explain(Subject subject, Request.Explain cell) {
    LabelledProblem input = subject.input();
    int row = input.rows().indexOf(cell.row(), "row");
    int column = input.columns().indexOf(cell.column(), "column");
    if (!input.problem().isAllowed(row, column)) {
      throw new InputException(
          "row "
              + InputException.quote(input.rows().get(row))
              + ", column "
              + InputException.quote(input.columns().get(column))
              + " is forbidden, so it has no interval; whatif can try it with a cost");
    }
    Solution solution = input.problem().solve(options);
    return new Result.Explained(
        subject, solution, row, column, solution.explain(row, column), radiusOf(solution));
  }

  private Result change(Subject subject, String file) {
    CellChanges changes = ChangeReader.read(file, subject.input(), request.reading());
    changes.notes().forEach(messages::note);
    Solution before = subject.input().problem().withCostError(changes.costError()).solve(options);
    Reoptimizer live = before.reoptimizer();
    live.apply(changes.toChanges());
    Solution after = live.solution();
    return new Result.Changed(subject, before, subject, after, radiusOf(after));
  }

  private List<Plan> bestPlans(Solution solution, int count) {
    List<Plan> plans = new ArrayList<>();
    Iterator<Plan> ranking = solution.ranking().iterator();
    while (plans.size() < count && ranking.hasNext()) {
      plans.add(ranking.next());
      messages.report("ranking", plans.size(), count);
    }
    return plans;
  }

  private @Nullable Radius radiusOf(Solution solution) {
    if (!request.radius()) {
      return null;
    }
    messages.report("radius", 0, Messages.UNKNOWN_TOTAL);
    return solution.radius();
  }
}
