package dev.leeway.io.write.outline;

import dev.leeway.Piece;
import dev.leeway.Plan;
import dev.leeway.io.result.Result;
import dev.leeway.io.result.Transfer;
import dev.leeway.io.write.outline.Passage.Column;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Sweeps;
import java.util.List;

/** The table of a sweep: a line for each plan, with the range in which it is best. */
final class SweepSection {
  private static final int MOVES_IN_A_LINE = 4;

  private final Result.Swept swept;
  private final Sweeps words;
  private final Draft draft;
  private final Phrases phrases;

  SweepSection(Result.Swept swept, Draft draft) {
    this.swept = swept;
    this.draft = draft;
    phrases = draft.phrases;
    words = new Sweeps(swept, phrases);
  }

  void add() {
    draft.heading(words.countsMoves() ? "What moves are worth" : "Best plans along the way");
    draft.say(words.meaning());
    List<Piece> pieces = words.pieces();
    if (words.countsMoves()) {
      List<Column> columns =
          List.of(
              Column.number("Moves"),
              Column.number("Total"),
              Column.number("Better by"),
              Column.number("Best if a move costs"),
              Column.prose("How it differs from the first"));
      draft.table(columns, pieces, piece -> movesLine(pieces.get(0).plan(), piece));
    } else {
      List<Column> columns =
          List.of(
              Column.number("From"),
              Column.number("To"),
              Column.number("Total now"),
              Column.number("Slope"),
              Column.prose("How it differs from the present plan"));
      draft.table(columns, pieces, this::rangeLine);
    }
    if (words.isCutShort()) {
      draft.say("Other plans lie beyond these; a larger -k lists them.");
    }
  }

  private List<String> movesLine(Plan first, Piece piece) {
    String from = words.at(piece.from());
    return List.of(
        Numbers.count(Sweeps.moves(piece)),
        phrases.number(piece.plan().total()),
        phrases.number(words.saving(piece)),
        Double.isInfinite(piece.to()) ? "at least " + from : from + " to " + words.at(piece.to()),
        difference(first, piece));
  }

  private List<String> rangeLine(Piece piece) {
    return List.of(
        words.at(piece.from()),
        words.at(piece.to()),
        phrases.number(piece.plan().total()),
        phrases.number(piece.slope()),
        words.isPresent(piece) ? "(the present plan)" : difference(swept.solution(), piece));
  }

  private String difference(Plan plan, Piece piece) {
    return draft.chains.tell(
        Transfer.between(plan, piece.plan(), this::touchesSweptLine), MOVES_IN_A_LINE);
  }

  private boolean touchesSweptLine(Transfer move) {
    String name = swept.along().name();
    return switch (swept.along().kind()) {
      case ROW -> swept.subject().rowLabel(move.row()).equals(name);
      case COLUMN -> move.to() >= 0 && swept.subject().columnLabel(move.to()).equals(name);
      case TABLE, PLAN -> false;
    };
  }
}
