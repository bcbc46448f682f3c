package dev.leeway.io.write.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Visible;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams results as lines of CSV, a cell or a pair to a line. */
public final class CsvResults {
  /** The signs that start a formula, and their full-width forms. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private final CsvWriter csv;
  private final boolean onScreen;
  private final String[] fields;

  /** Where the fields of the pair start, after the group and the rank. */
  private final int first;

  private CsvResults(CsvWriter csv, Content content, boolean onScreen) {
    this.csv = csv;
    this.onScreen = onScreen;
    List<String> heading = heading(content);
    fields = new String[heading.size()];
    Arrays.fill(fields, "");
    first = heading.indexOf("row");
  }

  public static void writeHeading(OutputStream out, Content content) throws IOException {
    out.write((String.join(",", heading(content)) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  public static void write(
      OutputStream out, Content content, boolean onScreen, @Nullable String group, Result result)
      throws IOException {
    OutputStreamWriter writer = new OutputStreamWriter(new KeptOpen(out), StandardCharsets.UTF_8);
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer)) {
      new CsvResults(csv, content, onScreen).result(group, result);
    }
  }

  /** The label, with an apostrophe in front if a spreadsheet would run it as a formula. */
  public static String defused(String label) {
    int start = 0;
    while (start < label.length() && label.charAt(start) <= ' ') {
      start++;
    }
    boolean formula = start < label.length() && FORMULA_STARTS.indexOf(label.charAt(start)) >= 0;
    return formula && !isNegativeInteger(label) ? "'" + label : label;
  }

  private static boolean isNegativeInteger(String label) {
    for (int at = 1; at < label.length(); at++) {
      if (label.charAt(at) < '0' || label.charAt(at) > '9') {
        return false;
      }
    }
    return label.length() > 1 && label.charAt(0) == '-';
  }

  private static List<String> heading(Content content) {
    List<String> names = new ArrayList<>();
    if (content.grouped()) {
      names.add("group");
    }
    if (content.kind() == Content.Kind.RANK) {
      names.add("rank");
    }
    names.addAll(List.of("row", "column", "rowLabel", "columnLabel", "cost"));
    if (content.kind() == Content.Kind.ANALYZE || content.kind() == Content.Kind.EXPLAIN) {
      names.addAll(List.of("assigned", "lower", "upper", "margin"));
    }
    return names;
  }

  private void result(@Nullable String group, Result result) {
    if (group != null) {
      fields[0] = label(group);
    }
    if (result instanceof Result.Analyzed analysis) {
      for (int row = 0; row < analysis.solution().problem().rows(); row++) {
        for (int column : analysis.coveredColumns(row)) {
          cell(analysis.subject(), analysis.cell(row, column));
        }
      }
    } else if (result instanceof Result.Explained explained) {
      cell(explained.subject(), explained.cell());
    } else if (result instanceof Result.Ranked ranked) {
      int rank = 0;
      for (Plan plan : ranked.plans()) {
        fields[first - 1] = Integer.toString(++rank);
        plan(ranked, plan);
      }
    } else if (result instanceof Result.Optimal optimal) {
      plan(optimal, optimal.solution());
    } else if (group != null) {
      csv.writeRecord(fields);
    }
  }

  private void plan(Result.Optimal result, Plan plan) {
    Problem problem = result.solution().problem();
    for (int row = 0; row < problem.rows(); row++) {
      int column = plan.columnOf(row);
      if (column >= 0) {
        setPair(result.subject(), row, column, problem.cost(row, column));
        csv.writeRecord(fields);
      }
    }
  }

  private void cell(Subject subject, Cell cell) {
    setPair(subject, cell.row(), cell.column(), cell.cost());
    fields[first + 5] = Boolean.toString(cell.assigned());
    fields[first + 6] = number(cell.lower());
    fields[first + 7] = number(cell.upper());
    fields[first + 8] = number(cell.margin());
    csv.writeRecord(fields);
  }

  private void setPair(Subject subject, int row, int column, double cost) {
    fields[first] = Integer.toString(row);
    fields[first + 1] = Integer.toString(column);
    fields[first + 2] = label(subject.rowLabel(row));
    fields[first + 3] = label(subject.columnLabel(column));
    fields[first + 4] = number(cost);
  }

  private String label(String label) {
    return defused(onScreen ? Visible.text(label) : label);
  }

  private static String number(double value) {
    return Double.isInfinite(value) ? "" : Numbers.shortest(value);
  }

  /** Lets a result's writer empty its buffers while the stream goes on to the next result. */
  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
