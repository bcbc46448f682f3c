package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.Family;
import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import java.util.ArrayList;
import java.util.List;

/** Ordinary inputs beside their neighbours, each as a first call on one thread. */
final class CliffsSection {
  private record Cliff(Family family, int n, Task task, Family neighbour, Task neighboursTask) {
    Cliff(Family family, int n, Task task, Family neighbour) {
      this(family, n, task, neighbour, task);
    }
  }

  private static final List<Cliff> CLIFFS =
      List.of(
          new Cliff(
              SparseFamily.SPARE_BAND, 100_000, Task.ASSIGNED_INTERVALS, SparseFamily.NARROW_BAND),
          new Cliff(
              SparseFamily.SPARE_SCHEDULE, 100_000, Task.ASSIGNED_INTERVALS, SparseFamily.SCHEDULE),
          new Cliff(DenseFamily.FILLED_TRIANGLE, 2000, Task.RANK_10, DenseFamily.UNIFORM),
          new Cliff(DenseFamily.FILLED_TRIANGLE, 2000, Task.RADIUS, DenseFamily.TRIANGLE),
          new Cliff(
              DenseFamily.FILLED_TRIANGLE,
              2000,
              Task.ASSIGNED_INTERVALS,
              DenseFamily.TRIANGLE,
              Task.ALL_INTERVALS),
          new Cliff(DenseFamily.DUMMY_COLUMNS, 2000, Task.ALL_INTERVALS, DenseFamily.DUMMY_ROWS),
          new Cliff(DenseFamily.REPEATED, 2000, Task.ALL_INTERVALS, DenseFamily.ROUNDED),
          new Cliff(SparseFamily.FALLBACK, 100_000, Task.SOLVE, SparseFamily.RANDOM));
  private static final Setup SETUP = Setup.FIRST_CALL.onOneThread().withLimit(12);
  private static final double GREATEST_FACTOR = 3;

  private CliffsSection() {}

  static void measure(Lab lab, Findings findings) {
    List<Double> factors = new ArrayList<>();
    for (Cliff cliff : CLIFFS) {
      Verdict verdict = findings.judge(cliff.family.label() + ", " + cliff.task);
      Measurement steep = proved(lab, cliff.task, lab.instance(cliff.family, cliff.n), verdict);
      Measurement level =
          proved(lab, cliff.neighboursTask, lab.instance(cliff.neighbour, cliff.n), verdict);
      verdict.atMost("time ÷ " + cliff.neighbour.label(), steep.over(level), GREATEST_FACTOR);
      factors.add(steep.over(level));
    }
    Instance filled = lab.instance(DenseFamily.FILLED_TRIANGLE, 2000);
    Verdict verdict = findings.judge(filled.family().label());
    Measurement all = proved(lab, Task.ALL_INTERVALS, filled, verdict);
    verdict.atMost(
        "assigned ÷ all intervals", lab.time(SETUP, Task.ASSIGNED_INTERVALS, filled).over(all), 1);
    long unfinished = factors.stream().filter(factor -> factor.isNaN()).count();
    findings.say(
        "Spare columns, dummy columns, repeated lines, fallback columns and a large filler for"
            + " forbidden cells multiply the time of a like problem without them by %s, over %d such"
            + " pairs.%s",
        Format.range(factors),
        factors.size(),
        unfinished == 0 ? "" : " Of these, " + unfinished + " did not finish.");
  }

  private static Measurement proved(Lab lab, Task task, Instance instance, Verdict verdict) {
    Measurement run = lab.time(SETUP, task, instance);
    verdict.check(lab.proof(SETUP, instance), run);
    return run;
  }
}
