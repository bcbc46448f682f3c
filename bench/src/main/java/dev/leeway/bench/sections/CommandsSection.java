package dev.leeway.bench.sections;

import dev.leeway.bench.instances.DenseFamily;
import dev.leeway.bench.instances.SparseFamily;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Commands;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The whole command, from a cold start, beside a whole Python process. */
final class CommandsSection {
  /** For a row that has only to finish under its heap cap. */
  private static final double NO_TARGET = Double.NaN;

  /**
   * One comparison.
   *
   * @param reference the measurement whose total Leeway's must match
   */
  private record Contest(
      String job,
      Measurement leeway,
      String peerJob,
      Measurement peer,
      double target,
      Measurement reference) {
    @Override
    public String toString() {
      return Format.time(leeway) + " to " + job + " (" + peerJob + ": " + Format.time(peer) + ")";
    }
  }

  private CommandsSection() {}

  static void measure(Lab lab, Findings findings) {
    if (!lab.commands().build()) {
      throw new IllegalStateException("the leeway command does not build");
    }
    List<Contest> contests = new ArrayList<>();
    publicFile(lab, "paper/example.csv").ifPresent(file -> contests.add(example(lab, file)));
    contests.add(npy(lab));
    contests.add(csv(lab, DenseFamily.UNIFORM, "doubles"));
    List<Contest> inDocs = List.copyOf(contests);
    contests.add(csv(lab, DenseFamily.INTEGER, "integers"));
    publicFile(lab, "data/orlib/assignp" + (lab.settings().quick() ? 800 : 5000) + ".txt")
        .ifPresent(file -> contests.add(orLibrary(lab, file)));
    contests.addAll(pairs(lab));
    report(contests, inDocs, findings);
  }

  private static Optional<Path> publicFile(Lab lab, String name) {
    Path file = lab.settings().root().resolveSibling("shared").resolve(name);
    return Optional.of(file).filter(Files::exists);
  }

  private static Contest example(Lab lab, Path file) {
    Commands run = lab.commands();
    Measurement leeway = run.leeway("", "analyze", file.toString());
    return new Contest(
        "`analyze` the paper's example",
        leeway.withAnswer(run.totalByLeeway(file)),
        "importing `scipy.optimize`",
        run.importScipy(),
        1,
        run.python("solve-labelled-csv", file));
  }

  private static Contest npy(Lab lab) {
    Commands run = lab.commands();
    Instance instance = lab.instance(DenseFamily.UNIFORM, 4000);
    return lab.withFile(
        instance,
        "costs.npy",
        file -> {
          Measurement leeway = run.leeway("", "analyze", file.toString(), "-o", "margins.npy");
          Measurement python = run.python("solve-npy", file);
          return new Contest(
              "`analyze` a " + Race.shape(instance) + " npy to a margins npy",
              leeway.withAnswer(run.totalByLeeway(file)),
              "Python's load and solve",
              python,
              1,
              python);
        });
  }

  private static Contest csv(Lab lab, DenseFamily family, String numbers) {
    Instance instance = lab.instance(family, 2000);
    return lab.withFile(
        instance,
        numbers + ".csv",
        file ->
            new Contest(
                "`solve` a " + Race.shape(instance) + " CSV of " + numbers,
                lab.commands()
                    .leeway("", "solve", file.toString(), "--labels=none", "--format=json"),
                "`numpy.loadtxt` alone",
                lab.commands().python("read-csv", file),
                1,
                lab.time(Task.SCIPY, instance)));
  }

  private static Contest orLibrary(Lab lab, Path file) {
    Measurement python = lab.commands().python("solve-or-library-pairs", file);
    return new Contest(
        "`analyze` `" + file.getFileName() + "` to JSON",
        lab.commands().leeway("", "analyze", file.toString(), "--format=json"),
        "Python's load and solve",
        python,
        3,
        python);
  }

  private static List<Contest> pairs(Lab lab) {
    Instance instance = lab.instance(SparseFamily.RANDOM, 100_000);
    Measurement scipy = lab.time(Task.SCIPY, instance);
    Measurement orTools = lab.time(Task.OR_TOOLS, instance);
    String what = " " + Format.count(instance.n()) + " sparse rows in 1 GiB";
    return lab.withFile(
        instance,
        "pairs.csv",
        file -> {
          Commands run = lab.commands();
          Measurement solve = run.leeway("-Xmx1g", "solve", file.toString(), "--format=json");
          Measurement analyze =
              run.leeway("-Xmx1g", "analyze", file.toString(), "--cells=assigned", "--format=json");
          return List.of(
              new Contest(
                  "`solve`" + what, solve, "OR-Tools' solve alone", orTools, NO_TARGET, orTools),
              new Contest(
                  "`analyze --cells assigned`" + what,
                  analyze,
                  "SciPy's solve alone",
                  scipy,
                  1,
                  scipy));
        });
  }

  private static void report(List<Contest> contests, List<Contest> inDocs, Findings findings) {
    Table table = new Table("`leeway`", "time", "beside", "time");
    for (Contest contest : contests) {
      findings
          .judge(contest.job())
          .check(contest.reference(), contest.leeway())
          .atMost("time ÷ peer", contest.leeway().over(contest.peer()), contest.target());
      table.add(
          contest.job(),
          Format.time(contest.leeway()),
          contest.peerJob(),
          Format.time(contest.peer()));
    }
    findings.addToOutputOnly(table);
    findings.say(
        "From start to exit, it takes %s.",
        Format.list(inDocs.stream().map(Contest::toString).toList()));
  }
}
