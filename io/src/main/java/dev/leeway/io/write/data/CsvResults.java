package dev.leeway.io.write.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.leeway.Piece;
import dev.leeway.Plan;
import dev.leeway.Problem;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Content;
import dev.leeway.io.result.Pair;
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

  /** A spreadsheet that guesses the separator would split a bare label at these. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private static final List<String> OF_A_PIECE = List.of("plan", "from", "to", "total", "slope");

  private final CsvWriter csv;
  private final Content content;
  private final boolean onScreen;
  private final String[] fields;

  /** Where the fields of the pair start, after those of the group and the plan. */
  private final int first;

  private CsvResults(CsvWriter csv, Content content, boolean onScreen) {
    this.csv = csv;
    this.content = content;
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
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(writer)) {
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
    } else if (content.kind() == Content.Kind.SWEEP) {
      names.addAll(OF_A_PIECE);
    }
    names.addAll(List.of("row", "column", "rowLabel", "columnLabel", "cost"));
    if (content.kind() == Content.Kind.ANALYZE || content.kind() == Content.Kind.EXPLAIN) {
      names.addAll(List.of("assigned", "lower", "upper", "margin"));
    }
    if (content.amounts()) {
      names.add("amount");
    }
    return names;
  }

  private void result(@Nullable String group, Result result) {
    if (group != null) {
      fields[0] = label(group);
    }
    if (result instanceof Result.Analyzed analysis) {
      cells(analysis);
    } else if (result instanceof Result.Explained explained) {
      cell(explained.subject(), explained.cell());
    } else if (result instanceof Result.Ranked ranked) {
      int rank = 0;
      for (Plan plan : ranked.plans()) {
        fields[first - 1] = Integer.toString(++rank);
        plan(ranked, plan);
      }
    } else if (result instanceof Result.Swept swept) {
      pieces(swept);
    } else if (result instanceof Result.Optimal optimal) {
      plan(optimal, optimal.solution());
    } else if (group != null) {
      csv.writeRecord(fields);
    }
  }

  private void cells(Result.Analyzed analysis) {
    for (int row = 0; row < analysis.problem().rows(); row++) {
      if (content.listUnassigned() && analysis.solution().unitsOfRow(row) == 0) {
        setLeftOut(analysis.subject(), row);
        fields[first + 5] = "false";
        fields[first + 8] = number(analysis.stability().rowMargin(row));
        csv.writeRecord(fields);
      }
      for (int column : analysis.stability().columns(row)) {
        cell(analysis.subject(), analysis.cell(row, column));
      }
    }
  }

  private void pieces(Result.Swept swept) {
    int start = first - OF_A_PIECE.size();
    int number = 0;
    for (Piece piece : swept.pieces()) {
      fields[start] = Integer.toString(++number);
      fields[start + 1] = number(piece.from());
      fields[start + 2] = number(piece.to());
      fields[start + 3] = number(piece.plan().total());
      fields[start + 4] = number(piece.slope());
      plan(swept, piece.plan());
    }
  }

  private void plan(Result.Optimal result, Plan plan) {
    Problem problem = result.problem();
    List<Pair> pairs = Pair.allOf(plan);
    int next = 0;
    for (int row = 0; row < problem.rows(); row++) {
      if (content.listUnassigned() && plan.unitsOfRow(row) == 0) {
        setLeftOut(result.subject(), row);
        csv.writeRecord(fields);
      }
      for (; next < pairs.size() && pairs.get(next).row() == row; next++) {
        setPair(result.subject(), pairs.get(next), problem.cost(row, pairs.get(next).column()));
        csv.writeRecord(fields);
      }
    }
  }

  private void cell(Subject subject, Cell cell) {
    setPair(subject, cell.pair(), cell.cost());
    fields[first + 5] = Boolean.toString(cell.assigned());
    fields[first + 6] = number(cell.lower());
    fields[first + 7] = number(cell.upper());
    fields[first + 8] = number(cell.margin());
    csv.writeRecord(fields);
  }

  private void setPair(Subject subject, Pair pair, double cost) {
    fields[first] = Integer.toString(pair.row());
    fields[first + 1] = Integer.toString(pair.column());
    fields[first + 2] = label(subject.rowLabel(pair.row()));
    fields[first + 3] = label(subject.columnLabel(pair.column()));
    fields[first + 4] = number(cost);
    if (content.amounts()) {
      fields[fields.length - 1] = Long.toString(pair.amount());
    }
  }

  private void setLeftOut(Subject subject, int row) {
    Arrays.fill(fields, first, fields.length, "");
    fields[first] = Integer.toString(row);
    fields[first + 2] = label(subject.rowLabel(row));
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
