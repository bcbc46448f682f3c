package dev.leeway.bench.sections;

import dev.leeway.bench.job.Instance;
import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.job.Task;
import dev.leeway.bench.lab.Lab;
import dev.leeway.bench.lab.Setup;
import dev.leeway.bench.lab.Trial;
import dev.leeway.bench.report.Format;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Leeway's plan, and its plan with intervals, beside the peers' plans on one instance.
 *
 * @param peers in order of trust: the first that succeeded gives the right total
 */
record Race(
    Instance instance, Map<Task, Measurement> peers, Measurement solve, Measurement intervals) {
  private static final double SECONDS_FOR_ROUNDS = 5;

  /** Leeway's solve and all intervals, in turns with the first of the peers. */
  static Race measure(Lab lab, Setup setup, Instance instance, Task... peers) {
    Trial solve = new Trial(setup, Task.SOLVE, instance);
    Trial intervals = new Trial(setup, Task.ALL_INTERVALS, instance);
    lab.inTurns(SECONDS_FOR_ROUNDS, List.of(Trial.of(peers[0], instance), solve, intervals));
    return of(lab, instance, lab.time(solve), lab.time(intervals), peers);
  }

  static Race of(
      Lab lab, Instance instance, Measurement solve, Measurement intervals, Task... peers) {
    Map<Task, Measurement> times = new LinkedHashMap<>();
    Stream.of(peers).forEach(peer -> times.put(peer, lab.time(peer, instance)));
    return new Race(instance, times, solve, intervals);
  }

  /** Sentences that name every race in which a peer's plan comes sooner. */
  static String losses(List<Race> races) {
    return "The fastest peer's plan comes before Leeway's on "
        + slower(races, Race::solve)
        + ", and before Leeway's intervals on "
        + slower(races, Race::intervals)
        + ".";
  }

  static String shape(Instance instance) {
    int n = instance.n();
    return Format.shape(instance.family().rows(n), instance.family().columns(n));
  }

  String shape() {
    return shape(instance);
  }

  String label() {
    return instance.family().label();
  }

  String name() {
    return label() + " " + shape();
  }

  Measurement peer(Task peer) {
    return peers.getOrDefault(peer, Measurement.SKIPPED);
  }

  Measurement reference() {
    Collection<Measurement> all = peers.values();
    return all.stream().filter(Measurement::succeeded).findFirst().orElse(all.iterator().next());
  }

  /** The quickest peer that gave the right total. */
  Measurement fastest() {
    return finishers().findFirst().map(this::peer).orElse(Measurement.SKIPPED);
  }

  /** Starts the verdict on this race, with Leeway's totals checked. */
  Verdict judge(Findings findings) {
    return findings.judge(name()).check(reference(), solve, intervals);
  }

  /** The time for one of the instance's problems. */
  String cell(Measurement measurement) {
    return Format.time(measurement.per(instance.count()));
  }

  String cell(Task peer) {
    return peer(peer).succeeded() && !isRight(peer) ? "wrong total" : cell(peer(peer));
  }

  /** The peers with the right total and their times, quickest first. */
  String peerTimes() {
    return finishers()
        .map(peer -> peer.title() + " " + cell(peer))
        .collect(Collectors.joining(", "));
  }

  private Stream<Task> finishers() {
    return peers.keySet().stream()
        .filter(this::isRight)
        .sorted(Comparator.comparingDouble(peer -> peer(peer).seconds()));
  }

  private boolean isRight(Task peer) {
    return peer(peer).succeeded() && peer(peer).answer().agreesWith(reference().answer());
  }

  private static String slower(List<Race> races, Function<Race, Measurement> part) {
    List<String> names =
        races.stream()
            .filter(
                race -> part.apply(race).hasFailed() || part.apply(race).over(race.fastest()) > 1)
            .map(race -> race.instance.count() > 1 ? race.name() : race.label())
            .toList();
    return names.isEmpty() ? "none of these" : Format.list(names);
  }
}
