package dev.leeway.bench.worker;

import dev.leeway.Options;
import dev.leeway.bench.instances.Family;
import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Job;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Source;
import dev.leeway.bench.job.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times Leeway alone on one instance, in this JVM, which suits a profiler. The arguments are a
 * family, a size such as {@code 2000} or {@code 20x1000} for many problems, and tasks. Among the
 * tasks, {@code wrap}, {@code function}, {@code threads=N} and {@code seconds=S} affect those that
 * follow; {@code seconds=0} gives the first call alone.
 */
public final class Probe {
  private Probe() {}

  public static void main(String[] args) {
    if (args.length < 3) {
      System.err.println(
          "Arguments: FAMILY SIZE[xCOUNT] [wrap|function] [threads=N] [seconds=S] TASK...");
      System.err.println("Families: " + Family.all().stream().map(Family::label).toList());
      System.err.println("Tasks: " + Arrays.toString(Task.values()).toLowerCase(Locale.ROOT));
      System.exit(2);
    }
    int[] size = Stream.of(args[1].split("x", 2)).mapToInt(Integer::parseInt).toArray();
    Instance instance =
        new Instance(Family.labelled(args[0]), size[0], size.length > 1 ? size[1] : 1);
    Worker worker = new Worker(false);
    Source source = Source.USUAL;
    int threads = Options.defaults().threads();
    double budget = 0.7;
    for (String word : List.of(args).subList(2, args.length)) {
      String name = word.toUpperCase(Locale.ROOT).replace('-', '_');
      String value = word.substring(word.indexOf('=') + 1);
      if (word.startsWith("threads=")) {
        threads = Integer.parseInt(value);
      } else if (word.startsWith("seconds=")) {
        budget = Double.parseDouble(value);
      } else if (word.equals("wrap") || word.equals("function")) {
        source = Source.valueOf(name);
      } else {
        Task task = Task.valueOf(name);
        print(word + ", first", worker.attempt(new Job(task, instance, source, threads, 0, "")));
        if (budget > 0 && task != Task.PROOF) {
          print(
              word + ", warm",
              worker.attempt(new Job(task, instance, source, threads, budget, "")));
        }
      }
    }
  }

  private static void print(String name, Measurement measured) {
    System.out.printf(
        Locale.ROOT,
        "%-26s %10.3f ms %3d runs %,14.0f B on the calling thread  total %s %s%n",
        name,
        1e3 * measured.seconds(),
        measured.runs(),
        measured.bytes(),
        measured.answer().total(),
        measured.note());
  }
}
