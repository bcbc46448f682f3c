package dev.leeway.bench.sections;

import static dev.leeway.bench.report.Format.time;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;

/** A small table that JGraphT can solve too, and whether a large one fits the promised memory. */
final class GrowthSection {
  /** For the JVM, the collector's rounding and all that grows with m + n: a fifth of a table. */
  private static final int SPARE_MEBIBYTES = 150;

  private GrowthSection() {}

  static void measure(Lab lab, Findings findings) {
    Race small =
        Race.measure(
            lab, Setup.MAIN, lab.instance(DenseFamily.UNIFORM, 500), Task.SCIPY, Task.JGRAPHT);
    small.judge(findings).check(small.peer(Task.JGRAPHT), small.solve());
    Instance large = lab.instance(DenseFamily.UNIFORM, 10_000);
    findings.say(
        "Uniform %s takes %s (%s). As a first call, uniform %s takes %s, and with intervals %s;"
            + " both heaps include the caller's table.",
        small.shape(),
        time(small.solve()),
        small.peerTimes(),
        Race.shape(large),
        underCap(lab, findings, Task.SOLVE, large, 2),
        underCap(lab, findings, Task.ALL_INTERVALS, large, 3));
  }

  /** The power of the size by which the time grows from one instance to another. */
  static double exponent(Instance small, Measurement before, Instance large, Measurement after) {
    return Math.log(after.over(before)) / Math.log((double) large.n() / small.n());
  }

  private static String underCap(
      Lab lab, Findings findings, Task task, Instance instance, int tables) {
    long n = instance.n();
    int cap = (int) ((tables * n * n * Double.BYTES) >> 20) + SPARE_MEBIBYTES;
    Setup setup = Setup.MAIN.withHeap(cap).withBudget(0);
    lab.endWorkers();
    Measurement capped = lab.time(setup, task, instance);
    findings
        .judge(task + " " + instance)
        .check(lab.proof(setup, instance), capped)
        .require("memory", capped.succeeded());
    return time(capped) + " in " + Format.count(cap) + " MiB";
  }
}
