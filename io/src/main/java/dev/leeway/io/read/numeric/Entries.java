package dev.leeway.io.read.numeric;

import dev.leeway.DuplicatePairException;
import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.Labels;
import dev.leeway.io.read.problem.PairList;
import java.util.BitSet;
import java.util.OptionalInt;

/** Pairs with the lines that they stand on, so that a conflict between two can be placed. */
final class Entries {
  private static final int NOTED_LINES = 1 << 26;

  private final String source;
  private final PairList pairs;

  /** A bit for each line, set where the line holds a pair. */
  private final BitSet pairLines = new BitSet();

  Entries(String source) {
    this.source = source;
    pairs = new PairList(source);
  }

  /** Adds the pair of a line. */
  void add(long line, int row, int column, double cost) {
    if (line < NOTED_LINES) {
      pairLines.set((int) line);
    }
    pairs.add(row, column, cost);
  }

  PairList pairs() {
    return pairs;
  }

  /** The problem of the pairs, and of their mirror images where the matrix has a symmetry. */
  Problem toProblem(Objective objective, Labels rows, Labels columns, Symmetry symmetry) {
    int listed = pairs.size();
    for (int pair = 0; symmetry != Symmetry.GENERAL && pair < listed; pair++) {
      if (pairs.row(pair) != pairs.column(pair)) {
        pairs.add(
            /* row= */ pairs.column(pair),
            /* column= */ pairs.row(pair),
            symmetry.mirror(pairs.cost(pair)));
      }
    }
    try {
      return pairs.toProblem(objective, rows.size(), columns.size());
    } catch (DuplicatePairException e) {
      String pair = "row " + rows.get(e.row()) + ", column " + columns.get(e.column());
      throw conflict(e.row(), e.column(), pair, listed, symmetry);
    }
  }

  private InputException conflict(int row, int column, String name, int listed, Symmetry symmetry) {
    int first = -1;
    double firstCost = 0;
    for (int pair = 0; pair < listed; pair++) {
      boolean same = pairs.row(pair) == row && pairs.column(pair) == column;
      boolean mirrored = pairs.row(pair) == column && pairs.column(pair) == row;
      if (same || (mirrored && symmetry != Symmetry.GENERAL)) {
        double cost = same ? pairs.cost(pair) : symmetry.mirror(pairs.cost(pair));
        if (first < 0) {
          first = pair;
          firstCost = cost;
        } else if (cost != firstCost) {
          String cause = "the pair of " + name + " has another cost on " + lineOf(first);
          return InputException.in(source + ", " + lineOf(pair), cause);
        }
      }
    }
    throw new IllegalStateException("no two costs differ for " + name);
  }

  private String lineOf(int pair) {
    OptionalInt line = pairLines.stream().skip(pair).findFirst();
    return line.isPresent() ? "line " + line.getAsInt() : "entry " + (pair + 1);
  }
}
