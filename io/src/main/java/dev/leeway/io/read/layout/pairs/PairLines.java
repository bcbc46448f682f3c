package dev.leeway.io.read.layout.pairs;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.read.layout.sheet.Ratings;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.PairList;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Convention;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Marks;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Records;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.record.Vocabulary;
import dev.leeway.io.read.source.Limits;
import java.util.Arrays;
import java.util.List;

/** The lines of a list below its headings, collected in primitive storage. */
public final class PairLines {
  private static final int BYTES_PER_CHECK = 1 << 19;

  /** What a list held for a group takes: the pair, its kind, its group and its place in order. */
  private static final int BYTES_PER_GROUPED_PAIR = 32;

  final Origin origin;
  public final PairColumns at;
  public final LabelTable rows = new LabelTable();
  public final LabelTable columns = new LabelTable();
  public final PairList pairs;
  public final Convention convention;
  public final LineNumbers lines = new LineNumbers();

  private final Records records;
  private final ReadOptions options;
  private final CellParser parser = new CellParser();
  private final Marks marks;
  private final CellValues values;
  private final Skips skips;
  private final int width;
  private final int needed;
  private byte[] kinds = new byte[256];
  private long unchecked;
  private int skipped;
  private String firstSkipped = "";

  public PairLines(Records records, PairColumns at, ReadOptions options) {
    this(records, at, options, new CellValues(options), new Skips(List.of()));
  }

  PairLines(Records records, PairColumns at, ReadOptions options, CellValues values, Skips skips) {
    this.values = values;
    this.skips = skips;
    this.records = records;
    this.at = at;
    this.options = options;
    origin = records.origin();
    pairs = new PairList(origin.name());
    convention = new Convention(origin);
    marks = new Marks(options.objective());
    width = at.width();
    needed = 1 + Math.max(Math.max(at.row(), at.column()), Math.max(at.cost(), at.group()));
  }

  /**
   * Adds the current record, unless it is empty, a note, a total or the headings again.
   *
   * @return what its cost lost to rounding, or -1 if it is no pair
   * @throws InputException if it is a bad pair; later records can still be added
   */
  public double add() {
    Fields fields = records.fields();
    if (fields.isBlank(at.row()) || fields.isBlank(at.column())) {
      skipOrRefuse(fields);
      return -1;
    }
    if (skips.hasLabels() && isSkipped(fields)) {
      return -1;
    }
    requireWidth(fields);
    int kind = at.cost() < fields.size() ? parser.parse(fields, at.cost()) : Kind.BLANK;
    double cost = parser.value();
    if (!Kind.isNumber(kind)) {
      if (fields.text(at.cost()).equals(at.headings().get(at.cost())) || isComment(fields)) {
        skip(fields);
        return -1;
      }
      int spelled =
          kind == Kind.FAULT ? Kind.TEXT : values.parse(fields, at.cost(), fields.text(at.cost()));
      cost = spelled == Kind.TEXT ? forbidden(fields, kind) : values.value();
      kind = spelled == Kind.TEXT ? kind : spelled;
    }
    if (convention.isNew(kind)) {
      convention.show(kind, fields.text(at.cost()), fields.line(), at.cost());
    }
    int pair = pairs.size();
    if (pair == kinds.length) {
      kinds = Arrays.copyOf(kinds, (int) Math.min(Limits.MAX_CELLS + 1, 2L * pair));
    }
    kinds[pair] = (byte) kind;
    lines.add(pair, fields.line());
    pairs.add(rows.add(fields, at.row()), columns.add(fields, at.column()), cost);
    return kind >= Kind.ROUNDED ? parser.loss() : 0;
  }

  /** Refuses a line of text with more or fewer fields than the list needs. */
  public void requireWidth(Fields fields) {
    int size = fields.size();
    while (size > width && fields.isBlank(size - 1)) {
      size--;
    }
    if (origin.sheet() == null && (size > width || size < needed) && !isComment(fields)) {
      throw origin.fault(
          fields.line(),
          Math.min(size, width),
          "this line has %s but there are %s%s"
              .formatted(
                  Problems.count(size, "field"),
                  Problems.count(width, "heading"),
                  size > width ? "; a field that holds the separator needs quotes" : ""));
    }
  }

  private boolean isSkipped(Fields fields) {
    boolean row = skips.has(fields.text(at.row()));
    boolean column = skips.has(fields.text(at.column()));
    return row || column;
  }

  /** A line such as "Source: payroll, March", which has no cost. */
  private boolean isComment(Fields fields) {
    boolean costless = fields.size() < needed || parser.parse(fields, at.cost()) == Kind.TEXT;
    return costless
        && Vocabulary.isNote(fields.text(0))
        && !Vocabulary.isTypo(fields.text(at.cost()));
  }

