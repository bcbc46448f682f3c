package dev.leeway.bench.sections;

import dev.leeway.bench.instances.CapacityFamily;
import dev.leeway.bench.instances.Family;
import dev.leeway.bench.instances.PointFamily;
import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;

/** Costs that are computed from points, with no table. */
final class PointsSection {
  private static final Setup WARM = Setup.MAIN.withHeap(1024).withLimit(20);
  private static final Setup ONCE = WARM.withBudget(0).withLimit(70);
  private static final Setup BY_FUNCTION = WARM.from(Source.FUNCTION).withHeap(64);

  private final Lab lab;
  private final Findings findings;
  private final Table table = new Table("points", "size", "job", "heap", "Leeway", "SciPy");

  private PointsSection(Lab lab, Findings findings) {
    this.lab = lab;
    this.findings = findings;
  }

  static void measure(Lab lab, Findings findings) {
    PointsSection section = new PointsSection(lab, findings);
    section.besideScipy(WARM, PointFamily.POINTS, 4000, 0.1);
    section.besideScipy(BY_FUNCTION, PointFamily.POINTS, 4000, 0.25);
    section.beyondScipy();
  }

  private void besideScipy(Setup setup, Family family, int n, double target) {
    Instance instance = lab.instance(family, n);
    Measurement solve = lab.time(setup, Task.SOLVE, instance);
    Measurement scipy = lab.time(Task.SCIPY, instance);
    String job = setup.source() == Source.FUNCTION ? "plan, by a function" : "plan";
    findings
        .judge(instance + ", " + job)
        .check(scipy, solve)
        .atMost("solve ÷ SciPy", solve.over(scipy), target);
    add(instance, job, setup, solve, scipy);
  }

  private void beyondScipy() {
    Instance tenth = lab.instance(PointFamily.POINTS, 10_000);
    Instance many = lab.instance(PointFamily.POINTS, 100_000);
    Measurement few = proved(WARM, Task.WITHIN_1, tenth);
    Measurement large = proved(ONCE, Task.WITHIN_1, many);
    Measurement nearest = lab.time(Task.OR_TOOLS, lab.instance(SparseFamily.NEAREST, 100_000));
    double exponent = GrowthSection.exponent(tenth, few, many, large);
    findings
        .judge(many.toString())
        .atMost("near rivals ÷ OR-Tools on nearest", large.over(nearest), 5)
        .atMost("exponent", exponent, 1.6);
    proved(WARM, Task.SOLVE, lab.instance(PointFamily.CLUSTERED_POINTS, 10_000));
    proved(WARM, Task.SOLVE, lab.instance(PointFamily.SHIFTED_POINTS, 10_000));

    Instance million = lab.instance(PointFamily.POINTS_TO_DEPOTS, 1_000_000);
    Measurement toDepots = proved(ONCE.withLimit(30), Task.SOLVE, million);
    Measurement depots = lab.time(Task.OR_TOOLS, lab.instance(CapacityFamily.DEPOTS, 50_000));
    findings
        .judge(million.toString())
        .atMost("solve ÷ OR-Tools on depots", toDepots.over(depots), 1);
    findings.add(table);
    findings.say("For random points, the time grows as n to the power %s.", Format.ratio(exponent));
  }

  private Measurement proved(Setup setup, Task task, Instance instance) {
    Measurement run = lab.time(setup, task, instance);
    findings.judge(instance.toString()).check(lab.proof(setup, instance), run);
    add(
        instance,
        task == Task.SOLVE ? "plan" : "plan and near rivals",
        setup,
        run,
        Measurement.SKIPPED);
    return run;
  }

  private void add(
      Instance instance, String job, Setup setup, Measurement ours, Measurement scipy) {
    table.add(
        instance.family().description(),
        Race.shape(instance),
        job,
        setup.heapMebibytes() + " MiB",
        Format.time(ours),
        Format.time(scipy));
  }
}
