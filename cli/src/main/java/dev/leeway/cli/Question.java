package dev.leeway.cli;

import dev.leeway.Cells;
import dev.leeway.io.InputException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A command with the options that are its own. */
sealed interface Question {
  int PIECES_BY_DEFAULT = 10;

  record Solve() implements Question {}

  record Analyze(Cells cells, OptionalDouble within) implements Question {
    public Analyze {
      if (within.orElse(0) < 0) {
        throw new InputException("--within needs a margin, which is 0 or more");
      }
      if (within.isPresent() && cells == Cells.ASSIGNED) {
        throw new InputException("--within and --cells assigned each choose the cells; give one");
      }
    }
  }

  record Explain(String row, String column) implements Question {}

  record WhatIf(String changes) implements Question {}

  record Rank(int plans) implements Question {}

  /**
   * A sweep.
   *
   * @param along the option that gives the direction
   * @param value that option's file or label
   * @param more how many pieces to list on each side of those at t = 0
   */
  record Sweep(Flag along, String value, int more) implements Question {}

  static Question of(Command command, Arguments arguments) {
    // Checked for every command, although only one uses them.
    Analyze analyze =
        new Analyze(arguments.choice(Flag.CELLS, Cells.ALL), arguments.number(Flag.WITHIN));
    return switch (command) {
      case SOLVE -> new Solve();
      case ANALYZE -> analyze;
      case EXPLAIN -> new Explain(arguments.required(Flag.ROW), arguments.required(Flag.COLUMN));
      case WHATIF -> new WhatIf(arguments.required(Flag.CHANGES));
      case RANK -> new Rank(arguments.count(Flag.PLANS, 1, 1));
      case SWEEP -> sweep(arguments);
    };
  }

  private static Sweep sweep(Arguments arguments) {
    List<Flag> given =
        Stream.of(Flag.ALONG, Flag.ROW, Flag.COLUMN, Flag.KEEP).filter(arguments::has).toList();
    if (given.size() != 1) {
      throw new InputException(
          "sweep needs exactly one of --along TABLE, --row LABEL, --column LABEL and --keep PLAN");
    }
    Flag along = given.get(0);
    return new Sweep(
        along, arguments.required(along), arguments.count(Flag.PLANS, 0, PIECES_BY_DEFAULT));
  }
}
