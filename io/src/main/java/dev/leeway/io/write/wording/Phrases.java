package dev.leeway.io.write.wording;

import dev.leeway.Move;
import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.Radius;
import dev.leeway.Solution;
import dev.leeway.io.result.Cell;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Smallest;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.List;

/** The labels, numbers and sentences of one result, worded alike wherever it is shown. */
public final class Phrases {
  /** What stands in a table for the column of a row that has none. */
  public static final String LEFT_OUT = "(left out)";

  private static final int INEXACT_DIGITS = 10;
  private static final int NAMES_IN_A_SENTENCE = 10;

  private final Result.Optimal result;
  private final Subject subject;
  private final Problem problem;
  private final boolean maximizing;

  /** Phrases for the given result. */
  public Phrases(Result.Optimal result) {
    this.result = result;
    subject = result.subject();
    problem = result.solution().problem();
    maximizing = problem.objective() == Objective.MAXIMIZE;
  }

  /** A row's label. */
  public String row(int row) {
    return Visible.text(subject.rowLabel(row));
  }

  /** A column's label, or {@link #LEFT_OUT} for -1. */
  public String column(int column) {
    return column < 0 ? LEFT_OUT : Visible.text(subject.columnLabel(column));
  }

  /** A row's name within a sentence, where a bare number would be unclear. */
  public String rowInProse(int row) {
    return inProse("row", row(row));
  }

  /** A column's name within a sentence. */
  public String columnInProse(int column) {
    return inProse("column", column(column));
  }

  /** "cost", or "gain" when maximizing. */
  public String noun() {
    return maximizing ? "gain" : "cost";
  }

  /** {@link #noun} as a heading. */
  public String nounHeading() {
    return maximizing ? "Gain" : "Cost";
  }

  /** What the best total is called. */
  public String totalHeading() {
    return maximizing ? "Highest total gain" : "Lowest total cost";
  }

  /** A number in full if the result is exact, and otherwise without its uncertain tail. */
  public String number(double value) {
    if (Double.isInfinite(value)) {
      return "infinite";
    }
    return result.isExact() ? Numbers.shortest(value) : Numbers.rounded(value, INEXACT_DIGITS);
  }

  /** A change, with its sign. */
  public String signed(double change) {
    return (change > 0 ? "+" : "") + number(change);
  }

  /** The change in the total that a margin stands for. */
  public String worsening(double margin) {
    return signed(maximizing ? -margin : margin);
  }

  /** What one move adds to the total. */
  public double change(Move move) {
    return Numbers.difference(
        contribution(move.row(), move.to()), contribution(move.row(), move.from()));
  }

  /** A cell's interval: "at most 61", "at least 33" or "anything". */
  public String interval(Cell cell) {
    if (Double.isInfinite(cell.end())) {
      return "anything";
    }
    return (cell.isBoundedAbove() ? "at most " : "at least ") + number(cell.end());
  }

  /** What intervals mean. */
  public String meaningOfIntervals() {
    return "The plan stays best while one "
        + noun()
        + " moves within its interval and no other moves.";
  }

  /** What a cell's interval means. */
  public String verdict(Cell cell) {
    if (Double.isInfinite(cell.end())) {
      return "The plan stays best whatever this "
          + noun()
          + " is: "
          + (cell.assigned() ? "no plan can do without this cell." : "no plan can use this cell.");
    }
    return "The plan stays best while this " + noun() + " is " + interval(cell) + ".";
  }

  /** A chain of swaps: "North takes Valve, so South moves to Pump". */
  public String chain(List<Move> moves, int limit) {
    StringBuilder text = new StringBuilder();
    int shown = moves.size() <= limit ? moves.size() : limit - 1;
    for (int step = 0; step < shown; step++) {
      text.append(step > 0 ? ", " : "").append(step(moves, step));
    }
    if (shown < moves.size()) {
      text.append(", and ").append(Numbers.count(moves.size() - shown)).append(" more rows move");
    }
    return text.toString();
  }

  /** One link of a chain, joined to the one before: "so South moves to Pump". */
  public String step(List<Move> moves, int step) {
    Move move = moves.get(step);
    String link = "";
    if (step > 0) {
      boolean displaced = move.from() >= 0 && move.from() == moves.get(step - 1).to();
      link = displaced ? "so " : "and ";
    }
    if (move.to() < 0) {
      return link + rowInProse(move.row()) + " is left out";
    }
    String verb = move.from() < 0 ? " comes in for " : step == 0 ? " takes " : " moves to ";
    return link + rowInProse(move.row()) + verb + columnInProse(move.to());
  }

