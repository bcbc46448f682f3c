package dev.leeway.bench.sections;

import static dev.leeway.bench.job.Task.LAP;
import static dev.leeway.bench.job.Task.OR_TOOLS;
import static dev.leeway.bench.job.Task.SCIPY;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.Family;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Chart;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Dense one-to-one problems: the usual test families, and those from real uses. */
final class DenseSection {
  /** The targets are shares of SciPy's solve. */
  record Goal(DenseFamily family, int n, int count, double solve, double intervals) {
    Instance instance(Lab lab) {
      return lab.instance(family, n, count);
    }
  }

  static final List<Goal> GOALS =
      List.of(
          new Goal(DenseFamily.UNIFORM, 4000, 1, 0.06, 0.15),
          new Goal(DenseFamily.UNIFORM, 100, 100, 0.4, 1),
          new Goal(DenseFamily.UNIFORM, 10, 5000, 0.4, 1),
          new Goal(DenseFamily.INTEGER, 4000, 1, 0.04, 0.12),
          new Goal(DenseFamily.GEOMETRIC, 4000, 1, 0.15, 0.25),
          new Goal(DenseFamily.MACHOL_WIEN, 1000, 1, 0.016, 0.04),
          new Goal(DenseFamily.SHIFTED, 2000, 1, 0.04, 0.05),
          new Goal(DenseFamily.LOW_RANK, 2000, 1, 0.04, 0.06),
          new Goal(DenseFamily.SEPARABLE, 2000, 1, 0.02, 0.04),
          new Goal(DenseFamily.CLUSTERED, 2000, 1, 0.5, 0.7),
          new Goal(DenseFamily.LINE, 2000, 1, 0.7, 1.5),
          new Goal(DenseFamily.TIES, 2000, 1, 0.2, 0.45),
          new Goal(DenseFamily.WIDE, 1000, 1, 0.6, 0.8));

  private DenseSection() {}

  static void measureClassics(Lab lab, Findings findings) {
    Table table =
        new Table(
            "family", "size", "Leeway", "with intervals", "SciPy", "lap", "OR-Tools", "costs");
    List<Race> races = new ArrayList<>();
    for (Goal goal : GOALS) {
      Race race = race(lab, goal.instance(lab), goal.count() == 1);
      race.judge(findings)
          .check(race.peer(OR_TOOLS), race.solve())
          .atMost("solve ÷ SciPy", race.solve().over(race.peer(SCIPY)), goal.solve())
          .atMost("intervals ÷ SciPy", race.intervals().over(race.peer(SCIPY)), goal.intervals());
      table.add(
          race.label(),
          race.shape(),
          race.cell(race.solve()),
          race.cell(race.intervals()),
          race.cell(SCIPY),
          race.cell(LAP),
          race.cell(OR_TOOLS),
          goal.count() == 1 ? goal.family().description() : "");
      races.add(race);
    }
    findings.add(table);
    findings.say("%s", Race.losses(races));
    findings.setChart(Chart.draw(races.stream().map(DenseSection::chartRow).toList()));
    findings.addHeadline(races.get(0).shape() + " random costs", races.get(0));
  }

  /** The families from real uses. Those with one clear favourite a row have their own section. */
  static List<Instance> uses(Lab lab) {
    return EnumSet.range(DenseFamily.SQUARED, DenseFamily.MOSTLY_DUMMY).stream()
        .filter(family -> !TrackingSection.FAMILIES.contains(family))
        .map(family -> lab.instance(family, family == DenseFamily.TALL ? 1000 : 2000))
        .toList();
  }

  static void measureUses(Lab lab, Findings findings) {
    Table table = new Table("family", "size", "Leeway", "with intervals", "SciPy", "lap", "costs");
    List<Race> races = new ArrayList<>();
    for (Instance instance : uses(lab)) {
      Race race = race(lab, instance, false);
      applyGeneralRule(race, race.judge(findings));
      table.add(
          race.label(),
          race.shape(),
          race.cell(race.solve()),
          race.cell(race.intervals()),
          race.cell(SCIPY),
          race.cell(LAP),
          instance.family().description());
      races.add(race);
    }
    findings.addToOutputOnly(table);
    findings.say(
        "On %d more tables from real uses, the plan takes %s of SciPy's time, and with intervals %s. %s",
        races.size(),
        Format.range(races.stream().map(race -> race.solve().over(race.peer(SCIPY))).toList()),
        Format.range(races.stream().map(race -> race.intervals().over(race.peer(SCIPY))).toList()),
        Race.losses(races));
  }

  /** No large input may be both slow beside SciPy and slow for its number of cells. */
  static Verdict applyGeneralRule(Race race, Verdict verdict) {
    Family family = race.instance().family();
    int n = race.instance().n();
    double nanosecondEach = 1e-9 * family.rows(n) * family.columns(n);
    double scipy = race.peer(SCIPY).seconds();
    return verdict
        .atMost(
            "solve ÷ the greater of SciPy and 5 ns a cell",
            race.solve().seconds() / Math.max(scipy, 5 * nanosecondEach),
            1)
        .atMost(
            "intervals ÷ the greater of 3 × SciPy and 25 ns a cell",
            race.intervals().seconds() / Math.max(3 * scipy, 25 * nanosecondEach),
            1);
  }

  /** Only SciPy takes a table that is far from square without padding it. */
  private static Race race(Lab lab, Instance instance, boolean withOrTools) {
    Family family = instance.family();
    if (family.rows(instance.n()) != family.columns(instance.n())) {
      return Race.measure(lab, Setup.MAIN, instance, SCIPY);
    }
    return withOrTools
        ? Race.measure(lab, Setup.MAIN, instance, SCIPY, LAP, OR_TOOLS)
        : Race.measure(lab, Setup.MAIN, instance, SCIPY, LAP);
  }

  private static Chart.Row chartRow(Race race) {
    Measurement scipy = race.peer(SCIPY);
    return new Chart.Row(
        race.name(),
        race.solve().over(scipy),
        race.intervals().over(scipy),
        race.fastest().over(scipy));
  }
}
