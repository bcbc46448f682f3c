package dev.leeway.io.read.numeric;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.List;
import java.util.Locale;

/** Reads NIST's Matrix Market format: a banner, a line of sizes, then entries or a full array. */
final class MatrixMarketReader {
  private static final String BANNER = "%%MatrixMarket matrix FORMAT FIELD SYMMETRY";

  private final Tokens fields;
  private final CostTokens costs;
  private final ReadOptions options;
  private boolean coordinate;
  private boolean pattern;
  private Symmetry symmetry = Symmetry.GENERAL;

  MatrixMarketReader(Source source, ReadOptions options) {
    this.options = options;
    fields = new Tokens(source);
    costs = new CostTokens(fields, options.objective());
  }

  /** Whether a file's first field starts the banner. Some writers give only one percent sign. */
  static boolean isBanner(String first) {
    return first.equalsIgnoreCase("%%MatrixMarket") || first.equalsIgnoreCase("%MatrixMarket");
  }

  LabelledProblem read() {
    readBanner();
    fields.skipComments('%');
    if (!fields.nextLine()) {
      throw InputException.in(fields.source(), "the file ends before the line with its sizes");
    }
    long rows = fields.count("the number of rows");
    fields.require("the number of columns");
    long columns = fields.count("the number of columns");
    if (symmetry != Symmetry.GENERAL && rows != columns) {
      throw fields.error("a matrix with a symmetry must be square, not " + rows + " x " + columns);
    }
    Problem problem = coordinate ? readEntries(rows, columns) : readArray(rows, columns);
    return LabelledProblem.numbered(costs.asDecimals(problem), costs.notes());
  }

  private void readBanner() {
    if (!fields.nextLine() || !isBanner(fields.text())) {
      throw InputException.at(
          fields.source(),
          fields.line(),
          "a Matrix Market file begins with " + BANNER + ", not " + quote(fields.text()));
    }
    keyword("object", List.of("matrix"));
    coordinate = keyword("format", List.of("coordinate", "array")) == 0;
    pattern =
        keyword("field", List.of("pattern", "real", "double", "integer", "unsigned-integer")) == 0;
    if (pattern && !coordinate) {
      throw fields.error("only the coordinate format can hold a pattern");
    }
    symmetry =
        switch (keyword(
            "symmetry", List.of("general", "symmetric", "skew-symmetric", "hermitian"))) {
          case 0 -> Symmetry.GENERAL;
          case 2 -> Symmetry.SKEW_SYMMETRIC;
          default -> Symmetry.SYMMETRIC; // A real Hermitian matrix is symmetric.
        };
    if (pattern && symmetry == Symmetry.SKEW_SYMMETRIC) {
      throw fields.error("a pattern cannot be skew-symmetric");
    }
    fields.requireLineEnd(BANNER);
  }

  private int keyword(String what, List<String> known) {
    fields.require("the " + what);
    int index = known.indexOf(fields.text().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw fields.error(
          "the "
              + what
              + " must be one of "
              + String.join(", ", known)
              + "; it is "
              + quote(fields.text()));
    }
    return index;
  }

  private Problem readEntries(long rows, long columns) {
    fields.require("the number of entries");
    long promised = fields.count("the number of entries");
    fields.requireLineEnd("ROWS COLUMNS ENTRIES");
    Limits.requirePairs(fields.source(), rows, columns, promised);
    Entries entries = new Entries(fields.source());
    for (long found = 0; found < promised; found++) {
      if (!fields.nextLine()) {
        throw fields.truncated(found, promised, "entries");
      }
      readEntry(entries, (int) rows, (int) columns);
    }
    if (fields.nextLine()) {
      throw fields.excess(promised, "entries");
    }
    return entries.toProblem(
        options.objective(), Labels.numbered((int) rows), Labels.numbered((int) columns), symmetry);
  }

  private void readEntry(Entries entries, int rows, int columns) {
    int row = fields.index("row", rows);
    fields.require("the column");
    int column = fields.index("column", columns);
    double cost = 1;
    if (!pattern) {
      fields.require("the cost");
      cost = costs.read();
    }
    if (row == column && symmetry.mirror(cost) != cost) {
      throw fields.error("the diagonal of a skew-symmetric matrix can only hold 0");
    }
    fields.requireLineEnd(pattern ? "ROW COLUMN" : "ROW COLUMN COST");
    entries.add(fields.line(), row, column, cost);
  }

  private Problem readArray(long rows, long columns) {
    fields.requireLineEnd("ROWS COLUMNS");
    Limits.requireTable(fields.source(), rows, columns);
    long promised =
        switch (symmetry) {
          case GENERAL -> rows * columns;
          case SYMMETRIC -> rows * (rows + 1) / 2;
          case SKEW_SYMMETRIC -> rows * (rows - 1) / 2;
        };
    Problem problem =
        rows == 0 || columns == 0
            ? new PairList(fields.source())
                .toProblem(options.objective(), (int) rows, (int) columns)
            : Problems.ofTable(readColumns((int) rows, (int) columns, promised), options);
    if (fields.nextLine()) {
      throw fields.excess(promised, "values");
    }
    return problem;
  }

  private double[][] readColumns(int rows, int columns, long promised) {
    ColumnMajorTable table = new ColumnMajorTable(rows, columns);
    long found = 0;
    for (int column = 0; column < columns; column++) {
      double[] values = table.nextColumn();
      int firstRow = symmetry == Symmetry.GENERAL ? 0 : column;
      if (symmetry == Symmetry.SKEW_SYMMETRIC) {
        values[firstRow++] = 0;
      }
      for (int row = firstRow; row < rows; row++, found++) {
        if (!fields.nextLine()) {
          throw fields.truncated(found, promised, "values");
        }
        values[row] = costs.read();
        // Values laid out as rows would otherwise be read as the transpose.
        fields.requireLineEnd("one value, as an array is listed column by column");
      }
    }
    double[][] byRow = table.toRows();
    for (int row = 0; symmetry != Symmetry.GENERAL && row < rows; row++) {
      for (int column = row + 1; column < columns; column++) {
        byRow[row][column] = symmetry.mirror(byRow[column][row]);
      }
    }
    return byRow;
  }
}
