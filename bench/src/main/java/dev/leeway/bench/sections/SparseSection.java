package dev.leeway.bench.sections;

import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.List;

/** Sparse one-to-one problems under capped heaps: random ones, and ones with long paths. */
final class SparseSection {
  static final List<SparseFamily> LONG_PATHS =
      List.of(SparseFamily.NEAREST, SparseFamily.CHAIN, SparseFamily.BAND);
  private static final Setup SETUP = Setup.MAIN.withHeap(1024).withLimit(30);
  private static final int ROWS = 100_000;

  /** Short of 2 by enough that noise cannot pass quadratic growth. */
  private static final double GREATEST_EXPONENT = 1.75;

  private SparseSection() {}

  static void measure(Lab lab, Findings findings) {
    Table table =
        new Table(
            "family",
            "rows",
            "Leeway",
            "with near rivals",
            "with the plan's intervals",
            "OR-Tools",
            "SciPy",
            "cells");
    Instance random = lab.instance(SparseFamily.RANDOM, ROWS);
    Measurement solve = lab.time(SETUP, Task.SOLVE, random);
    Measurement assigned = lab.time(SETUP, Task.ASSIGNED_INTERVALS, random);
    Race race = Race.of(lab, random, solve, assigned, Task.OR_TOOLS, Task.SCIPY);
    add(table, race, judgeRandom(lab, SETUP, race, findings));
    findings
        .judge(race.name())
        .atMost("intervals ÷ SciPy", assigned.over(race.peer(Task.SCIPY)), 1);
    findings.addHeadline(
        Format.count(random.n()) + " sparse rows (the plan's intervals only)", race);

    // SciPy would take far longer here than the whole benchmark.
    Setup large = SETUP.withHeap(2048).withLimit(60);
    Race million = withOrTools(lab, large, lab.instance(SparseFamily.RANDOM, 10 * ROWS));
    add(table, million, judgeRandom(lab, large, million, findings));

    for (SparseFamily family : LONG_PATHS) {
      Instance quarter = lab.instance(family, ROWS / 4);
      Measurement smaller = lab.time(SETUP, Task.SOLVE, quarter);
      Measurement proof = lab.proof(SETUP, quarter);
      Race paths = withOrTools(lab, SETUP, lab.instance(family, ROWS));
      double exponent = GrowthSection.exponent(quarter, smaller, paths.instance(), paths.solve());
      paths.judge(findings).check(proof, smaller).atMost("exponent", exponent, GREATEST_EXPONENT);
      add(table, paths, Measurement.SKIPPED);
    }
    findings.add(table);
  }

  private static Race withOrTools(Lab lab, Setup setup, Instance instance) {
    Measurement solve = lab.time(setup, Task.SOLVE, instance);
    return Race.of(lab, instance, solve, Measurement.SKIPPED, Task.OR_TOOLS);
  }

  /** Returns the time with near rivals. */
  private static Measurement judgeRandom(Lab lab, Setup setup, Race race, Findings findings) {
    Measurement near = lab.time(setup, Task.WITHIN_1, race.instance());
    Measurement orTools = race.peer(Task.OR_TOOLS);
    race.judge(findings)
        .check(orTools, near)
        .atMost("solve ÷ OR-Tools", race.solve().over(orTools), 0.4)
        .atMost("near rivals ÷ OR-Tools", near.over(orTools), 1);
    return near;
  }

  private static void add(Table table, Race race, Measurement near) {
    table.add(
        race.label(),
        Format.count(race.instance().n()),
        race.cell(race.solve()),
        race.cell(near),
        race.cell(race.intervals()),
        race.cell(Task.OR_TOOLS),
        race.cell(Task.SCIPY),
        race.instance().n() > ROWS ? "" : race.instance().family().description());
  }
}
