package dev.leeway.io.read.companion;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Capacity;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.capacity.CapacityText;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.pairs.PairColumns;
import dev.leeway.io.read.layout.pairs.PairLines;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of changes: lines of row, column and a new cost or an {@link Instruction}, with or
 * without headings. They take effect in order.
 */
public final class ChangeReader {
  private final Records records;
  private final ReadOptions options;
  private final List<String> notes;
  private final LineChanges rows;
  private final LineChanges columns;
  private final ChangedCosts costs;
  private final CellParser parser = new CellParser();
  private final List<Worded> worded = new ArrayList<>();
  private double error;

  /**
   * A line with an instruction, kept until the file's decimal mark is known.
   *
   * @param after how many lines with a new cost come before it
   * @param kind the {@link Kind} of its amount
   */
  private record Worded(
      int after,
      long line,
      String row,
      String column,
      Instruction instruction,
      int kind,
      double amount) {}

  private ChangeReader(
      Records records, LabelledProblem problem, ReadOptions options, List<String> notes) {
    this.records = records;
    this.options = options;
    this.notes = notes;
    rows = new LineChanges(problem.rows(), "row");
    columns = new LineChanges(problem.columns(), "column");
    costs = new ChangedCosts(problem.problem(), rows, columns);
  }

  public static CellChanges read(String file, LabelledProblem problem, ReadOptions options) {
    try (Source source = Source.open(file)) {
      return read(source, problem, options);
    }
  }

