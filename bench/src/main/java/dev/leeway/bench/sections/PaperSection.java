package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import java.util.ArrayList;
import java.util.List;

/** The paper's claim that its method is at least n times faster than a fresh problem per cell. */
final class PaperSection {
  private static final Setup SETUP = Setup.MAIN.onOneThread();

  private PaperSection() {}

  static void measure(Lab lab, Findings findings) {
    List<String> gains = new ArrayList<>();
    List<Double> beyond = new ArrayList<>();
    List<String> holds = new ArrayList<>();
    List<String> fails = new ArrayList<>();
    for (int n : lab.settings().quick() ? List.of(4, 8) : List.of(25, 50, 100)) {
      Instance instance = Instance.of(DenseFamily.UNIFORM, n);
      Measurement baseline = lab.time(SETUP, Task.MARGINS_BY_BASELINE, instance);
      Measurement paper = lab.time(SETUP, Task.MARGINS_BY_PAPER, instance);
      Measurement standard = lab.time(SETUP, Task.MARGINS_BY_DEFAULT, instance);
      findings.judge("n = " + n).check(baseline, paper, standard);
      double gain = baseline.over(paper);
      if (!Double.isNaN(gain)) {
        gains.add(Format.ratio(gain) + " times faster at n = " + n);
        (gain >= n ? holds : fails).add(Integer.toString(n));
      }
      beyond.add(paper.over(standard));
    }
    findings.say(
        "The paper's method is %s. %s Leeway's default method is a further %s times faster.",
        Format.list(gains), conclusion(holds, fails), Format.range(beyond));
  }

  static String conclusion(List<String> holds, List<String> fails) {
    List<String> clauses = new ArrayList<>();
    if (!holds.isEmpty()) {
      clauses.add("holds at n = " + Format.list(holds));
    }
    if (!fails.isEmpty()) {
      clauses.add("does not hold at n = " + Format.list(fails));
    }
    return "So the claim " + String.join("; it ", clauses) + ".";
  }
}
