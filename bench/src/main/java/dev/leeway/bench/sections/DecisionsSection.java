package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What follows a solve, or steers it: changes, the ranking, the radius, ties, limits and sweeps.
 */
final class DecisionsSection {
  private static final double SECONDS_FOR_ROUNDS = 4;

  private final Lab lab;
  private final Findings findings;
  private final Table table = new Table("job", "on", "Leeway", "SciPy's plan");

  private DecisionsSection(Lab lab, Findings findings) {
    this.lab = lab;
    this.findings = findings;
  }

  static void measure(Lab lab, Findings findings) {
    DecisionsSection section = new DecisionsSection(lab, findings);
    Instance uniform = lab.instance(DenseFamily.UNIFORM, 2000);
    section.reoptimize(uniform);
    section.rank(lab.instance(DenseFamily.UNIFORM, 20, 100), 20);
    section.rank(lab.instance(DenseFamily.UNIFORM, 100, 20), 8);
    section.radius(uniform);
    section.radius(lab.instance(DenseFamily.GEOMETRIC, 2000));
    List<Instance> both = List.of(uniform, lab.instance(DenseFamily.TIES, 2000));
    section.rule("ties settled by a second table", Task.TIE_BREAK, both, 3);
    section.rule("the tightest limit", Task.TIGHTEST_LIMIT, both, 3);
    section.rule("the range along a second table", Task.SWEEP, both, 10);
    findings.add(section.table);
  }

  private void reoptimize(Instance instance) {
    Measurement change = lab.time(Task.REOPTIMIZE, instance).per(Task.CHANGES);
    row("a new cost for an assigned cell, without the solve", List.of(instance), List.of(change))
        .check(lab.scipyAfterChanges(instance), change)
        .atMost("time ÷ SciPy", change.over(scipy(instance)), 0.002);
  }

  private void rank(Instance instance, double target) {
    lab.inTurns(
        SECONDS_FOR_ROUNDS,
        List.of(Trial.of(Task.SCIPY, instance), Trial.of(Task.RANK_200, instance)));
    Measurement rank = lab.time(Task.RANK_200, instance).per(instance.count());
    row("the 200 best plans", List.of(instance), List.of(rank))
        .check(scipy(instance), rank)
        .atMost("time ÷ SciPy", rank.over(scipy(instance)), target);
  }

  private void radius(Instance instance) {
    Measurement intervals = lab.time(Task.ALL_INTERVALS, instance);
    Measurement radius = lab.time(Task.RADIUS, instance);
    row("the radius", List.of(instance), List.of(radius))
        .check(scipy(instance), intervals, radius)
        .atMost("time ÷ all intervals", radius.over(intervals), 3);
  }

  /** The target counts solves of the first instance. A limit may raise the total, so is proved. */
  private void rule(String job, Task task, List<Instance> instances, double target) {
    Measurement solve = lab.time(Task.SOLVE, instances.get(0));
    List<Measurement> times = new ArrayList<>();
    for (Instance instance : instances) {
      Measurement time = lab.time(task, instance);
      findings
          .judge(job + ", " + instance.family().label())
          .check(
              task == Task.TIGHTEST_LIMIT ? lab.proof(Setup.MAIN, instance) : scipy(instance), time)
          .atMost("time ÷ our uniform solve", time.over(solve), target);
      times.add(time);
    }
    row(job, instances, times);
  }

  private Verdict row(String job, List<Instance> instances, List<Measurement> times) {
    String on =
        join(instances.stream().map(each -> each.family().label()))
            + " "
            + Race.shape(instances.get(0));
    table.add(
        job,
        on,
        join(times.stream().map(Format::time)),
        join(instances.stream().map(this::scipy).map(Format::time)));
    return findings.judge(job + ", " + on);
  }

  private Measurement scipy(Instance instance) {
    return lab.time(Task.SCIPY, instance).per(instance.count());
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining("; "));
  }
}
