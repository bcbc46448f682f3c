package dev.leeway.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The subcommands. */
enum Command {
  SOLVE,
  ANALYZE,
  EXPLAIN,
  WHATIF,
  RANK,
  SWEEP;

  /** The command that is typed as {@code word}, if any. */
  static @Nullable Command named(String word) {
    for (Command command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
    }
    return null;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return switch (this) {
      case SOLVE -> "Find the best plan.";
      case ANALYZE -> "Find the best plan, and how far each cost may move.";
      case EXPLAIN -> "Show one cell's interval, and the plan that takes over beyond it.";
      case WHATIF -> "Change costs, lines or capacities, and show the new plan and who moves.";
      case RANK -> "List the best plans in order.";
      case SWEEP -> "Move many costs together, and list the plans that take over.";
    };
  }

  /** The options that only this command takes. */
  List<Flag> ownFlags() {
    return switch (this) {
      case SOLVE, ANALYZE -> List.of();
      case EXPLAIN -> List.of(Flag.ROW, Flag.COLUMN);
      case WHATIF -> List.of(Flag.CHANGES);
      case RANK -> List.of(Flag.PLANS);
      case SWEEP -> List.of(Flag.ALONG, Flag.ROW, Flag.COLUMN, Flag.PLANS);
    };
  }

  /** Whether it needs all of its own options. */
  boolean needsOwnFlags() {
    return this != SWEEP;
  }

  /** Whether the help lists a shared option. Every command accepts them all. */
  boolean lists(Flag flag) {
    return switch (flag) {
      case CELLS, WITHIN, METHOD -> this == ANALYZE;
      case GROUP_BY -> this != WHATIF;
      default -> true;
    };
  }

  String helpOf(Flag flag) {
    if (this != SWEEP) {
      return flag.help();
    }
    return switch (flag) {
      case ROW -> "Scale this row's costs.";
      case COLUMN -> "Scale this column's costs.";
      case PLANS -> "How many more plans to list on each side; 10 by default.";
      case KEEP -> "Put a price on each change from an earlier plan.";
      default -> flag.help();
    };
  }

  /** Arguments to show in the help, the most typical first. The files are in examples/. */
  List<String> examples() {
    return switch (this) {
      case SOLVE ->
          List.of(
              "crews.csv",
              "crews.csv --maximize --format json",
              "deliveries.csv --pairs driver,order,minutes --unassigned-cost 20",
              "form.csv --column-capacity seats.csv --seed 1",
              "drivers.csv --to orders.csv --limit 5 --partial",
              "shifts.csv --group-by day --format csv");
      case ANALYZE ->
          List.of(
              "crews.csv",
              "crews.csv -o report.html",
              "crews.csv --cells assigned --radius",
              "shifts.csv --group-by day --format json");
      case EXPLAIN -> List.of("crews.csv --row North --column Valve");
      case WHATIF -> List.of("crews.csv --changes changes.csv");
      case RANK -> List.of("crews.csv -k 3");
      case SWEEP -> List.of("crews.csv --row East", "crews.csv --keep yesterday.csv");
    };
  }
}
