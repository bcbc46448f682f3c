package dev.leeway.io.read.numeric;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads both kinds of OR-Library assignment file: n and then n x n costs wrapped freely, or n and
 * then lines of row, column and cost. Nothing in a file says which it is, so lines are taken as
 * pairs for as long as they can be, and become the start of a matrix at the first that cannot.
 */
final class OrLibraryReader {
  private static final String PAIR_LINE = "ROW COLUMN COST";

  private final Tokens fields;
  private final CostTokens costs;
  private final ReadOptions options;
  private final OrLibraryName name;
  private final Entries entries;
  private final List<String> notes = new ArrayList<>();
  private int size;

  /** The numbers read of the current line; a fourth shows that it is no pair. */
  private final double[] line = new double[4];

  private int lineLength;
  private double[][] matrix = {};
  private long matrixCells;

  OrLibraryReader(Source source, ReadOptions options) {
    this.options = options;
    name = OrLibraryName.of(source.name());
    fields = new Tokens(source);
    costs = new CostTokens(fields, options.objective());
    entries = new Entries(source.name());
  }

  /** Whether the text starts with a lone whole number, and goes on with numbers split by blanks. */
  static boolean recognises(Tokens head, boolean isWholeFile, Source source, ReadOptions options) {
    long size = head.nextLine() ? head.wholeNumber() : -1;
    if (size < 0) {
      return false;
    }
    boolean named = OrLibraryName.of(source.name()) != OrLibraryName.OTHER;
    CostTokens costs = new CostTokens(head, options.objective());
    if (head.nextInLine()) {
      return named && costs.isCost();
    }
    if (!head.nextLine()) {
      return named;
    }
    boolean startsWithCost = costs.isCost();
    if (!head.nextInLine()) {
      // One number to a line is also a table of one column, so the count has to fit.
      return named ? startsWithCost : size > 1 && holdsSquare(head, costs, size, isWholeFile);
    }
    int numbers = startsWithCost ? 1 : 0;
    int others = 1 - numbers;
    do {
      numbers += costs.isCost() ? 1 : 0;
      others += costs.isCost() ? 0 : 1;
    } while (head.nextInLine());
    // One other field is more likely a typo, to be reported, than a sign of another format.
    return others == 0 || (others == 1 && numbers > 1);
  }

  /** Whether the fields from the current one on are, or may grow to be, size x size costs. */
  private static boolean holdsSquare(
      Tokens head, CostTokens costs, long size, boolean isWholeFile) {
    long count = 0;
    long others = 0;
    do {
      count++;
      others += costs.isCost() ? 0 : 1;
    } while (head.next());
    double cells = (double) size * size;
    return others <= 1 && (isWholeFile ? count == cells : count <= cells);
  }

  LabelledProblem read() {
    fields.nextLine();
    long promised = fields.count("the number of rows");
    Limits.requirePairs(fields.source(), promised, promised, 0);
    size = (int) promised;
    Problem problem;
    if (fields.nextInLine()) {
      line[lineLength++] = costs.read();
      problem = readMatrix();
    } else {
      problem = options.labels() == LabelSides.NONE ? readMatrix() : readEitherKind();
    }
    notes.addAll(costs.notes());
    return LabelledProblem.numbered(costs.asDecimals(problem), notes);
  }

  private Problem readEitherKind() {
    InputException noPair = readPairs();
    int pairs = entries.pairs().size();
    boolean saysPairs = options.pairs() != null || name == OrLibraryName.PAIRS;
    if (noPair == null) {
      boolean fillsMatrix = 3L * pairs == (long) size * size;
      if (saysPairs || (name != OrLibraryName.MATRIX && pairs > 0 && !fillsMatrix)) {
        return pairsProblem();
      }
      return pairs == 0 || name == OrLibraryName.MATRIX ? readMatrix() : settleByConflict();
    }
    if (saysPairs) {
      throw noPair;
    }
    if (pairs == 0 && lineLength == 1 && name == OrLibraryName.OTHER) {
      notes.add("The first number was read as the size of an OR-Library matrix.");
    }
    // If neither reading works, report the fault of the one that the file looks like.
    boolean looksLikePairs = size == 3 ? pairs >= 3 : pairs > 0 || lineLength == 3;
    try {
      return readMatrix();
    } catch (InputException noMatrix) {
      throw looksLikePairs && name == OrLibraryName.OTHER ? noPair : noMatrix;
    }
  }

  /** Reads lines as pairs to the end, or else up to one that is none, whose fault it returns. */
  private @Nullable InputException readPairs() {
    while (fields.nextLine()) {
      do {
        line[lineLength++] = costs.read();
      } while (lineLength < line.length && fields.nextInLine());
      if (lineLength != 3) {
        String fault = lineLength < 3 ? "a field is missing" : "there is a field too many";
        return faultAt(Math.min(lineLength, 3) + 1, fault + "; the line should be: " + PAIR_LINE);
      }
      for (int i = 0; i < 2; i++) {
        if (line[i] < 1 || line[i] > size || line[i] != (int) line[i]) {
          String noun = i == 0 ? "row" : "column";
          return faultAt(i + 1, Tokens.notAnIndex(noun, plain(line[i]), size));
        }
      }
      entries.add(fields.line(), (int) line[0] - 1, (int) line[1] - 1, line[2]);
      lineLength = 0;
    }
    return null;
  }

  private InputException faultAt(int column, String cause) {
    return InputException.at(fields.source(), fields.line(), column, cause);
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? InputException.quote(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
        : "a forbidden mark";
  }

  /** For lines that are pairs and also fill a matrix: only two costs for one pair tell which. */
  private Problem settleByConflict() {
    try {
      pairsProblem();
    } catch (InputException conflict) {
      return readMatrix();
    }
    throw InputException.in(
        fields.source(),
        "this OR-Library file can be read as a full matrix and as a list of pairs;"
            + " give --labels none for the matrix, or --pairs row,column,cost for the pairs");
  }

  private Problem pairsProblem() {
    Labels labels = Labels.numbered(size);
    return entries.toProblem(options.objective(), labels, labels, Symmetry.GENERAL);
  }

  /** Takes every number read so far, and all that follow, as the matrix. */
  private Problem readMatrix() {
    Limits.requireTable(fields.source(), size, size);
    matrix = new double[size][];
    PairList pairs = entries.pairs();
    for (int pair = 0; pair < pairs.size(); pair++) {
      addCell(pairs.row(pair) + 1);
      addCell(pairs.column(pair) + 1);
      addCell(pairs.cost(pair));
    }
    for (int i = 0; i < lineLength; i++) {
      addCell(line[i]);
    }
    while (fields.next()) {
      addCell(costs.read());
    }
    if (matrixCells < (long) size * size) {
      throw fields.truncated(matrixCells, (long) size * size, "costs");
    }
    return Problems.ofTable(matrix, options);
  }

  private void addCell(double cost) {
    if (matrixCells == (long) size * size) {
      throw fields.excess(matrixCells, "costs");
    }
    int row = (int) matrixCells / size;
    int column = (int) matrixCells++ - row * size;
    if (column == 0) {
      matrix[row] = new double[size];
    }
    matrix[row][column] = cost;
  }
}
