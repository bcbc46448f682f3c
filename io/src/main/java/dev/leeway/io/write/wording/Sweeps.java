package dev.leeway.io.write.wording;

import dev.leeway.Piece;
import dev.leeway.io.result.Along;
import dev.leeway.io.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A sweep in words: how long the plan holds, or what each number of moves saves. */
public final class Sweeps {
  private static final int PERCENT_DIGITS = 4;
  private static final int STEPS_IN_A_SENTENCE = 5;

  private final Result.Swept swept;
  private final Along.Kind kind;
  private final String name;
  private final Phrases phrases;
  private final double slope;

  public Sweeps(Result.Swept swept, Phrases phrases) {
    this.swept = swept;
    this.phrases = phrases;
    kind = swept.along().kind();
    name = Visible.text(swept.along().name());
    slope = swept.solution().slope(swept.along().direction());
  }

  /** Whether the sweep weighs changes to an earlier plan. */
  public boolean countsMoves() {
    return kind == Along.Kind.PLAN;
  }

  /** The pieces in the order of reading: by rising t, or from the fewest moves. */
  public List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>(swept.pieces());
    if (countsMoves()) {
      Collections.reverse(pieces);
    }
    return pieces;
  }

  /** Whether the result's own plan is a best one throughout the piece. */
  public boolean isPresent(Piece piece) {
    return piece.from() <= 0 && piece.to() >= 0 && piece.slope() == slope;
  }

  /** The finding. */
  public String summary() {
    return countsMoves() ? savings() : range();
  }

  /** What t stands for. */
  public String meaning() {
    if (countsMoves()) {
      return "Each plan is the best for its number of moves away from "
          + name
          + ". Numbers that are not worth their price are skipped.";
    }
    return kind == Along.Kind.TABLE
        ? "At t, each " + phrases.noun() + " has t times its number in " + name + " added."
        : "All of " + costs() + " change by the same percentage.";
  }

  /** The name of the quantity that varies, for an axis. */
  public String variable() {
    if (countsMoves()) {
      return "Moves";
    }
    return kind == Along.Kind.TABLE ? "t" : "Change in " + costs();
  }

  /** A value of t, as a percentage where it scales a line's own costs. */
  public String at(double t) {
    if (Double.isInfinite(t)) {
      return "any";
    }
    boolean scales = kind == Along.Kind.ROW || kind == Along.Kind.COLUMN;
    return scales ? (t > 0 ? "+" : "") + percent(t) : phrases.number(t);
  }

  /** Whether other plans lie beyond the pieces that were listed. */
  public boolean isCutShort() {
    List<Piece> pieces = swept.pieces();
    double start = countsMoves() ? 0 : kind == Along.Kind.TABLE ? Double.NEGATIVE_INFINITY : -1;
    return pieces.get(0).from() > start || Double.isFinite(pieces.get(pieces.size() - 1).to());
  }

  /** The number of changes to the earlier plan. */
  public static long moves(Piece piece) {
    return Math.round(Math.abs(piece.slope()));
  }

  /** How much better a piece's total is than that with the fewest moves. */
  public double saving(Piece piece) {
    Piece fewest = swept.pieces().get(swept.pieces().size() - 1);
    return Math.abs(Numbers.difference(piece.plan().total(), fewest.plan().total()));
  }

  private String savings() {
    List<Piece> pieces = pieces();
    long fewest = moves(pieces.get(0));
    String total = phrases.number(pieces.get(0).plan().total());
    String start =
        fewest == 0
            ? "With no moves the total is " + total + "."
            : "No plan takes fewer than "
                + Numbers.count(fewest, "move")
                + ", for a total of "
                + total
                + ".";
    if (pieces.size() == 1) {
      return isCutShort() ? start : start + " No further move improves on that.";
    }
    List<String> steps = new ArrayList<>();
    for (int at = 1; at < pieces.size(); at++) {
      if (at < STEPS_IN_A_SENTENCE || at == pieces.size() - 1) {
        Piece piece = pieces.get(at);
        String verb =
            (phrases.worsening(1) > 0 ? " save" : " gain") + (moves(piece) == 1 ? "s " : " ");
        steps.add(Numbers.count(moves(piece), "move") + verb + phrases.number(saving(piece)));
      }
    }
    return start + " " + String.join("; ", steps) + ".";
  }

  private String range() {
    List<Piece> touching = new ArrayList<>(swept.pieces());
    touching.removeIf(piece -> piece.from() > 0 || piece.to() < 0);
    if (touching.size() == 1) {
      return "The plan holds " + condition(touching.get(0)) + ".";
    }
    List<String> clauses = new ArrayList<>();
    for (Piece piece : touching) {
      String other = clauses.isEmpty() && !isPresent(touching.get(1)) ? "one" : "another";
      clauses.add((isPresent(piece) ? "this one" : other) + " holds " + condition(piece));
    }
    return "Plans tie at the present "
        + phrases.noun()
        + "s: "
        + String.join(", and ", clauses)
        + ".";
  }

  private String condition(Piece piece) {
    double from = piece.from();
    double to = piece.to();
    if (kind == Along.Kind.TABLE) {
      if (Double.isInfinite(from)) {
        return Double.isInfinite(to) ? "for every t" : "for t up to " + at(to);
      }
      return "for t from " + at(from) + (Double.isInfinite(to) ? " upwards" : " to " + at(to));
    }
    List<String> ways = new ArrayList<>();
    if (to > 0) {
      ways.add("rise by " + (Double.isInfinite(to) ? "any amount" : "up to " + percent(to)));
    }
    if (from < 0) {
      ways.add(from <= -1 ? "fall to 0" : "fall by up to " + percent(-from));
    }
    return "while " + costs() + " " + String.join(" or ", ways);
  }

  private String costs() {
    Names names = kind == Along.Kind.ROW ? phrases.rows() : phrases.columns();
    return names.inProse(name) + "'s " + phrases.noun() + "s";
  }

  private static String percent(double t) {
    return Numbers.rounded(Numbers.product(t, 100), PERCENT_DIGITS) + "%";
  }
}
