package dev.leeway.io.result;

import dev.leeway.Cells;
import dev.leeway.Changes;
import dev.leeway.InfeasibleException;
import dev.leeway.Objective;
import dev.leeway.PlaceValues;
import dev.leeway.Problem;
import dev.leeway.Reoptimizer;
import dev.leeway.Solution;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.write.Format;
import dev.leeway.io.write.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Problems and results for the tests of every writer. */
public final class Examples {
  public static final double X = Double.POSITIVE_INFINITY;

  /** Labels that would act on a page, a spreadsheet or a terminal if they were not kept as text. */
  public static final List<String> AWKWARD_LABELS =
      List.of(
          "</script><b id=injected>",
          "=1+1",
          "\u001b[31mred\u009b",
          "a,\"b\"\nc",
          "_x0041_ &amp; {{total}}",
          "東京 \"'><i id=injected>");

  private Examples() {}

  /** The paper's example: total 199, with the rows taking columns 6, 1, 2 and 4. */
  public static Subject paper() {
    return numbered(
        Problem.minimize(
            new int[][] {
              {87, 62, 64, 43, 72, 57},
              {52, 68, 94, 63, 76, 83},
              {77, 48, 64, 54, 59, 68},
              {58, 49, 71, 42, 66, 89}
            }));
  }

  /** Three plans exist: 30 (the diagonal), 37 (North and South swap) and 38 (all move on). */
  public static Subject crews() {
    return labelled(
        Problem.minimize(new double[][] {{10, 14, X}, {13, 10, 12}, {12, X, 10}}),
        List.of("North", "South", "East"),
        List.of("Valve", "Pump", "Meter"));
  }

  public static Subject awkward() {
    return labelled(dense(6, 6).input().problem(), AWKWARD_LABELS, AWKWARD_LABELS);
  }

  /** Seeded costs from 1 to 1000. */
  public static Subject dense(int rows, int columns) {
    Random random = new Random(rows);
    double[] costs = random.ints((long) rows * columns, 1, 1001).asDoubleStream().toArray();
    return numbered(Problem.minimize(rows, columns, costs));
  }

  /** Blocks of four rows that share four columns. */
  public static Subject sparse(int rows) {
    Random random = new Random(rows);
    Problem.Builder builder = Problem.builder(Objective.MINIMIZE, rows, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = row / 4 * 4; column < row / 4 * 4 + 4; column++) {
        builder.allow(row, column, 1 + random.nextInt(10_000));
      }
    }
    return numbered(builder.build());
  }

  public static Subject numbered(Problem problem) {
    return subject(LabelledProblem.numbered(problem, List.of()));
  }

  public static Subject labelled(Problem problem, List<String> rows, List<String> columns) {
    return subject(new LabelledProblem(problem, Labels.of(rows), Labels.of(columns), List.of()));
  }

  public static Subject withNote(Subject subject, String note) {
    LabelledProblem input = subject.input();
    return subject(
        new LabelledProblem(input.problem(), input.rows(), input.columns(), List.of(note)));
  }

  public static Subject withUnassignedCost(Subject subject, double cost) {
    Problem variant = subject.input().problem().withUnassignedCost(cost);
    return with(subject, variant);
  }

  public static Subject withPartialPlans(Subject subject) {
    Problem variant = subject.input().problem().withPartialPlans();
    return with(subject, variant);
  }

  public static Subject with(Subject subject, Problem variant) {
    return new Subject(subject.name(), subject.input().withProblem(variant), subject.rules());
  }

  public static Result.Solved solved(Subject subject) {
    return new Result.Solved(subject, solve(subject), null);
  }

  public static Result.Analyzed analyzed(Subject subject) {
    return analyzed(subject, Cells.ALL);
  }

  public static Result.Analyzed analyzed(Subject subject, Cells cells) {
    Solution solution = solve(subject);
    PlaceValues places = subject.problem().hasCapacities() ? solution.placeValues() : null;
    return new Result.Analyzed(subject, solution.stability(cells), places, null);
  }

  public static Result.Solved withRadius(Subject subject) {
    Solution solution = solve(subject);
    return new Result.Solved(subject, solution, solution.radius());
  }

  public static Result.Explained explained(Subject subject, int row, int column) {
    Solution solution = solve(subject);
    return new Result.Explained(
        subject, solution, row, column, solution.explain(row, column), null);
  }

  public static Result.Changed changed(Subject subject, Changes changes) {
    Solution before = solve(subject);
    Reoptimizer live = before.reoptimizer();
    live.apply(changes);
    return new Result.Changed(subject, before, subject, live.solution(), null);
  }

  public static Result.Ranked ranked(Subject subject, int count) {
    Solution solution = solve(subject);
    return new Result.Ranked(
        subject, solution, solution.ranking().limit(count).toList(), count, null);
  }

  /** Ann and Bob can both do only the first job. */
  public static Subject crowded() {
    return labelled(
        Problem.minimize(new double[][] {{1, X, X}, {2, X, X}, {3, 4, 5}}),
        List.of("Ann", "Bob", "Cy"),
        List.of("Early", "Late", "Night"));
  }

  public static Result.Infeasible infeasible() {
    try {
      throw new AssertionError("a plan was found: " + solve(crowded()).total());
    } catch (InfeasibleException conflict) {
      return new Result.Infeasible(crowded(), conflict);
    }
  }

  /** One result as the format writes it. */
  public static byte[] bytes(Format format, Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Output output = Output.toStream(out, format, new Content(kind(result), false))) {
      output.write(result);
      output.finish();
    }
    return out.toByteArray();
  }

  public static String text(Format format, Result result) throws IOException {
    return new String(bytes(format, result), StandardCharsets.UTF_8);
  }

  /** The groups a (solved), b (infeasible), c (bad) and d (solved) as the format writes them. */
  public static byte[] groups(Format format, Result solved) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Output output = Output.toStream(out, format, new Content(kind(solved), true))) {
      output.write("a", solved);
      output.write("b", infeasible());
      output.write(output.prepare("c", new Result.Failed("line 9: \"1o\" is not a number")));
      output.write(output.prepare("d", solved));
      output.finish();
    }
    return out.toByteArray();
  }

  public static Content.Kind kind(Result result) {
    if (result instanceof Result.Analyzed) {
      return Content.Kind.ANALYZE;
    }
    if (result instanceof Result.Explained) {
      return Content.Kind.EXPLAIN;
    }
    if (result instanceof Result.Changed) {
      return Content.Kind.WHATIF;
    }
    if (result instanceof Result.Swept) {
      return Content.Kind.SWEEP;
    }
    return result instanceof Result.Ranked ? Content.Kind.RANK : Content.Kind.SOLVE;
  }

  private static Subject subject(LabelledProblem input) {
    return new Subject("costs.csv", input, Rules.NONE);
  }

  private static Solution solve(Subject subject) {
    return subject.input().problem().solve();
  }
}
