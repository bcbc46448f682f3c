package dev.leeway.io.result;

import static dev.leeway.io.result.Examples.X;

import dev.leeway.Capacity;
import dev.leeway.Direction;
import dev.leeway.InfeasibleException;
import dev.leeway.Metric;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.Nouns;
import dev.leeway.io.Points;
import dev.leeway.io.Ranks;
import dev.leeway.io.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;

/** Examples with capacities, ties, choices, rules and points, small enough to check by hand. */
public final class Scenes {
  private Scenes() {}

  /** Total 10: Ann and Cy take Art, Bob and Di take Bio, and Ed takes Chem. Two seats each. */
  public static Subject seminars() {
    Problem problem =
        Problem.minimize(new int[][] {{1, 4, 9}, {1, 3, 9}, {1, 6, 8}, {5, 2, 7}, {6, 2, 3}})
            .withColumnCapacity(Capacity.atMost(2));
    return named(
        problem, new Nouns("Student ID", "Seminar", ""), "Ann Bob Cy Di Ed", "Art Bio Chem");
  }

  /** Total 30: A sends 5 to Y, and B sends 4 to X and 1 to Y. C is dearer, and idle. */
  public static Subject freight() {
    Problem problem =
        Problem.minimize(new int[][] {{1, 3}, {2, 7}, {9, 8}})
            .withRowCapacities(mosts(5, 10, 10))
            .withColumnCapacities(mosts(4, 6))
            .withAmounts();
    return named(problem, new Nouns("Plant", "Market", ""), "A B C", "X Y");
  }

  /** Ann and Bob can swap at no cost; Cy keeps Night, with a margin of 8. */
  public static Subject tied() {
    Problem problem = Problem.minimize(new int[][] {{1, 1, 5}, {1, 1, 6}, {5, 6, 1}});
    return named(problem, Nouns.NONE, "Ann Bob Cy", "Early Late Night");
  }

  /** Ann gets her first choice and Bob his second; Cy listed nothing. */
  public static Subject choices() {
    Problem problem = Problem.minimize(new double[][] {{1, X}, {1, 2}, {X, X}}).withPartialPlans();
    Subject subject = named(problem, Nouns.NONE, "Ann Bob Cy", "Art Bio");
    Ranks ranks = new Ranks(new int[] {0, 1, 3, 3}, new int[] {0, 0, 1}, new int[] {1, 1, 2});
    return read(subject, subject.reading().withRanks(ranks));
  }

  /** Seeded points in the unit square. */
  public static Subject points(int count) {
    Random random = new Random(count);
    double[][][] sides = new double[2][count][];
    for (double[][] side : sides) {
      Arrays.setAll(side, point -> new double[] {random.nextDouble(), random.nextDouble()});
    }
    return points(sides[0], sides[1], Metric.EUCLIDEAN);
  }

  public static Subject points(double[][] from, double[][] to, Metric metric) {
    Subject subject = Examples.numbered(Problem.between(from, to, metric));
    List<String> axes = metric == Metric.GREAT_CIRCLE ? List.of("lat", "lon") : List.of("x", "y");
    return read(subject, subject.reading().withPoints(new Points(from, to, metric, axes)));
  }

  /** A subject whose labels are the words of two strings. */
  public static Subject named(Problem problem, Nouns nouns, String rows, String columns) {
    LabelledProblem input =
        new LabelledProblem(
            problem,
            Labels.of(List.of(rows.split(" ", -1))),
            Labels.of(List.of(columns.split(" ", -1))),
            List.of(),
            Reading.of("a matrix", nouns, problem));
    return new Subject("costs.csv", input, Rules.NONE);
  }

  public static Subject ruled(Subject subject, List<Pair> required, List<Pair> forbidden) {
    Problem problem = subject.problem();
    for (Pair pair : required) {
      problem = problem.withRequired(pair.row(), pair.column());
    }
    for (Pair pair : forbidden) {
      problem = problem.withForbidden(pair.row(), pair.column());
    }
    return with(
        subject, problem, new Rules(required, forbidden, false, null, OptionalLong.empty()));
  }

  public static Subject with(Subject subject, Problem problem, Rules rules) {
    return new Subject(subject.name(), subject.input().withProblem(problem), rules);
  }

  public static Result.Analyzed within(Subject subject, double most) {
    return new Result.Analyzed(
        subject, subject.problem().solve().stabilityWithin(most), null, null);
  }

  public static Result.Swept sweptRow(Subject subject, int row) {
    return swept(subject, new Along(Along.Kind.ROW, subject.rowLabel(row), Direction.ofRow(row)));
  }

  public static Result.Swept swept(Subject subject, Along along) {
    Solution solution = subject.problem().solve();
    return new Result.Swept(subject, solution, along, solution.sweep(along.direction(), 10), null);
  }

  /** An earlier plan that gave each row in turn one of the columns. */
  public static Along earlierPlan(int... columns) {
    int[] rows = new int[columns.length];
    Arrays.setAll(rows, row -> row);
    return new Along(Along.Kind.PLAN, "monday.csv", Direction.awayFrom(rows, columns));
  }

  public static Result.Changed changed(Subject earlier, Subject later) {
    return new Result.Changed(
        earlier, earlier.problem().solve(), later, later.problem().solve(), null);
  }

  /** The crews of {@link Examples#crews()} without North and Valve, and with West and Boiler. */
  public static Result.Changed withOtherLines() {
    Problem later = Problem.minimize(new double[][] {{10, 12, 1}, {X, 10, X}, {2, X, X}});
    return changed(
        Examples.crews(), named(later, Nouns.NONE, "South East West", "Pump Meter Boiler"));
  }

  public static Result.Infeasible infeasible(Subject subject) {
    try {
      throw new AssertionError("a plan was found: " + subject.problem().solve());
    } catch (InfeasibleException conflict) {
      return new Result.Infeasible(subject, conflict);
    }
  }

  public static Capacity[] mosts(long... mosts) {
    return Arrays.stream(mosts).mapToObj(Capacity::atMost).toArray(Capacity[]::new);
  }

  private static Subject read(Subject subject, Reading reading) {
    LabelledProblem input = subject.input();
    return new Subject(
        subject.name(),
        new LabelledProblem(input.problem(), input.rows(), input.columns(), List.of(), reading),
        Rules.NONE);
  }
}
