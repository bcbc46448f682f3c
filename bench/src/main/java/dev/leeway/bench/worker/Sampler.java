package dev.leeway.bench.worker;

import com.sun.management.ThreadMXBean;
import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Measurement;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Times a workload once the just-in-time compiler has finished with it. */
final class Sampler {
  private static final double WINDOW_SECONDS = 0.3;
  private static final double QUIET_COMPILER_SHARE = 0.05;
  private static final double WARM_UP_BUDGETS = 3;

  /** A run this long is its own warm-up. */
  private static final double LONG_RUN_SECONDS = 5;

  private static final int ENOUGH_RUNS = 5;
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private final Workload workload;
  private final List<Double> times = new ArrayList<>();
  private Answer answer = Answer.NONE;
  private long bytes;

  private Sampler(Workload workload) {
    this.workload = workload;
  }

  /** Takes the median of the runs that fit the budget; a budget of 0 gives one cold run. */
  static Measurement sample(Workload workload, double budget) {
    Sampler sampler = new Sampler(workload);
    double start = budget > 0 ? sampler.warmUp(budget) : now();
    while (sampler.times.isEmpty()
        || (sampler.times.size() < ENOUGH_RUNS && now() - start < budget)) {
      sampler.runOnce();
    }
    return Measurement.medianOf(sampler.times, sampler.answer).withBytes((double) sampler.bytes);
  }

  static double now() {
    return System.nanoTime() / 1e9;
  }

  /**
   * Discards windows of runs until the compiler is nearly idle during one, whose runs are kept.
   * Returns the time from which runs count.
   */
  private double warmUp(double budget) {
    double deadline = now() + WARM_UP_BUDGETS * budget;
    do {
      double start = now();
      double compiledBefore = compilerSeconds();
      do {
        runOnce();
      } while (now() - start < Math.min(WINDOW_SECONDS, budget));
      if (compilerSeconds() - compiledBefore <= QUIET_COMPILER_SHARE * (now() - start)
          || times.get(0) > LONG_RUN_SECONDS) {
        return start;
      }
      times.clear();
    } while (now() < deadline);
    return now();
  }

  private void runOnce() {
    workload.prepare();
    long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Answer latest = workload.run();
    long elapsed = System.nanoTime() - start - workload.untimedNanoseconds();
    bytes = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    times.add(elapsed / 1e9);
    workload.cleanUp();
    if (!answer.equals(Answer.NONE) && !latest.agreesWith(answer)) {
      throw new IllegalStateException("one run gave " + answer + " and the next " + latest);
    }
    answer = latest;
  }

  private static double compilerSeconds() {
    return ManagementFactory.getCompilationMXBean().getTotalCompilationTime() / 1e3;
  }
}
