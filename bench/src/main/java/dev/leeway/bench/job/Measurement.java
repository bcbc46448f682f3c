package dev.leeway.bench.job;

import java.util.List;

/**
 * A worker's reply.
 *
 * @param seconds the median time of a run, or NaN if there was none
 * @param bytes what the calling thread allocated in the last run, or NaN
 * @param note why there was no run, or the text that was asked for
 */
public record Measurement(double seconds, int runs, Answer answer, double bytes, String note) {
  /** Starts a reply's line, which sets it apart from anything else that a worker prints. */
  public static final String PREFIX = "reply\t";

  /** A measurement that was left out on purpose. */
  public static final Measurement SKIPPED =
      new Measurement(Double.NaN, 0, Answer.NONE, Double.NaN, "");

  public static Measurement medianOf(List<Double> times, Answer answer) {
    return new Measurement(median(times), times.size(), answer, Double.NaN, "");
  }

  /** The median of several rounds of one job, or the first of them that has no time. */
  public static Measurement ofRounds(List<Measurement> rounds) {
    double seconds = median(rounds.stream().map(Measurement::seconds).toList());
    Measurement last = rounds.get(rounds.size() - 1);
    int runs = rounds.stream().mapToInt(Measurement::runs).sum();
    return rounds.stream()
        .filter(round -> !round.succeeded())
        .findFirst()
        .orElseGet(() -> new Measurement(seconds, runs, last.answer, last.bytes, ""));
  }

  public static Measurement failed(String reason) {
    return new Measurement(Double.NaN, 0, Answer.NONE, Double.NaN, reason);
  }

  /** The reply to a task that times nothing. */
  public static Measurement done(String note) {
    return new Measurement(0, 1, Answer.NONE, Double.NaN, note);
  }

  /** The median, or NaN of no values. */
  public static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    int size = sorted.size();
    return size == 0 ? Double.NaN : (sorted.get((size - 1) / 2) + sorted.get(size / 2)) / 2;
  }

  public static Measurement parse(String line) {
    String[] fields = line.substring(PREFIX.length()).split("\t", 7);
    Answer answer =
        new Answer(
            Double.parseDouble(fields[2]),
            Double.parseDouble(fields[3]),
            Double.parseDouble(fields[4]));
    return new Measurement(
        Double.parseDouble(fields[0]),
        Integer.parseInt(fields[1]),
        answer,
        Double.parseDouble(fields[5]),
        fields[6]);
  }

  public String toLine() {
    return PREFIX
        + String.join(
            "\t",
            Double.toString(seconds),
            Integer.toString(runs),
            Double.toString(answer.total()),
            Double.toString(answer.rounding()),
            Double.toString(answer.marginSum()),
            Double.toString(bytes),
            note.replaceAll("\\s+", " "));
  }

  public boolean succeeded() {
    return runs > 0;
  }

  public boolean hasFailed() {
    return runs == 0 && !note.isEmpty();
  }

  /** This time as a share of another; NaN if either is missing. */
  public double over(Measurement other) {
    return seconds / other.seconds;
  }

  public Measurement withAnswer(Answer other) {
    return new Measurement(seconds, runs, other, bytes, note);
  }

  public Measurement withBytes(double allocated) {
    return new Measurement(seconds, runs, answer, allocated, note);
  }

  /** The time and the allocation for each of several equal parts. */
  public Measurement per(int parts) {
    return new Measurement(seconds / parts, runs, answer, bytes / parts, note);
  }
}
