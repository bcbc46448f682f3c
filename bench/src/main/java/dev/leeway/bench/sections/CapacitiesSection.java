package dev.leeway.bench.sections;

import static dev.leeway.bench.job.Task.LEMON;
import static dev.leeway.bench.job.Task.OR_TOOLS;
import static dev.leeway.bench.job.Task.POT;

import dev.leeway.bench.instances.CapacityFamily;
import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Seats, quotas and transportation, beside solvers for flows. */
final class CapacitiesSection {
  /** The targets are shares of the fastest peer's solve. POT has no bounds on cells or leasts. */
  private record Goal(
      CapacityFamily family, int n, boolean withPot, double solve, double intervals) {}

  private static final Goal DEPOTS = new Goal(CapacityFamily.DEPOTS, 50_000, true, 0.1, 0.15);
  private static final Goal CHOICES = new Goal(CapacityFamily.CHOICES, 100_000, false, 0.3, 1);
  private static final Goal REVIEWS = new Goal(CapacityFamily.REVIEWS, 3000, false, 0.2, 0.6);
  private static final Goal FREIGHT = new Goal(CapacityFamily.FREIGHT, 2000, true, 0.4, 1);
  private static final Goal BY_DISTANCE =
      new Goal(CapacityFamily.FREIGHT_BY_DISTANCE, 2000, true, 0.8, 1.5);
  private static final Setup SETUP = Setup.MAIN.withLimit(25);
  private static final int DEPOTS_MEBIBYTES = 256;

  private CapacitiesSection() {}

  static void measure(Lab lab, Findings findings) {
    Table table =
        new Table(
            "family", "size", "Leeway", "with intervals", "OR-Tools", "LEMON", "POT", "problem");
    List<Race> races = new ArrayList<>();
    for (Goal goal : List.of(DEPOTS, CHOICES, REVIEWS, FREIGHT, BY_DISTANCE)) {
      Task[] peers =
          goal.withPot ? new Task[] {OR_TOOLS, LEMON, POT} : new Task[] {OR_TOOLS, LEMON};
      Race race = Race.measure(lab, SETUP, lab.instance(goal.family, goal.n), peers);
      race.judge(findings)
          .atMost("solve ÷ fastest", race.solve().over(race.fastest()), goal.solve)
          .atMost("intervals ÷ fastest", race.intervals().over(race.fastest()), goal.intervals);
      table.add(
          race.label(),
          race.shape(),
          race.cell(race.solve()),
          race.cell(race.intervals()),
          race.cell(OR_TOOLS),
          race.cell(LEMON),
          race.cell(POT),
          goal.family.description());
      races.add(race);
    }
    findings.add(table);
    findings.addHeadline(races.get(0).shape() + ", customers to depots", races.get(0));
    findings.say(
        "%s Depots with intervals %s in a heap of %d MiB. Freight takes %s times as long when"
            + " every quantity is a million times larger. Ten times the rows and seats multiply the"
            + " solve's time by %s.",
        Race.losses(races),
        fits(lab, findings, races.get(0)) ? "fits" : "does not fit",
        DEPOTS_MEBIBYTES,
        Format.ratio(inMillions(lab, findings)),
        Format.list(
            Stream.of(DEPOTS, CHOICES, REVIEWS).map(g -> growth(lab, findings, g)).toList()));
  }

  private static boolean fits(Lab lab, Findings findings, Race depots) {
    Setup small = SETUP.withHeap(DEPOTS_MEBIBYTES).withBudget(0);
    Measurement capped = lab.time(small, Task.ALL_INTERVALS, depots.instance());
    findings
        .judge("depots")
        .check(depots.reference(), capped)
        .require("memory", capped.succeeded());
    return capped.succeeded();
  }

  private static double inMillions(Lab lab, Findings findings) {
    Instance freight = lab.instance(FREIGHT.family, FREIGHT.n);
    Measurement peer = lab.time(OR_TOOLS, freight);
    Measurement large =
        lab.time(SETUP, Task.SOLVE, lab.instance(CapacityFamily.FREIGHT_IN_MILLIONS, FREIGHT.n));
    double factor = large.over(lab.time(SETUP, Task.SOLVE, freight));
    findings
        .judge("freight × 10⁶")
        .check(peer.withAnswer(Answer.of(CapacityFamily.MILLION * peer.answer().total())), large)
        .atMost("solve ÷ freight", factor, 2);
    return factor;
  }

  private static String growth(Lab lab, Findings findings, Goal goal) {
    Instance usual = lab.instance(goal.family, goal.n);
    Instance tenfold = Instance.of(goal.family, 10 * usual.n());
    Measurement large = lab.time(SETUP, Task.SOLVE, tenfold);
    findings.judge(tenfold.toString()).check(lab.proof(SETUP, tenfold), large);
    return Format.ratio(large.over(lab.time(SETUP, Task.SOLVE, usual)))
        + " for "
        + goal.family.label();
  }
}
