package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.List;

/** Leeway's Python package beside SciPy, from a NumPy array to NumPy arrays. */
final class PythonSection {
  private record Goal(int n, int count, double solve, double margins) {}

  private static final double NONE = Double.NaN;
  private static final List<Goal> GOALS =
      List.of(
          new Goal(10, 1000, NONE, NONE),
          new Goal(50, 200, NONE, NONE),
          new Goal(100, 100, 1, NONE),
          new Goal(300, 10, NONE, NONE),
          new Goal(4000, 1, 0.1, 0.3));
  private static final double SECONDS_FOR_ROUNDS = 4;

  private PythonSection() {}

  static void measure(Lab lab, Findings findings) {
    Table table = new Table("uniform", "Leeway", "with all margins", "SciPy");
    String crossing = "Leeway is quicker at each of these sizes.";
    for (Goal goal : GOALS) {
      Instance instance = lab.instance(DenseFamily.UNIFORM, goal.n, goal.count);
      if (goal.count > 1) {
        lab.inTurns(
            SECONDS_FOR_ROUNDS,
            List.of(Trial.of(Task.SCIPY, instance), Trial.of(Task.PYTHON_SOLVE, instance)));
      }
      Measurement solve = lab.time(Task.PYTHON_SOLVE, instance);
      Race race =
          Race.of(lab, instance, solve, lab.time(Task.PYTHON_MARGINS, instance), Task.SCIPY);
      Measurement scipy = race.peer(Task.SCIPY);
      race.judge(findings)
          .atMost("solve ÷ SciPy", solve.over(scipy), goal.solve)
          .atMost("margins ÷ SciPy", race.intervals().over(scipy), goal.margins);
      table.add(race.shape(), race.cell(solve), race.cell(race.intervals()), race.cell(scipy));
      if (solve.hasFailed() || solve.over(scipy) > 1) {
        crossing = "Of these sizes, SciPy is quicker up to " + race.shape() + ".";
      }
    }
    findings.add(table);
    findings.say(
        "%s A script that imports, loads a table and solves it once, the JVM's start included,"
            + " takes %s, and %s.",
        crossing, wholeScript(lab, findings, 100), wholeScript(lab, findings, 4000));
  }

  private static String wholeScript(Lab lab, Findings findings, int n) {
    Instance instance = lab.instance(DenseFamily.UNIFORM, n);
    return lab.withFile(
        instance,
        "costs.npy",
        file -> {
          Measurement ours = lab.commands().python("leeway-npy", file);
          Measurement scipy = lab.commands().python("solve-npy", file);
          findings.judge("first call, " + instance).check(scipy, ours);
          return Format.time(ours)
              + " at "
              + Race.shape(instance)
              + " (SciPy "
              + Format.time(scipy)
              + ")";
        });
  }
}
