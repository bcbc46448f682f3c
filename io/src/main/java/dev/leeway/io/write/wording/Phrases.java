package dev.leeway.io.write.wording;

import dev.leeway.Capacity;
import dev.leeway.Metric;
import dev.leeway.Objective;
import dev.leeway.Plan;
import dev.leeway.io.Points;
import dev.leeway.io.Ranks;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Pair;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Side;
import dev.leeway.io.result.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names and numbers of one result, and what is said of a cell, alike wherever it is shown. */
public final class Phrases {
  /** What stands in a table for the column of a row that has none. */
  public static final String LEFT_OUT = "(left out)";

  private static final int READING_DIGITS = 6;
  private static final int DISTANCE_DIGITS = 4;

  private final Subject subject;
  private final Names rows;
  private final Names columns;
  private final boolean maximizing;
  private final @Nullable Points points;
  private final boolean forReading;
  private final double within;
  private boolean anyRounded;

  private Phrases(Subject subject, boolean forReading, double within) {
    this.subject = subject;
    this.forReading = forReading;
    this.within = within;
    rows = new Names(subject, Side.ROWS);
    columns = new Names(subject, Side.COLUMNS);
    maximizing = subject.problem().objective() == Objective.MAXIMIZE;
    points = subject.reading().points();
  }

  /** Phrases that round long decimals, for the terminal and the page. */
  public static Phrases forReading(Result.Optimal result) {
    return new Phrases(result.subject(), true, withinOf(result));
  }

  /** Phrases that keep every digit. */
  public static Phrases inFull(Result.Optimal result) {
    return new Phrases(result.subject(), false, withinOf(result));
  }

  /** Phrases for a problem without a plan. */
  public static Phrases inFull(Subject subject) {
    return new Phrases(subject, false, Double.NaN);
  }

  private static double withinOf(Result.Optimal result) {
    return result instanceof Result.Analyzed analysis
        ? analysis.stability().within().orElse(Double.NaN)
        : Double.NaN;
  }

  public Names rows() {
    return rows;
  }

  public Names columns() {
    return columns;
  }

  public Names names(Side side) {
    return side == Side.ROWS ? rows : columns;
  }

  /** A row's label. */
  public String row(int row) {
    return rows.label(row);
  }

  /** A column's label, or {@link #LEFT_OUT} for -1. */
  public String column(int column) {
    return column < 0 ? LEFT_OUT : columns.label(column);
  }

  /** At most {@code limit} of the columns that a plan gives a row, or {@link #LEFT_OUT}. */
  public String columnsOf(Plan plan, int row, int limit) {
    List<Pair> pairs = Side.ROWS.pairs(plan, row);
    return pairs.isEmpty() ? LEFT_OUT : Names.list(pairs, limit, pair -> column(pair.column()));
  }

  /** A cell's name within a sentence: "North with Valve". */
  public String pair(int row, int column) {
    return rows.inProse(row) + " with " + columns.inProse(column);
  }

  /** A cell's name as a heading. */
  public String name(Cell cell) {
    return sentence(pair(cell.row(), cell.column()));
  }

  /** The text with a capital, unless it starts with a user's label. */
  public String sentence(String text) {
    return columns.sentence(rows.sentence(text));
  }

  /** "cost", "distance", or "gain" when maximizing. */
  public String noun() {
    return points != null ? "distance" : maximizing ? "gain" : "cost";
  }

  /** The heading above costs: the file's own, or else {@link #noun}. */
  public String costHeading() {
    String own = subject.reading().nouns().cost();
    return own.isEmpty() || points != null ? Names.capitalized(noun()) + unit() : Visible.text(own);
  }

  /** What the best total is called. */
  public String totalHeading() {
    return (maximizing ? "Highest total " : "Lowest total ") + noun() + unit();
  }

  private String unit() {
    return points != null && points.metric() == Metric.GREAT_CIRCLE ? " in km" : "";
  }

  /** "3 pairs", or "3 units" with amounts. */
  public String units(long count) {
    return Numbers.count(count, subject.problem().hasAmounts() ? "unit" : "pair");
  }

