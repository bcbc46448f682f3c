package dev.leeway.io.read.problem;

import dev.leeway.Options;
import dev.leeway.Problem;
import dev.leeway.io.read.option.ReadOptions;
import java.util.Locale;

/** Turns numbers that were read into a problem. Readers call {@link Limits} before they collect. */
public final class Problems {
  private Problems() {}

  /** A full table, whose forbidden cells hold the objective's infinity. */
  public static Problem ofTable(double[][] costs, ReadOptions options) {
    return Problem.of(
        options.objective(), costs, Options.defaults().withThreads(options.threads()));
  }

  /**
   * Marks costs as read from text, so that they are solved as the decimals that were written.
   *
   * @param costError how far any cost was rounded on the way in, as {@link DecimalParser} tells
   */
  public static Problem asDecimals(Problem problem, double costError) {
    Problem decimal = problem.withDecimalCosts();
    return costError > 0 ? decimal.withCostError(costError) : decimal;
  }

  /** The note that counts forbidden cells; {@code marks} says how the file wrote them. */
  public static String forbiddenNote(long count, String marks) {
    return count(count, "cell") + (count == 1 ? " is" : " are") + " forbidden (" + marks + ").";
  }

  /** A count with its noun: "1 row", "12,000 rows". */
  public static String count(long count, String noun) {
    String number = count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    return number + " " + noun + (count == 1 ? "" : "s");
  }
}
