package dev.leeway.bench.report;

import java.util.ArrayList;
import java.util.List;

/** Edits the generated blocks of a Markdown page, and nothing around them. */
final class Blocks {
  private Blocks() {}

  /** Replaces what stands between {@code <!-- benchmark:NAME -->} and its closing comment. */
  static String replace(String page, String name, String content) {
    return page.substring(0, start(page, name))
        + "\n"
        + content
        + "\n"
        + page.substring(end(page, name));
  }

  /** In a block that is a table, replaces the row with the same first cell, or adds the row. */
  static String replaceRow(String page, String name, List<String> cells) {
    String row = "| " + String.join(" | ", cells) + " |";
    List<String> lines =
        new ArrayList<>(
            page.substring(start(page, name), end(page, name)).strip().lines().toList());
    lines.replaceAll(line -> line.startsWith("| " + cells.get(0) + " |") ? row : line);
    if (!lines.contains(row)) {
      lines.add(row);
    }
    return replace(page, name, String.join("\n", lines));
  }

  private static int start(String page, String name) {
    String marker = "<!-- benchmark:" + name + " -->";
    return find(page, marker, 0) + marker.length();
  }

  private static int end(String page, String name) {
    return find(page, "<!-- /benchmark:" + name + " -->", start(page, name));
  }

  private static int find(String page, String marker, int from) {
    int place = page.indexOf(marker, from);
    if (place < 0) {
      throw new IllegalArgumentException("the line " + marker + " is missing");
    }
    return place;
  }
}