  /** A change in the number of units: "1 pair more". */
  String moreOrFewer(long change) {
    return units(Math.abs(change)) + (change > 0 ? " more" : " fewer");
  }

  /** Whether the file held ranked choices. */
  public boolean hasChoices() {
    return subject.reading().ranks() != null;
  }

  /** Which of its row's choices a cell is: "2nd". */
  public String choice(int row, int column) {
    Ranks ranks = subject.reading().ranks();
    int rank = ranks == null ? 0 : ranks.of(row, column);
    return rank == 0 ? "unlisted" : Numbers.ordinal(rank);
  }

  /** A capacity as the options spell it: "3", "2..4" or "any". */
  public static String capacity(Capacity capacity) {
    String most = capacity.isBounded() ? Numbers.count(capacity.most()) : "any";
    if (capacity.least() == 0) {
      return most;
    }
    return capacity.least() == capacity.most()
        ? "exactly " + most
        : Numbers.count(capacity.least()) + ".." + most;
  }

  public String number(double value) {
    if (Double.isInfinite(value)) {
      return "infinite";
    }
    String full = Numbers.shortest(value);
    if (!forReading) {
      return full;
    }
    String readable = Numbers.readable(value, points == null ? READING_DIGITS : DISTANCE_DIGITS);
    anyRounded |= !readable.equals(full);
    return readable;
  }

  /** A sentence that says so if {@link #number} has rounded anything yet. */
  public List<String> rounding() {
    return anyRounded
        ? List.of("Long decimals are rounded here; JSON, CSV and workbooks keep every digit.")
        : List.of();
  }

  /** A change, with its sign. */
  public String signed(double change) {
    return (change > 0 ? "+" : "") + number(change);
  }

  /** By how much a change in the total is for the worse; and the reverse. */
  public double worsening(double change) {
    return maximizing ? -change : change;
  }

  /** A cell's margin, or the bound that it is known to exceed. */
  public String margin(Cell cell) {
    return cell.isCovered() ? number(cell.margin()) : uncovered();
  }

  /** What is known of a margin that the analysis does not cover. */
  public String uncovered() {
    return "over " + number(within);
  }

  /** A cell's interval: "at most 61", "at least 33", "33 to 61" or "anything". */
  public String interval(Cell cell) {
    if (!cell.isCovered()) {
      return "";
    }
    if (cell.hasTwoEnds()) {
      return number(cell.lower()) + " to " + number(cell.upper());
    }
    if (Double.isFinite(cell.upper())) {
      return "at most " + number(cell.upper());
    }
    return Double.isFinite(cell.lower()) ? "at least " + number(cell.lower()) : "anything";
  }

  /** At most {@code limit} of the columns that are as good for a row as its own. */
  public String equallyGood(List<Integer> alternatives, int limit) {
    return alternatives.isEmpty() && subject.problem().hasAmounts()
        ? "other amounts"
        : Names.list(alternatives, limit, this::column);
  }

  /** What intervals mean. */
  public String meaningOfIntervals() {
    return "The plan stays best while one "
        + noun()
        + " moves within its interval and no other moves.";
  }

  /** What a cell's interval means. */
  public String verdict(Cell cell) {
    if (!cell.isCovered()) {
      return "The plan stays best while this " + noun() + " moves by up to " + number(within) + ".";
    }
    if (Double.isInfinite(cell.margin())) {
      return "The plan stays best whatever this " + noun() + " is: " + whyUnbounded(cell) + ".";
    }
    String range = (cell.hasTwoEnds() ? "from " : "") + interval(cell);
    return "The plan stays best while this " + noun() + " is " + range + ".";
  }

  private String whyUnbounded(Cell cell) {
    if (!cell.assigned()) {
      return "no plan can use this cell";
    }
    if (subject.problem().hasAmounts()) {
      return "every plan has this amount here";
    }
    return subject.problem().isRequired(cell.row(), cell.column())
        ? "a rule requires this cell"
        : "no plan can do without this cell";
  }
}
