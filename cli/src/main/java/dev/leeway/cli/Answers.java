package dev.leeway.cli;

import static dev.leeway.io.InputException.quote;

import dev.leeway.InfeasibleException;
import dev.leeway.Options;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.Stability;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.companion.CellChanges;
import dev.leeway.io.read.companion.ChangeReader;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers a request's question about one problem. Several threads may share an instance. */
final class Answers {
  private final Request request;
  private final Poser poser;
  private final Options options;
  private final Messages messages;

  Answers(Request request, Poser poser, int threads, Messages messages) {
    this.request = request;
    this.poser = poser;
    this.options = request.solving().withThreads(threads).withProgress(messages);
    this.messages = messages;
  }

  /**
   * The result, which may be that the problem is infeasible.
   *
   * @throws InputException if the question does not fit the problem
   */
  Result answer(Poser.Posed posed) {
    Subject subject = posed.subject();
    Refusals.check(subject.input(), request.question());
    try {
      subject = Poser.tightened(subject, options);
      return answer(posed, subject, request.question());
    } catch (InfeasibleException conflict) {
      return new Result.Infeasible(subject, conflict);
    }
  }

  private Result answer(Poser.Posed posed, Subject subject, Question question) {
    if (question instanceof Question.Explain cell) {
      return explain(subject, cell);
    }
    if (question instanceof Question.WhatIf whatIf) {
      CellChanges changes =
          ChangeReader.read(whatIf.changes(), posed.unlimited(), request.reading());
      changes
          .notes()
          .forEach(note -> messages.note(Request.nameOf(whatIf.changes()) + ": " + note));
      return new WhatIf(poser, subject, posed.unlimited().problem(), changes)
          .answer(options, this::radiusOf);
    }
    if (question instanceof Question.Analyze analyze) {
      return analyze(subject, analyze);
    }
    Solution solution = solve(subject);
    if (question instanceof Question.Rank rank) {
      List<Plan> plans = bestPlans(solution, rank.plans());
      return new Result.Ranked(subject, solution, plans, rank.plans(), radiusOf(solution));
    }
    if (question instanceof Question.Sweep sweep) {
      Along along = Objects.requireNonNull(posed.sweep());
      messages.report("sweeping", 0, Messages.UNKNOWN_TOTAL);
      return new Result.Swept(
          subject,
          solution,
          along,
          solution.sweep(along.direction(), sweep.more()),
          radiusOf(solution));
    }
    return new Result.Solved(subject, solution, radiusOf(solution));
  }

  private Solution solve(Subject subject) {
    return Poser.refusing(() -> subject.input().problem().solve(options));
  }

  private Result analyze(Subject subject, Question.Analyze question) {
    Problem problem = subject.input().problem();
    Refusals.checkRoom(subject.input(), question);
    Solution solution = solve(subject);
    Stability stability;
    try {
      stability =
          question.within().isPresent()
              ? solution.stabilityWithin(question.within().getAsDouble())
              : solution.stability(question.cells());
    } catch (OutOfMemoryError lack) {
      throw Refusals.noRoom(question);
    } catch (IllegalStateException refusal) {
      throw refusal.getCause() instanceof OutOfMemoryError ? Refusals.noRoom(question) : refusal;
    }
    return new Result.Analyzed(
        subject,
        stability,
        problem.hasCapacities() ? solution.placeValues() : null,
        radiusOf(solution));
  }

  private Result explain(Subject subject, Question.Explain cell) {
    LabelledProblem input = subject.input();
    int row = input.rows().indexOf(cell.row(), "row");
    int column = input.columns().indexOf(cell.column(), "column");
    if (!input.problem().isAllowed(row, column)) {
      throw new InputException(
          "row %s, column %s is forbidden%s, so it has no interval; whatif can try it with a cost"
              .formatted(
                  quote(input.rows().get(row)),
                  quote(input.columns().get(column)),
                  input.problem().limit().isPresent() ? " or beyond the limit" : ""));
    }
    Solution solution = solve(subject);
    return new Result.Explained(
        subject, solution, row, column, solution.explain(row, column), radiusOf(solution));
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
