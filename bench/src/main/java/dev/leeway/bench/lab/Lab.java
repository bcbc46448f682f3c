package dev.leeway.bench.lab;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.Family;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Job;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Takes measurements, one at a time, each in a worker process. A failure is a measurement too. */
public final class Lab implements AutoCloseable {
  private static final int MOST_ROUNDS = 5;
  private static final Instance ANY = Instance.of(DenseFamily.UNIFORM, 1);
  private static final Setup HELPER = Setup.MAIN.withLimit(60);

  private final Settings settings;
  private final Deadline deadline;
  private final String python;
  private final Optional<Path> jdk25 = Tools.jdk25();
  private final Map<List<String>, WorkerProcess> workers = new HashMap<>();
  private final Map<String, Measurement> known = new HashMap<>();
  private final Log log;
  private final Path scratch;

  public Lab(Settings settings) throws IOException {
    this.settings = settings;
    deadline = new Deadline(settings);
    python =
        Tools.python()
            .orElseThrow(() -> new IOException("found no Python with SciPy; name one in PYTHON"));
    scratch = Files.createTempDirectory(Files.createDirectories(settings.target()), "instances");
    log = new Log(settings.target().resolve("measurements.tsv"));
  }

  public Settings settings() {
    return settings;
  }

  /** An instance at this size, or a tiny one in a quick run. */
  public Instance instance(Family family, int n) {
    return instance(family, n, 1);
  }

  public Instance instance(Family family, int n, int count) {
    return settings.quick()
        ? new Instance(family, Math.min(n, 20 + n / 200), Math.min(count, 5))
        : new Instance(family, n, count);
  }

  public Measurement time(Task task, Instance instance) {
    return time(Trial.of(task, instance));
  }

  public Measurement time(Setup setup, Task task, Instance instance) {
    return time(new Trial(setup, task, instance));
  }

  /** Measures what this run has not measured yet. */
  public Measurement time(Trial trial) {
    return known.computeIfAbsent(trial.toString(), name -> measure(trial));
  }

  /**
   * Measures trials in turns, so that a slow spell of the machine hits them alike, for {@link
   * #time} to give their medians. No round starts that would end after the given seconds.
   */
  public void inTurns(double seconds, List<Trial> trials) {
    Map<Trial, List<Measurement>> rounds = new LinkedHashMap<>();
    trials.forEach(trial -> rounds.put(trial, new ArrayList<>()));
    long start = System.nanoTime();
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      boolean isFirst = round == 1;
      rounds.forEach((trial, times) -> times.add(isFirst ? time(trial) : measure(trial)));
      if ((System.nanoTime() - start) / 1e9 * (round + 1) / round > settings.budget(seconds)) {
        break;
      }
    }
    rounds.forEach((trial, times) -> known.put(trial.toString(), Measurement.ofRounds(times)));
  }

  /** Checks the plan that was last measured in this setup, which stands in for a peer's total. */
  public Measurement proof(Setup setup, Instance instance) {
    return measure(new Trial(setup, Task.PROOF, instance));
  }

  /** SciPy on the costs that {@link Task#REOPTIMIZE} leaves. */
  public Measurement scipyAfterChanges(Instance instance) {
    Trial trial = Trial.of(Task.SCIPY, instance);
    return log.add(trial + " after the changes", inPython(Task.EXPORT_CHANGED, trial));
  }

  /** Writes an instance in the form that the name ends in, and measures something on that file. */
  public <T> T withFile(Instance instance, String name, Function<Path, T> measure) {
    return withFile(Task.EXPORT, instance, name, measure);
  }

  public Commands commands() {
    return new Commands(settings, deadline, python, scratch, log);
  }

  /** The JDK and the kernels that a kind of worker really gets. */
  public String describe(Setup.Jvm jvm) {
    return leewayWorker(HELPER.on(jvm).withHeap(64))
        .map(worker -> ask(worker, new Trial(HELPER, Task.DESCRIBE, ANY), "").note())
        .orElse("not found");
  }

  public String describePython() {
    return ask(pythonWorker(), new Trial(HELPER, Task.DESCRIBE, ANY), "").note();
  }

  /** Ends the workers, so that the next measurements get their memory and a fresh compiler. */
  public void endWorkers() {
    workers.values().forEach(WorkerProcess::close);
    workers.clear();
  }

  @Override
  public void close() {
    endWorkers();
    delete(scratch.toFile());
  }

  private Measurement measure(Trial trial) {
    if (trial.form().isPresent()) {
      return log.add(trial.toString(), inPython(Task.EXPORT, trial));
    }
    Optional<WorkerProcess> worker =
        trial.isJavaPeer() ? Optional.of(javaPeers()) : leewayWorker(trial.setup());
    if (trial.setup().budget() == 0 && trial.task() != Task.PROOF) {
      worker.ifPresent(WorkerProcess::close);
    }
    return worker
        .map(found -> log.add(trial.toString(), ask(found, trial, "")))
        .orElse(Measurement.SKIPPED);
  }

  private Measurement inPython(Task export, Trial trial) {
    String name = "instance." + trial.form().orElseThrow();
    return withFile(
        export, trial.instance(), name, file -> ask(pythonWorker(), trial, file.toString()));
  }

  private <T> T withFile(Task export, Instance instance, String name, Function<Path, T> measure) {
    Path file = scratch.resolve(name);
    log.addIfFailed(name, ask(javaPeers(), new Trial(HELPER, export, instance), file.toString()));
    try {
      return measure.apply(file);
    } finally {
      delete(file.toFile());
    }
  }

  private Measurement ask(WorkerProcess worker, Trial trial, String file) {
    Setup setup = trial.setup();
    double budget = settings.budget(setup.budget());
    Job job =
        new Job(trial.task(), trial.instance(), setup.source(), setup.threads(), budget, file);
    return worker.ask(job, deadline.limit(setup.limit()));
  }

  private WorkerProcess javaPeers() {
    return worker(Tools.worker(Tools.thisJdk(), List.of("-Xmx3g"), Optional.empty()));
  }

  private WorkerProcess pythonWorker() {
    return worker(List.of(python, settings.root().resolve("bench/python/worker.py").toString()));
  }

  private Optional<WorkerProcess> leewayWorker(Setup setup) {
    Setup.Jvm jvm = setup.jvm();
    List<String> flags = new ArrayList<>();
    if (jvm != Setup.Jvm.NO_FLAGS) {
      flags.add("-Xmx" + setup.heapMebibytes() + "m");
      if (!settings.quick()) {
        // A heap that is already mapped, as in a service that has been running for a while.
        flags.addAll(List.of("-Xms" + setup.heapMebibytes() + "m", "-XX:+AlwaysPreTouch"));
      }
      if (jvm != Setup.Jvm.SCALAR) {
        flags.add("--add-modules=jdk.incubator.vector");
      }
    }
    Optional<Path> core = settings.earlierCore().filter(jar -> jvm == Setup.Jvm.EARLIER_RELEASE);
    Optional<Path> home = jvm == Setup.Jvm.VECTOR_ON_25 ? jdk25 : Optional.of(Tools.thisJdk());
    return home.map(path -> worker(Tools.worker(path, flags, core)));
  }

  private WorkerProcess worker(List<String> command) {
    return workers.computeIfAbsent(command, WorkerProcess::new);
  }

  private static void delete(File file) {
    for (File child : Optional.ofNullable(file.listFiles()).orElse(new File[0])) {
      delete(child);
    }
    if (file.exists() && !file.delete()) {
      System.err.println("Could not delete " + file);
    }
  }
}
