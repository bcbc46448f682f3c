package dev.leeway.io.write.report.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The sheets that list a pair, cell or move to a line. Groups share them, named in column A. */
final class ListSheets {
  static final String INTERVALS = "Intervals";
  static final String RANKING = "Ranking";
  static final String SWEPT_PLANS = "Plans";

  /** The sheets that can be huge; no command has two of them. */
  private static final List<String> STREAMED = List.of(INTERVALS, RANKING, SWEPT_PLANS);

  private final Workbook book;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private @Nullable String group;

  ListSheets(Workbook book) {
    this.book = book;
  }

  /** Starts the lines of the next result. */
  void turnTo(@Nullable String group) {
    this.group = group;
  }

  /** Starts a line on the named sheet, which is made when it is first needed. */
  Sheet line(String name, List<String> headings) throws IOException {
    Sheet sheet = sheets.get(name);
    if (sheet == null) {
      List<String> all = new ArrayList<>(group == null ? List.of() : List.of("Group"));
      all.addAll(headings);
      int labels =
          all.size()
              - headings.size()
              + (headings.contains("Column") && headings.contains("Row") ? 2 : 1);
      sheet = new Sheet(book, name, all, labels, STREAMED.contains(name));
      sheets.put(name, sheet);
    }
    return group == null ? sheet.line() : sheet.line().text(group);
  }

  /** Finishes the sheets, first the one that may be part way into the file. */
  void finish() throws IOException {
    for (String name : STREAMED) {
      Sheet streamed = sheets.remove(name);
      if (streamed != null) {
        streamed.finish();
      }
    }
    for (Sheet sheet : sheets.values()) {
      sheet.finish();
    }
  }
}
