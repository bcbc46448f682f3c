package dev.leeway.io.read.numeric;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.DecimalParser;
import dev.leeway.io.read.record.Marks;
import java.util.ArrayList;
import java.util.List;

/** Reads fields as costs, and keeps count of forbidden marks and lost digits. */
final class CostTokens {
  private final Tokens fields;
  private final Objective objective;
  private final DecimalParser parser = new DecimalParser();
  private final Marks marks;

  CostTokens(Tokens fields, Objective objective) {
    this.fields = fields;
    this.objective = objective;
    marks = new Marks(objective);
  }

  /** Whether the current field is a number or a mark, and so could be a cost. */
  boolean isCost() {
    return !Double.isNaN(fields.decimal(parser)) || Marks.indexOf(fields.text()) >= 0;
  }

  /** The current field as a cost; the objective's infinity if it marks a forbidden cell. */
  double read() {
    double cost = fields.decimal(parser);
    return Double.isFinite(cost) ? cost : readUnusual(cost);
  }

  private double readUnusual(double decimal) {
    String text = fields.text();
    // C's printf writes the sign bit of a NaN.
    int mark = Marks.indexOf(text.equals("-nan") ? "nan" : text);
    if (mark >= 0) {
      if (!marks.accept(mark)) {
        throw fields.error(wrongInfinity(quote(text), objective));
      }
      return objective.forbidden();
    }
    // Fortran writes the exponent of a double with a D.
    String fortran = text.replace('D', 'e').replace('d', 'e');
    double cost = fortran.equals(text) ? decimal : parser.parse(fortran);
    if (Double.isNaN(cost)) {
      String hint = text.indexOf(',') < 0 ? "" : "; this format has a decimal point and no commas";
      throw fields.error(quote(text) + " is not a number" + hint);
    }
    if (Double.isInfinite(cost)) {
      throw fields.error(quote(text) + " is beyond the range of numbers");
    }
    return cost;
  }

  static String wrongInfinity(String written, Objective objective) {
    return written
        + (objective == Objective.MINIMIZE
            ? " is no cost when minimizing; inf marks a forbidden cell, and -inf with --maximize"
            : " is no gain when maximizing; -inf marks a forbidden cell");
  }

  /** The problem with its costs standing for the decimals that were read. */
  Problem asDecimals(Problem problem) {
    return Problems.asDecimals(problem, parser.error());
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    marks.addNote(notes);
    return notes;
  }
}
