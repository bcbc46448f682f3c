package dev.leeway.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown table, padded so that it reads as well in a terminal. Figures align right. */
public final class Table {
  private static final Pattern FIGURE =
      Pattern.compile("–|wrong total|(over )?[-0-9.,²×]+( (s|ms|µs|MiB))?");
  private static final int LEAST_WIDTH = 3;

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... headings) {
    this.headings = List.of(headings);
  }

  public void add(String... cells) {
    if (cells.length != headings.size()) {
      throw new IllegalArgumentException(cells.length + " cells under the headings " + headings);
    }
    rows.add(Stream.of(cells).map(cell -> cell.replace("|", "\\|")).toList());
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  @Override
  public String toString() {
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      rule.add("-".repeat(width(column) - 1) + (holdsFigures(column) ? ":" : "-"));
    }
    List<String> lines = new ArrayList<>(List.of(line(headings), line(rule)));
    rows.forEach(row -> lines.add(line(row)));
    return String.join("\n", lines);
  }

  private String line(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(Math.max(0, width(column) - cell.length()));
      line.append(' ').append(holdsFigures(column) ? padding + cell : cell + padding).append(" |");
    }
    return line.toString();
  }

  private int width(int column) {
    int widest = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    boolean isLastText = column == headings.size() - 1 && !holdsFigures(column);
    return Math.max(Math.max(isLastText ? 0 : widest, LEAST_WIDTH), headings.get(column).length());
  }

  private boolean holdsFigures(int column) {
    return rows.stream().allMatch(row -> FIGURE.matcher(row.get(column)).matches());
  }
}
