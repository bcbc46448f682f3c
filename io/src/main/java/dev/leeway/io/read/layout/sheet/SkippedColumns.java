package dev.leeway.io.read.layout.sheet;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.TextLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes out the columns that {@code --skip} names, before their cells can mislead another rule. */
public final class SkippedColumns {
  private SkippedColumns() {}

  public static @Nullable Finding hide(Preview sheet, Job job) {
    TextLine headings = sheet.headings();
    // A line of numbers may be no headings; its labels are matched once the matrix is laid out.
    if (headings == null
        || !job.skips().hasLabels()
        || 2 * headings.numbers() >= headings.filled()) {
      return null;
    }
    List<Integer> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int column = 0; column <= headings.last(); column++) {
      if (headings.isText(column) && job.skips().has(headings.text(column))) {
        columns.add(sheet.lacksCorner(headings) ? column + 1 : column);
        names.add(quote(headings.text(column)));
      }
    }
    if (!columns.isEmpty()) {
      sheet.hide(
          columns,
          "Skipped the column" + (names.size() == 1 ? " " : "s ") + String.join(", ", names) + ".");
    }
    return null;
  }
}
