package dev.leeway.bench.lab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Job;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WorkerProcessTest {
  private static Job job(Task task, int n) {
    return new Job(task, Instance.of(DenseFamily.MACHOL_WIEN, n), Source.USUAL, 1, 0, "");
  }

  @Test
  void aJobThatOverrunsOrExhaustsTheHeapDoesNotLoseTheNext() {
    try (WorkerProcess worker =
        new WorkerProcess(Tools.worker(Tools.thisJdk(), List.of("-Xmx32m"), Optional.empty()))) {
      assertThat(worker.ask(job(Task.MARGINS_BY_BASELINE, 500), 0.1).note()).startsWith("over");
      assertThat(worker.ask(job(Task.SOLVE, 5000), 120).note()).isEqualTo("out of memory");
      // The best plan of i·j is the other diagonal: 1·3 + 2·2 + 3·1.
      assertThat(worker.ask(job(Task.SOLVE, 3), 120).answer().total()).isEqualTo(10);
    }
  }
}