  private double forbidden(Fields fields, int kind) {
    if (kind == Kind.TEXT || kind == Kind.FAULT) {
      String text = fields.text(at.cost());
      boolean word = kind == Kind.TEXT && !Vocabulary.isTypo(text) && at.group() < 0;
      boolean amongNumbers = pairs.size() > 0 && !values.hasWords();
      String option =
          amongNumbers
              ? Ratings.forbid(List.of(text))
              : Ratings.advice(List.of(text), options.objective(), values);
      String advice = word ? "; or say what it stands for, as in " + option : "";
      throw origin.fault(fields.line(), at.cost(), CellParser.cause(kind, text) + advice);
    }
    int mark = kind == Kind.BLANK ? Marks.BLANK : (int) parser.value();
    if (!marks.accept(mark)) {
      throw origin.fault(fields.line(), at.cost(), marks.refusal(mark));
    }
    return options.objective().forbidden();
  }

  private void skipOrRefuse(Fields fields) {
    int filled = fields.filled();
    if (filled == 0) {
      return;
    }
    int first = firstFilled(fields);
    String text = fields.text(first);
    boolean remark = filled == 1 && first != at.cost() && isRemark(fields, text);
    boolean aside = first >= width && origin.sheet() != null;
    boolean units =
        pairs.size() == 0
            && fields.isBlank(at.row())
            && fields.isBlank(at.column())
            && !Kind.isNumber(parser.parse(fields.text(at.cost())));
    if (!units && !remark && !aside && !Vocabulary.isNote(text) && !Vocabulary.isTotal(text)) {
      int missing = fields.isBlank(at.row()) ? at.row() : at.column();
      throw origin.fault(
          fields.line(), missing, "the pair has no " + quote(at.headings().get(missing)));
    }
    skip(fields);
  }

  /** A lone text is a remark if it is set apart or is several words; else a line cut short. */
  private static boolean isRemark(Fields fields, String text) {
    return fields.isAfterGap() || text.startsWith("`") || text.split(" ", -1).length > 2;
  }

  private static int firstFilled(Fields fields) {
    int first = 0;
    while (fields.isBlank(first)) {
      first++;
    }
    return first;
  }

  private void skip(Fields fields) {
    if (skipped++ == 0) {
      firstSkipped =
          origin.line(fields.line()) + " (" + quote(fields.text(firstFilled(fields))) + ")";
    }
  }

  /** Moves to the next record, and refuses a list that has outgrown the heap. */
  public boolean next() {
    if (!records.next()) {
      return false;
    }
    Fields fields = records.fields();
    unchecked += fields.size() == 0 ? 0 : 32 + fields.to(fields.size() - 1) - fields.from(0);
    if (unchecked > BYTES_PER_CHECK) {
      unchecked = 0;
      requireRoom();
    }
    return true;
  }

  private void requireRoom() {
    long size = pairs.size();
    long labels = rows.footprint() + columns.footprint() + lines.footprint();
    long bytes =
        at.group() < 0
            ? Math.max(Limits.pairBytes(rows.size(), columns.size(), size), 42 * size + labels)
            : BYTES_PER_GROUPED_PAIR * size + labels;
    if (!Limits.fitsHeap(bytes)) {
      double share = records.shareRead();
      String count = Problems.count(share > 0 ? Math.round(size / share) : size, "pair");
      throw Limits.tooLarge(
          origin.name(),
          "a list of " + (share > 0 ? "about " : "at least ") + count,
          share > 0 ? (long) (bytes / share) : bytes);
    }
  }

  int kind(int pair) {
    return kinds[pair] & 0xff;
  }

  /** Applies the settled decimal mark, and notes what was skipped or forbidden. */
  public void finish(List<String> notes) {
    if (pairs.size() == 0 && at.group() < 0) {
      throw origin.fault("there are headings but no pairs");
    }
    int open = convention.changesValues() ? pairs.size() : 0;
    for (int pair = 0; pair < open; pair++) {
      pairs.setCost(pair, convention.value(kind(pair), pairs.cost(pair)));
    }
    for (int pair = 0; values.hasNumbers() && pair < pairs.size(); pair++) {
      if (Kind.isNumber(kind(pair)) && kind(pair) != Kind.WORD) {
        pairs.setCost(pair, values.ofNumber(pairs.cost(pair)));
      }
    }
    noteSkipped(notes);
    marks.addNote(notes);
  }

  public void noteSkipped(List<String> notes) {
    if (skipped > 0) {
      String more = skipped > 1 ? " and " + (skipped - 1) + " more without a pair." : ".";
      notes.add("Skipped " + firstSkipped + more);
    }
  }

  void noteLookalikes(List<String> notes) {
    rows.noteLookalikes("rows", notes);
    columns.noteLookalikes("columns", notes);
  }

  /** The error for a pair that the list gives twice with different costs. */
  InputException duplicate(int first, int second) {
    List<String> unused = at.unused();
    return origin.fault(
        lines.of(second),
        "the pair %s, %s has another cost in %s%s"
            .formatted(
                quote(rows.get(pairs.row(second))),
                quote(columns.get(pairs.column(second))),
                origin.line(lines.of(first)),
                unused.isEmpty() || at.group() >= 0
                    ? ""
                    : "; for one problem per value of a column, give --group-by " + unused.get(0)));
  }
}
