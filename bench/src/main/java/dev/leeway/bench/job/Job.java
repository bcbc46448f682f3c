package dev.leeway.bench.job;

import dev.leeway.bench.instances.Family;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One request, sent to a worker as a line of tab-separated fields.
 *
 * @param budget the seconds after which no further timed run starts; 0 asks for one cold run
 * @param file the instance's file, for the tasks that write or read one
 */
public record Job(
    Task task, Instance instance, Source source, int threads, double budget, String file) {
  public static Job parse(String line) {
    String[] fields = line.split("\t", 8);
    return new Job(
        Task.valueOf(fields[0]),
        new Instance(
            Family.labelled(fields[1]), Integer.parseInt(fields[2]), Integer.parseInt(fields[3])),
        Source.valueOf(fields[4]),
        Integer.parseInt(fields[5]),
        Double.parseDouble(fields[6]),
        fields[7]);
  }

  public String toLine() {
    return Stream.of(
            task,
            instance.family().label(),
            instance.n(),
            instance.count(),
            source,
            threads,
            budget,
            file)
        .map(String::valueOf)
        .collect(Collectors.joining("\t"));
  }
}
