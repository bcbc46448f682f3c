package dev.leeway.io.write.report.page;

import dev.leeway.io.write.outline.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Passages as blocks.mustache names them. */
final class Blocks {
  private Blocks() {}

  /** All but a headline. */
  static List<Map<String, Object>> of(List<Passage> passages) {
    List<Map<String, Object>> blocks = new ArrayList<>();
    for (Passage passage : passages) {
      if (passage instanceof Passage.Heading heading) {
        blocks.add(Map.of("heading", List.of(heading.text())));
      } else if (passage instanceof Passage.Paragraph paragraph) {
        blocks.add(Map.of("paragraph", List.of(paragraph.text())));
      } else if (passage instanceof Passage.Footnote footnote) {
        blocks.add(Map.of("paragraph", List.of(footnote.text())));
      } else if (passage instanceof Passage.Table table) {
        List<Object> lines = new ArrayList<>();
        for (List<String> line : table.lines()) {
          lines.add(Map.of("entries", entries(table.columns(), line)));
        }
        blocks.add(Map.of("table", Map.of("headings", headings(table.columns()), "lines", lines)));
      }
    }
    return blocks;
  }

  static List<Map<String, Object>> headings(List<Passage.Column> columns) {
    return entries(columns, columns.stream().map(Passage.Column::heading).toList());
  }

  static List<Map<String, Object>> entries(List<Passage.Column> columns, List<String> line) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (int column = 0; column < line.size(); column++) {
      Passage.Style style = columns.get(column).style();
      String kind = style.name().toLowerCase(Locale.ROOT);
      entries.add(
          Map.of("text", line.get(column), "kind", kind, "drawn", style == Passage.Style.BAR));
    }
    return entries;
  }
}
