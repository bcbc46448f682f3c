package dev.leeway.io;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a file was understood to be.
 *
 * @param summary one sentence that says so, for the head of every result
 * @param ranks present if the file held ranked choices
 * @param points present if the costs are distances
 */
public record Reading(String summary, Nouns nouns, @Nullable Ranks ranks, @Nullable Points points) {
  /** A reading with neither ranks nor points; {@code layout} is such as "a matrix". */
  public static Reading of(String layout, Nouns nouns, Problem problem) {
    String summary =
        "Read "
            + layout
            + ": "
            + count(problem.rows(), "row", nouns.row())
            + " and "
            + count(problem.columns(), "column", nouns.column())
            + ".";
    return new Reading(summary, nouns, null, null);
  }

  private static String count(int lines, String noun, String heading) {
    return lines
        + " "
        + noun
        + (lines == 1 ? "" : "s")
        + (heading.isEmpty() ? "" : " (" + quote(heading) + ")");
  }

  public Reading withRanks(Ranks given) {
    return new Reading(summary, nouns, given, points);
  }

  public Reading withPoints(Points given) {
    return new Reading(summary, nouns, ranks, given);
  }

  /** The same, with a clause such as "at most 3 for each column" added to the summary. */
  public Reading and(String clause) {
    String start = summary.substring(0, summary.length() - 1);
    return new Reading(start + "; " + clause + ".", nouns, ranks, points);
  }
}
