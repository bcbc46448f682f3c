package dev.leeway.bench.sections;

import static dev.leeway.bench.report.Format.time;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.List;

/** The same problems in other JVMs: a new one, on one thread, on scalar kernels and on JDK 25. */
final class SettingsSection {
  private static final double SECONDS_FOR_FIRST_CALLS = 12;
  private static final double SCALAR_TARGET = 2;

  private SettingsSection() {}

  static void measureFirstCalls(Lab lab, Findings findings) {
    Instance instance = lab.instance(DenseFamily.UNIFORM, 4000);
    Table table =
        new Table(
            "uniform " + Race.shape(instance),
            "first call",
            "with intervals",
            "warm",
            "with intervals");
    for (Source source : List.of(Source.USUAL, Source.WRAP)) {
      Trial solve = new Trial(Setup.FIRST_CALL.from(source), Task.SOLVE, instance);
      Trial intervals = new Trial(solve.setup(), Task.ALL_INTERVALS, instance);
      lab.inTurns(SECONDS_FOR_FIRST_CALLS / 2, List.of(solve, intervals));
      Race first =
          Race.of(lab, instance, lab.time(solve), lab.time(intervals), Task.SCIPY, Task.LAP);
      Measurement warm = lab.time(Setup.MAIN.from(source), Task.SOLVE, instance);
      Measurement warmIntervals = lab.time(Setup.MAIN.from(source), Task.ALL_INTERVALS, instance);
      Measurement scipy = first.peer(Task.SCIPY);
      Verdict verdict = first.judge(findings).check(scipy, warm, warmIntervals);
      if (source == Source.WRAP) {
        verdict
            .atMost("first solve ÷ SciPy", first.solve().over(scipy), 0.12)
            .atMost("first intervals ÷ SciPy", first.intervals().over(scipy), 0.4);
      } else {
        findings.addHeadline("the same, as the first call in a new JVM", first);
      }
      table.add(
          source == Source.WRAP ? "`Problem.wrap`" : "`Problem.minimize`",
          time(first.solve()),
          time(first.intervals()),
          time(warm),
          time(warmIntervals));
    }
    findings.add(table);
  }

  static void measure(Lab lab, Findings findings) {
    List<Instance> instances =
        List.of(
            lab.instance(DenseFamily.UNIFORM, 4000),
            lab.instance(DenseFamily.MACHOL_WIEN, 1000),
            lab.instance(DenseFamily.LINE, 2000),
            lab.instance(DenseFamily.TIES, 2000));
    List<Double> scalar = factors(lab, findings, Setup.MAIN.on(Setup.Jvm.SCALAR), instances);
    findings
        .judge("scalar kernels")
        .atMost("greatest time ÷ vector", scalar.stream().reduce(0.0, Math::max), SCALAR_TARGET);
    findings.say(
        "Over %s, with and without intervals, one thread takes %s times as long as %d, the scalar"
            + " kernels %s times as long as the vector ones, and JDK 25 %s times as long as JDK %d.",
        Format.list(instances.stream().map(each -> each.family().label()).toList()),
        Format.range(factors(lab, findings, Setup.MAIN.onOneThread(), instances)),
        Setup.CORES,
        Format.range(scalar),
        Format.range(factors(lab, findings, Setup.MAIN.on(Setup.Jvm.VECTOR_ON_25), instances)),
        Runtime.version().feature());
  }

  private static List<Double> factors(
      Lab lab, Findings findings, Setup setup, List<Instance> instances) {
    List<Double> factors = new ArrayList<>();
    for (Instance instance : instances) {
      for (Task task : List.of(Task.SOLVE, Task.ALL_INTERVALS)) {
        Measurement other = lab.time(setup, task, instance);
        findings.judge(instance + ", " + setup).check(lab.time(Task.SCIPY, instance), other);
        factors.add(other.over(lab.time(task, instance)));
      }
    }
    return factors;
  }
}
