package dev.leeway.bench.sections;

import static dev.leeway.bench.report.Format.time;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.report.Format;
import java.util.ArrayList;
import java.util.List;

/** Many small problems with all their intervals, in one call. */
final class BatchSection {
  private static final Setup SETUP = Setup.MAIN.withHeap(4096).withBudget(1.5);

  private BatchSection() {}

  static void measure(Lab lab, Findings findings) {
    Instance instance = lab.instance(DenseFamily.UNIFORM, 20, 100_000);
    Measurement scipy = lab.time(Task.SCIPY, instance);
    List<String> clauses = new ArrayList<>();
    for (Task task : List.of(Task.BATCH, Task.KEPT_BATCH)) {
      String call = task == Task.BATCH ? "`Batch.map`" : "`Batch.analyze`";
      Measurement allCores = lab.time(SETUP, task, instance);
      Measurement oneCore = lab.time(SETUP.onOneThread(), task, instance);
      findings
          .judge(call)
          .check(scipy, allCores, oneCore)
          .atLeast("one thread ÷ all", oneCore.over(allCores), 1.7)
          .atMost("time ÷ SciPy", allCores.over(scipy), 1);
      clauses.add(time(allCores) + " through " + call + " (" + time(oneCore) + " on one thread)");
    }
    findings.say(
        "%s uniform problems of %s with intervals take %s. SciPy's loop finds the plans in %s.",
        Format.count(instance.count()), Race.shape(instance), Format.list(clauses), time(scipy));
  }
}
