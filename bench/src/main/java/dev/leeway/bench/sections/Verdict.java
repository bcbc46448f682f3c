package dev.leeway.bench.sections;

import dev.leeway.bench.job.Measurement;
import dev.leeway.bench.report.Format;
import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whether one row met its targets, and whether its totals were right. */
public final class Verdict {
  private static final String WRONG = "wrong result";

  private final String row;
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final List<String> missed = new ArrayList<>();
  private final List<String[]> targets = new ArrayList<>();

  Verdict(String row) {
    this.row = row;
  }

  public String row() {
    return row;
  }

  /** Whether Leeway failed or disagreed with a peer, as opposed to being slow. */
  public boolean isFaulty() {
    return !faults.isEmpty();
  }

  public boolean isWrong() {
    return faults.contains(WRONG);
  }

  public void addTargetsTo(Table table) {
    targets.forEach(table::add);
  }

  public boolean isClean() {
    return faults.isEmpty() && doubts.isEmpty() && missed.isEmpty();
  }

  /** Checks Leeway's runs against a peer's; what was skipped on purpose is passed over. */
  Verdict check(Measurement peer, Measurement... runs) {
    if (peer.hasFailed()) {
      doubts.add("not checked against a peer that failed (" + peer.note() + ")");
    }
    for (Measurement run : runs) {
      if (run.hasFailed()) {
        faults.add("failed (" + run.note() + ")");
      } else if (run.succeeded() && peer.succeeded() && !run.answer().agreesWith(peer.answer())) {
        faults.add(WRONG);
      }
    }
    return this;
  }

  /** A limit of NaN is no target. */
  Verdict atMost(String target, double figure, double limit) {
    return Double.isNaN(limit)
        ? this
        : compare(target, figure, "≤ " + Format.target(limit), figure <= limit);
  }

  Verdict atLeast(String target, double figure, double limit) {
    return compare(target, figure, "≥ " + Format.target(limit), figure >= limit);
  }

  Verdict require(String target, boolean met) {
    return record(target, "–", "", met);
  }

  private Verdict compare(String target, double figure, String limit, boolean met) {
    if (Double.isNaN(figure)) {
      doubts.add(target + " not measured");
      return this;
    }
    return record(target, Format.ratio(figure), limit, met);
  }

  private Verdict record(String target, String figure, String limit, boolean met) {
    targets.add(new String[] {row, target, figure, limit, met ? "met" : "missed"});
    if (!met) {
      missed.add(target);
    }
    return this;
  }

  @Override
  public String toString() {
    if (isClean()) {
      return targets.isEmpty() ? "no target" : "met";
    }
    List<String> parts = new ArrayList<>(faults);
    if (!missed.isEmpty()) {
      parts.add("missed: " + String.join(", ", missed));
    }
    parts.addAll(doubts);
    return String.join("; ", parts);
  }
}