  /** Reads changes to a problem that was itself read with these options. */
  public static CellChanges read(Source source, LabelledProblem problem, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    String need = "changes are lines of row, column and cost";
    boolean hasWords = WordLists.preview(source).stream().anyMatch(Instruction::standsIn);
    try (TableFile file =
        hasWords
            ? WordLists.open(source, options, need, notes)
            : TableFile.beside(source, options, need, notes)) {
      return new ChangeReader(file.firstSheet("changes"), problem, options, notes).read();
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source.name(), e);
    }
  }

  private CellChanges read() {
    PairLines list = null;
    while (list == null && records.next()) {
      Fields fields = records.fields();
      PairColumns headed = headings(fields);
      if (headed != null) {
        list = new PairLines(records, headed, options);
      } else if (fields.filled() > 1 && !startsAsNote(fields)) {
        list = new PairLines(records, byPlace(fields), options);
        if (!isOtherHeadings(fields, list.at)) {
          add(list);
        }
      } else if (fields.filled() > 0) {
        notes.add("Skipped " + records.origin().line(fields.line()) + " of the changes.");
      }
    }
    if (list == null) {
      throw records.origin().fault("there are no lines of row, column and cost");
    }
    while (list.next()) {
      add(list);
    }
    list.convention.settle(options.decimalMark(), notes);
    if (list.pairs.size() > 0 || worded.isEmpty()) {
      list.finish(notes);
    } else {
      list.noteSkipped(notes);
    }
    int pair = 0;
    for (Worded change : worded) {
      while (pair < change.after()) {
        setCost(list, pair++);
      }
      follow(list, change);
    }
    while (pair < list.pairs.size()) {
      setCost(list, pair++);
    }
    return costs.finish(error, notes);
  }

  private void add(PairLines list) {
    Fields fields = records.fields();
    PairColumns at = list.at;
    String text = fields.text(at.cost());
    Instruction instruction = Instruction.parse(text);
    if (instruction == null || text.equals(at.headings().get(at.cost())) || isRemark(fields, at)) {
      addCost(list, text);
      return;
    }
    list.requireWidth(fields);
    int kind = Kind.BLANK;
    if (instruction.shiftsCosts()) {
      kind = parser.parse(instruction.argument().strip());
      if (!Kind.isNumber(kind)) {
        throw records
            .origin()
            .fault(
                fields.line(), at.cost(), quote(text) + " needs an amount, as in up 10 or down 5%");
      }
      error = Math.max(error, kind >= Kind.ROUNDED ? parser.loss() : 0);
      if (list.convention.isNew(kind)) {
        list.convention.show(kind, text, fields.line(), at.cost());
      }
    }
    worded.add(
        new Worded(
            list.pairs.size(),
            fields.line(),
            fields.text(at.row()),
            fields.text(at.column()),
            instruction,
            kind,
            parser.value()));
  }

  private void addCost(PairLines list, String text) {
    Fields fields = records.fields();
    boolean wholeLine = fields.isBlank(list.at.row()) != fields.isBlank(list.at.column());
    try {
      error = Math.max(error, list.add());
    } catch (InputException bad) {
      if (parser.parse(text) == Kind.TEXT) {
        throw records
            .origin()
            .fault(
                fields.line(),
                list.at.cost(),
                quote(text)
                    + " is not a number, x, or a change such as up 10, down 5%, drop, add or capacity 3");
      }
      throw wholeLine && !text.isEmpty()
          ? new InputException(bad.getMessage() + "; write * there to set a whole line", bad)
          : bad;
    }
  }

  /** As "Note: see, above, add more later". */
  private boolean isRemark(Fields fields, PairColumns at) {
    return startsAsNote(fields) && !fields.isBlank(at.column());
  }

  /** A row's label starts no footnote, nor does a star before a column and a change. */
  private boolean startsAsNote(Fields fields) {
    String first = fields.text(0);
    String third = fields.text(2);
    boolean isChange =
        columns.has(fields.text(1))
            || Kind.isNumber(parser.parse(third))
            || Instruction.parse(third) != null;
    return Vocabulary.isNote(first) && !rows.has(first) && !(rows.meansEvery(first) && isChange);
  }

  /** The standard headings, or those that the problem's own list has. */
  private @Nullable PairColumns headings(Fields fields) {
    PairColumns found = new PairColumns.Search(null, null).match(records.origin(), fields);
    if (found == null && options.pairs() != null) {
      return new PairColumns.Search(options.pairs(), null).match(records.origin(), fields);
    }
    return found;
  }

  private static PairColumns byPlace(Fields fields) {
    int first = 0;
    while (fields.isBlank(first) && first + 3 < fields.size()) {
      first++;
    }
    List<String> headings = new ArrayList<>();
    while (headings.size() < first) {
      headings.add("");
    }
    headings.addAll(List.of("row", "column", "cost"));
    return new PairColumns(first, first + 1, first + 2, -1, headings);
  }

  /** As "Crew, Job, New cost": no cost, and no label that the problem has. */
  private boolean isOtherHeadings(Fields fields, PairColumns at) {
    String cost = fields.text(at.cost());
    boolean wholeLine =
        rows.meansEvery(fields.text(at.row())) || columns.meansEvery(fields.text(at.column()));
    return parser.parse(cost) == Kind.TEXT
        && !Vocabulary.isTypo(cost)
        && !(wholeLine && Instruction.parse(cost) != null)
        && !rows.has(fields.text(at.row()))
        && !columns.has(fields.text(at.column()));
  }

  private void setCost(PairLines list, int pair) {
    PairList pairs = list.pairs;
    long line = list.lines.of(pair);
    int row = find(rows, list.rows.get(pairs.row(pair)), line, list.at.row());
    int column = find(columns, list.columns.get(pairs.column(pair)), line, list.at.column());
    requireOneLine(row, column, line);
    costs.set(row, column, pairs.cost(pair));
  }

  private void follow(PairLines list, Worded change) {
    Instruction instruction = change.instruction();
    long line = change.line();
    if (!instruction.shiftsCosts()) {
      changeLine(list.at, change);
      return;
    }
    int row = find(rows, change.row(), line, list.at.row());
    int column = find(columns, change.column(), line, list.at.column());
    requireOneLine(row, column, line);
    double size = list.convention.value(change.kind(), change.amount());
    double amount = instruction.verb() == Instruction.Verb.UP ? size : -size;
    placed(line, list.at.cost(), () -> costs.shift(row, column, amount, instruction.percent()));
  }

  private void changeLine(PairColumns at, Worded change) {
    Instruction instruction = change.instruction();
    boolean ofRow = columns.meansEvery(change.column());
    if (ofRow == rows.meansEvery(change.row())) {
      throw records
          .origin()
          .fault(
              change.line(),
              instruction.word()
                  + " is for one row or one column: name it, and leave the other blank");
    }
    LineChanges side = ofRow ? rows : columns;
    String label = ofRow ? change.row() : change.column();
    int field = ofRow ? at.row() : at.column();
    if (instruction.verb() == Instruction.Verb.CAPACITY) {
      int index = find(side, label, change.line(), field);
      placed(
          change.line(),
          at.cost(),
          () -> side.capacities().put(index, capacityOf(instruction.argument())));
    } else if (!instruction.argument().isEmpty()) {
      throw records
          .origin()
          .fault(
              change.line(),
              at.cost(),
              "nothing may follow " + instruction.word() + "; costs have lines of their own");
    } else if (instruction.verb() == Instruction.Verb.ADD) {
      placed(change.line(), field, () -> side.add(label));
    } else {
      side.drop(find(side, label, change.line(), field));
    }
  }

  private static Capacity capacityOf(String text) {
    Capacity capacity = CapacityText.parse(text);
    if (capacity == null) {
      throw new InputException("capacity needs a value, as in capacity 3, 2..4 or any");
    }
    return capacity;
  }

  private void requireOneLine(int row, int column, long line) {
    if (row == ChangedCosts.EVERY && column == ChangedCosts.EVERY) {
      throw records.origin().fault(line, "a change needs a row, a column or both");
    }
  }

  private int find(LineChanges side, String label, long line, int field) {
    try {
      return side.meansEvery(label) ? ChangedCosts.EVERY : side.indexOf(label);
    } catch (InputException unknown) {
      throw records.origin().fault(line, field, String.valueOf(unknown.getMessage()));
    }
  }

  /** Gives a fault of the step its place in the file. */
  private void placed(long line, int field, Runnable step) {
    try {
      step.run();
    } catch (InputException fault) {
      throw records.origin().fault(line, field, String.valueOf(fault.getMessage()));
    }
  }
}
