package dev.leeway.bench.sections;

import dev.leeway.bench.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one section found: figures for the docs, and verdicts for the benchmark's own output. */
public final class Findings {
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> details = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<List<String>> headlines = new ArrayList<>();
  private @Nullable String chart;

  public String markdown() {
    return String.join("\n\n", paragraphs);
  }

  /** All that the section reports, which is more than the docs need. */
  public String output() {
    return Stream.concat(details.stream(), paragraphs.stream()).collect(Collectors.joining("\n\n"));
  }

  /** The section's rows of the README's table. */
  public List<List<String>> headlines() {
    return List.copyOf(headlines);
  }

  public Optional<String> chart() {
    return Optional.ofNullable(chart);
  }

  /** The verdicts on the rows, in order. */
  public List<Verdict> verdicts() {
    return List.copyOf(verdicts);
  }

  /** Starts the verdict on one row. */
  Verdict judge(String row) {
    Verdict verdict = new Verdict(row);
    verdicts.add(verdict);
    return verdict;
  }

  void add(Table table) {
    if (!table.isEmpty()) {
      paragraphs.add(table.toString());
    }
  }

  void addToOutputOnly(Table table) {
    details.add(table.toString());
  }

  /** Adds a paragraph, made as by {@link String#format}. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void say(String format, Object... figures) {
    paragraphs.add(String.format(Locale.ROOT, format, figures));
  }

  void addHeadline(String problem, Race race) {
    headlines.add(
        List.of(problem, race.cell(race.solve()), race.cell(race.intervals()), race.peerTimes()));
  }

  void setChart(String svg) {
    chart = svg;
  }
}
