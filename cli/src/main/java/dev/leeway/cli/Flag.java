package dev.leeway.cli;

import java.util.List;

/** Every option, in the order of the help. */
enum Flag {
  ALONG("--along", "TABLE", "Add t times the numbers of a second table to the costs."),
  ROW("--row", "LABEL", "The cell's row. Without labels, rows are 1, 2, 3 and so on."),
  COLUMN("--column", "LABEL", "The cell's column."),
  CHANGES(
      "--changes",
      "CHANGES",
      "A file of row,column,cost lines, applied together. In place of a cost: up 10, down 5%%,"
          + " or with a row or column alone also drop, add or capacity 3."),
  PLANS("-k", "N", "How many plans to list."),

  MAXIMIZE("--maximize", "", "The numbers are gains."),
  UNASSIGNED_COST("--unassigned-cost", "U", "Any row may stay out, and then adds U to the total."),
  PARTIAL("--partial", "", "Make as many pairs as the forbidden cells permit."),
  ROW_CAPACITY("--row-capacity", "C", "The pairs of a row: 3 (at most), 2..4, any, or a file."),
  COLUMN_CAPACITY("--column-capacity", "C", "The same for a column, such as its seats."),
  AMOUNTS("--amounts", "", "A cell may be used many times, at its cost per unit."),
  NO_AMOUNTS("--no-amounts", "", "A cell is used once at most, even with a supply and a demand."),

  REQUIRE("--require", "ROW,COLUMN", "This pair must be in the plan. Repeatable."),
  FORBID("--forbid", "ROW,COLUMN", "This pair must not. Repeatable."),
  LIMIT("--limit", "L", "Forbid the cells worse than L; tightest finds the best L with a plan."),
  THEN("--then", "TABLE", "Settle ties by a second table with the same labels."),
  KEEP("--keep", "PLAN", "Settle ties by the fewest changes from an earlier plan."),
  SEED("--seed", "N", "Settle the remaining ties by lot."),

  CELLS("--cells", "all|assigned", "Which intervals to list; all by default."),
  WITHIN("--within", "T", "List only the cells whose margin is at most T."),
  RADIUS("--radius", "", "Also find how far all costs may move at once."),
  LIST_UNASSIGNED("--list-unassigned", "", "In CSV, give each row that is left out a line too."),
  FORMAT("--format", "table|json|csv", "What goes to standard output; table by default."),
  OUTPUT("-o", "OUT", "Write a file instead: .json, .csv, .xlsx, .html or, for analyze, .npy."),

  PAIRS("--pairs", "ROW,COLUMN,COST", "The file is a list of pairs with these three headings."),
  GROUP_BY("--group-by", "COLUMN", "One problem for each value of this column in a list of pairs."),
  CHOICES("--choices", "HEADINGS", "The file has ranked choices under A,B,C, or the run A..C."),
  TO("--to", "POINTS", "The file's points are the rows, and those of POINTS the columns."),
  METRIC("--metric", "M", "The distance: euclidean, squared, manhattan, cosine or great-circle."),
  COORDINATES("--coordinates", "HEADINGS", "The headings of the points' coordinates."),
  VALUE(
      "--value",
      "TEXT=NUMBER",
      "What a word, a number or blank stands for; x forbids. Repeatable."),
  SKIP("--skip", "LABEL", "Leave out a row or a column, or column:B, or line:5. Repeatable."),
  SHEET("--sheet", "NAME", "The sheet that holds the table."),
  RANGE("--range", "B4:H9", "Where the table is, with or without its labels."),
  LABELS("--labels", "both|rows|columns|none", "Which labels the table has."),
  ENCODING("--encoding", "NAME", "The file's encoding, such as UTF-8 or windows-1251."),
  SEPARATOR("--separator", "CHARACTER", "What separates fields: one character, tab or space."),
  DECIMAL_MARK("--decimal-mark", "point|comma", "Whether one and a half is 1.5 or 1,5."),

  METHOD(
      "--method",
      "auto|reoptimize",
      "How margins are found; auto by default. reoptimize, one search a cell, is far slower."),
  THREADS("--threads", "N", "How many threads to use; all cores by default.");

  /** The options whose value is, or may be, a file to read. */
  static final List<Flag> INPUTS =
      List.of(ALONG, CHANGES, ROW_CAPACITY, COLUMN_CAPACITY, THEN, KEEP, TO);

  private final String typed;
  private final String value;
  private final String help;

  Flag(String typed, String value, String help) {
    this.typed = typed;
    this.value = value;
    this.help = help;
  }

  String typed() {
    return typed;
  }

  /** What the help calls the value, or its choices between bars; empty for a switch. */
  String value() {
    return value;
  }

  String help() {
    return help;
  }

  /** The words that the value may be; empty if it is free. */
  List<String> choices() {
    if (this == METRIC) {
      return List.of("euclidean", "squared", "manhattan", "cosine", "great-circle");
    }
    return value.contains("|") ? List.of(value.split("\\|")) : List.of();
  }

  /** The title of the part of the help that starts with this option; empty within a part. */
  String heading() {
    return switch (this) {
      case ALONG -> "The question";
      case MAXIMIZE -> "The problem";
      case REQUIRE -> "Rules and ties";
      case CELLS -> "The output";
      case PAIRS -> "The input";
      case METHOD -> "The work";
      default -> "";
    };
  }

  boolean isRepeatable() {
    return this == REQUIRE || this == FORBID || this == VALUE || this == SKIP;
  }

  /** Whether every command takes it. The others are {@link Command#ownFlags()}. */
  boolean isShared() {
    return compareTo(MAXIMIZE) >= 0;
  }
}
