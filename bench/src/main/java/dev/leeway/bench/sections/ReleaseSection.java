package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.List;

/** This code beside an earlier release of core, in turns, on the jobs that 0.1.0 could do. */
final class ReleaseSection {
  /** The same code differs from itself by up to about this much. */
  private static final double NOISE = 1.2;

  private static final double SECONDS_FOR_ROUNDS = 4;

  private ReleaseSection() {}

  static void measure(Lab lab, Findings findings) {
    Table table = new Table("job", "earlier", "now", "now ÷ earlier");
    for (Trial now : trials(lab)) {
      Trial earlier =
          new Trial(now.setup().on(Setup.Jvm.EARLIER_RELEASE), now.task(), now.instance());
      lab.inTurns(SECONDS_FOR_ROUNDS, List.of(earlier, now));
      String job = now.task() + " " + now.instance();
      double factor = lab.time(now).over(lab.time(earlier));
      findings
          .judge(job)
          .check(lab.time(earlier), lab.time(now))
          .atMost("now ÷ earlier", factor, NOISE);
      table.add(
          job, Format.time(lab.time(earlier)), Format.time(lab.time(now)), Format.ratio(factor));
    }
    findings.add(table);
  }

  private static List<Trial> trials(Lab lab) {
    List<Instance> dense = new ArrayList<>();
    DenseSection.GOALS.forEach(goal -> dense.add(goal.instance(lab)));
    TrackingSection.FAMILIES.forEach(family -> dense.add(lab.instance(family, 2000)));
    dense.addAll(DenseSection.uses(lab));
    List<Trial> trials = new ArrayList<>();
    for (Instance instance : dense) {
      trials.addAll(
          List.of(Trial.of(Task.SOLVE, instance), Trial.of(Task.ALL_INTERVALS, instance)));
    }
    SparseSection.LONG_PATHS.forEach(
        family -> trials.add(Trial.of(Task.SOLVE, lab.instance(family, 100_000))));
    trials.addAll(
        List.of(
            Trial.of(Task.SOLVE, lab.instance(SparseFamily.RANDOM, 100_000)),
            Trial.of(Task.ASSIGNED_INTERVALS, lab.instance(SparseFamily.RANDOM, 20_000)),
            Trial.of(Task.REOPTIMIZE, lab.instance(DenseFamily.UNIFORM, 2000)),
            Trial.of(Task.RADIUS, lab.instance(DenseFamily.UNIFORM, 2000)),
            Trial.of(Task.RANK_200, lab.instance(DenseFamily.UNIFORM, 100, 20)),
            Trial.of(Task.BATCH, lab.instance(DenseFamily.UNIFORM, 20, 20_000))));
    return trials;
  }
}