  /** A cell's name: "North with Valve". */
  public String name(Cell cell) {
    return sentence(rowInProse(cell.row())) + " with " + columnInProse(cell.column());
  }

  /** The problem's size and variant. */
  public String shape() {
    String text = size(problem);
    if (subject.unassignedCost().isPresent()) {
      String amount = Numbers.shortest(subject.unassignedCost().getAsDouble());
      return text + " A row that is left out adds " + amount + " to the total.";
    }
    return subject.partial() ? text + " Only plans with the most possible pairs count." : text;
  }

  /** A sentence each on the rows and on the columns that the plan leaves out, if any. */
  public List<String> leftOut() {
    Solution solution = result.solution();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < problem.rows() && rows.size() < NAMES_IN_A_SENTENCE; row++) {
      if (solution.columnOf(row) < 0) {
        rows.add(row(row));
      }
    }
    List<String> columns = new ArrayList<>();
    for (int at = 0; at < problem.columns() && columns.size() < NAMES_IN_A_SENTENCE; at++) {
      if (solution.rowOf(at) < 0) {
        columns.add(column(at));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!rows.isEmpty()) {
      sentences.add(listing("Rows left out: ", rows, problem.rows() - solution.pairs()));
    }
    if (!columns.isEmpty()) {
      sentences.add(listing("Unused columns: ", columns, problem.columns() - solution.pairs()));
    }
    return sentences;
  }

  /** Whether the plan is the only best one. */
  public String uniqueness(Result.Analyzed analysis) {
    if (!analysis.stability().isUnique()) {
      return analysis.isExact()
          ? "This is not the only best plan: another has the same total."
          : "This may not be the only best plan: another ties with it, within the error bound.";
    }
    int[] fragile = Smallest.fragileRows(analysis, 1);
    // Where rows may stay out, the next plan can differ by a new pair alone.
    if (fragile.length == 0 || subject.unassignedCost().isPresent()) {
      return "This is the only best plan.";
    }
    double least = analysis.stability().margin(fragile[0], result.solution().columnOf(fragile[0]));
    return Double.isInfinite(least)
        ? "This is the only possible plan."
        : "This is the only best plan: the next best is worse by " + number(least) + ".";
  }

  /** What the radius means. */
  public String radius(Radius radius) {
    if (Double.isInfinite(radius.value())) {
      return "The radius is infinite: there is no other plan.";
    }
    return "The radius is "
        + Numbers.rounded(radius.value(), INEXACT_DIGITS)
        + ": the plan stays best if every "
        + noun()
        + " moves by up to that much, all at once.";
  }

  /** A warning if the result is not exact, and otherwise nothing. */
  public List<String> inexactness() {
    if (result.isExact()) {
      return List.of();
    }
    double bound = result.errorBound();
    return List.of(
        "Not exact: the error bound is "
            + (Double.isInfinite(bound) ? "infinite" : "about " + Numbers.rounded(bound, 2))
            + ". Numbers are shown to "
            + INEXACT_DIGITS
            + " digits here.");
  }

  /** The text with a capital, unless it starts with a user's label. */
  public static String sentence(String text) {
    boolean ours = startsWithNumbered(text, "row ") || startsWithNumbered(text, "column ");
    return ours ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
  }

  /** How the input was read. */
  public static List<String> reading(Subject subject) {
    List<String> sentences = new ArrayList<>();
    for (String note : subject.reading()) {
      sentences.add(Visible.text(note));
    }
    return sentences;
  }

  static String size(Problem problem) {
    return Numbers.count(problem.rows(), "row")
        + ", "
        + Numbers.count(problem.columns(), "column")
        + ", "
        + Numbers.count(problem.allowedCells(), "allowed cell")
        + ".";
  }

  private double contribution(int row, int column) {
    return column < 0 ? subject.unassignedCost().orElse(0) : problem.cost(row, column);
  }

  private static String listing(String lead, List<String> names, int count) {
    int more = count - names.size();
    return lead
        + String.join(", ", names)
        + (more > 0 ? " and " + Numbers.count(more) + " more." : ".");
  }

  private static String inProse(String kind, String label) {
    for (int at = 0; at < label.length(); at++) {
      if (label.charAt(at) < '0' || label.charAt(at) > '9') {
        return label;
      }
    }
    return kind + " " + label;
  }

  private static boolean startsWithNumbered(String text, String kind) {
    return text.startsWith(kind)
        && text.length() > kind.length()
        && Character.isDigit(text.charAt(kind.length()));
  }
}
