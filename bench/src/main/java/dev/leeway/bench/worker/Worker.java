package dev.leeway.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.Certificate;
import dev.leeway.Options;
import dev.leeway.Solution;
import dev.leeway.bench.instances.Costs;
import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.Input;
import dev.leeway.bench.job.Answer;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Job;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads jobs from standard input until it closes, and prints a reply to each. */
public final class Worker {
  private static final int WARM_UP_SIZE = 600;
  private static final double WARM_UP_SECONDS = 3;

  private boolean needsWarmUp;
  private @Nullable Instance loaded;
  private List<Input> inputs = List.of();
  private @Nullable Workload workload;

  Worker(boolean warmsUp) {
    needsWarmUp = warmsUp;
  }

  public static void main(String[] args) throws IOException {
    Worker worker = new Worker(true);
    BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = jobs.readLine(); line != null; line = jobs.readLine()) {
      System.out.println(worker.attempt(Job.parse(line)).toLine());
    }
  }

  Measurement attempt(Job job) {
    try {
      return switch (job.task()) {
        case DESCRIBE ->
            Measurement.done(
                "JDK " + System.getProperty("java.version") + ", " + Options.describeKernels());
        case EXPORT, EXPORT_CHANGED -> export(job);
        case PROOF -> prove();
        default -> time(job);
      };
    } catch (OutOfMemoryError e) {
      workload = null;
      return Measurement.failed("out of memory");
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
      e.printStackTrace();
      return Measurement.failed(e.getClass().getSimpleName());
    }
  }

  private Measurement export(Job job) throws IOException {
    List<Input> written = load(job.instance());
    if (job.task() == Task.EXPORT_CHANGED) {
      double[][] changed = new CostChanges(written.get(0).costs().table()).costsAfterwards();
      written = List.of(Input.of(new Costs.Stored(changed)));
    }
    InstanceFiles.write(written, Path.of(job.file()));
    return Measurement.done("");
  }

  /** A plan that is rejected gets no total, and so agrees with none. */
  private Measurement prove() {
    if (!(workload instanceof LeewayWork work) || work.latest().isEmpty()) {
      return Measurement.failed("no plan to check");
    }
    Solution solution = work.latest().get();
    return Sampler.sample(
        () -> Certificate.verify(solution) ? Answer.of(solution.total()) : Answer.NONE, 0);
  }

  private Measurement time(Job job) {
    workload = null;
    Workload work = workload(job, load(job.instance()));
    workload = work;
    if (job.budget() > 0) {
      if (needsWarmUp && work instanceof LeewayWork && job.instance().n() >= WARM_UP_SIZE) {
        needsWarmUp = false;
        warmUpKernels();
      }
      // What earlier jobs left behind is not this one's to collect.
      System.gc();
    }
    return Sampler.sample(work, job.budget());
  }

  private static Workload workload(Job job, List<Input> inputs) {
    Input first = inputs.get(0);
    return switch (job.task()) {
      case REOPTIMIZE -> new CostChanges(first.costs().table());
      case MARGINS_BY_BASELINE -> () -> Baseline.analyze(first.costs().table());
      case OR_TOOLS -> OrTools.of(first);
      case JGRAPHT -> new Jgrapht(first.costs().table());
      default ->
          new LeewayWork(
              job.task(), inputs, job.source(), Options.defaults().withThreads(job.threads()));
    };
  }

  /**
   * Vector code is very slow until compiled, and a large problem calls some methods only a few
   * times. So many middling problems of unlike kinds come first.
   */
  private static void warmUpKernels() {
    List<Input> mixed =
        Stream.of(
                DenseFamily.UNIFORM,
                DenseFamily.INTEGER,
                DenseFamily.GEOMETRIC,
                DenseFamily.CLUSTERED,
                DenseFamily.LINE,
                DenseFamily.TIES)
            .map(family -> family.input(WARM_UP_SIZE, 0))
            .toList();
    Workload work = new LeewayWork(Task.ALL_INTERVALS, mixed, Source.USUAL, Options.defaults());
    double deadline = Sampler.now() + WARM_UP_SECONDS;
    while (Sampler.now() < deadline) {
      work.run();
    }
  }

  /** Keeps the last instance, since several jobs in a row use the same one. */
  private List<Input> load(Instance instance) {
    if (!instance.equals(loaded)) {
      loaded = null;
      inputs = List.of();
      inputs = instance.generate();
      loaded = instance;
    }
    return inputs;
  }
}
