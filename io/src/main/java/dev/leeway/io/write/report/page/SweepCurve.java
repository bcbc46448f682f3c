package dev.leeway.io.write.report.page;

import dev.leeway.Piece;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.wording.Numbers;
import dev.leeway.io.write.wording.Phrases;
import dev.leeway.io.write.wording.Sweeps;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Draws a sweep: the best total against t, or against the number of moves. */
final class SweepCurve {
  // The plot within the view box of curve.mustache.
  private static final int LEFT = 90;
  private static final int RIGHT = 880;
  private static final int TOP = 30;
  private static final int BOTTOM = 330;

  private final Sweeps words;
  private final Phrases phrases;
  private final List<Piece> pieces;
  private final List<Corner> corners = new ArrayList<>();

  /** A corner of the curve; {@code title} is empty where the curve merely leaves the plot. */
  private record Corner(double x, double total, String title) {}

  SweepCurve(Result.Swept swept, Phrases phrases) {
    this.phrases = phrases;
    words = new Sweeps(swept, phrases);
    pieces = words.pieces();
    if (words.countsMoves()) {
      for (Piece piece : pieces) {
        long moves = Sweeps.moves(piece);
        addCorner((double) moves, piece.plan().total(), Numbers.count(moves, "move"));
      }
    } else {
      addBreaks();
    }
  }

  private void addBreaks() {
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    ends.accept(0);
    for (Piece piece : pieces) {
      ends.accept(Double.isFinite(piece.from()) ? piece.from() : 0);
      ends.accept(Double.isFinite(piece.to()) ? piece.to() : 0);
    }
    double room = ends.getMax() > ends.getMin() ? ends.getMax() / 4 - ends.getMin() / 4 : 1;
    addEnd(pieces.get(0), pieces.get(0).from(), ends.getMin() - room);
    for (Piece piece : pieces) {
      addEnd(piece, piece.to(), ends.getMax() + room);
    }
  }

  private void addEnd(Piece piece, double end, double ifUnbounded) {
    double t = Double.isFinite(end) ? end : ifUnbounded;
    double total = piece.plan().total() + t * piece.slope();
    total = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, total));
    addCorner(t, total, Double.isFinite(end) ? "At " + words.at(t) : "");
  }

  private void addCorner(double x, double total, String place) {
    corners.add(new Corner(x, total, place.isEmpty() ? "" : place + ": " + phrases.number(total)));
  }

  /** The values that curve.mustache names. */
  Map<String, Object> model() {
    DoubleSummaryStatistics totals =
        corners.stream().mapToDouble(Corner::total).summaryStatistics();
    Scale x = Scale.around(corners.get(0).x, corners.get(corners.size() - 1).x, LEFT, RIGHT);
    Scale y = Scale.around(totals.getMin(), totals.getMax(), BOTTOM, TOP);
    StringBuilder line = new StringBuilder();
    List<Map<String, Object>> dots = new ArrayList<>();
    for (Corner corner : corners) {
      line.append(x.at(corner.x)).append(',').append(y.at(corner.total)).append(' ');
      if (!corner.title.isEmpty()) {
        dots.add(Map.of("x", x.at(corner.x), "y", y.at(corner.total), "title", corner.title));
      }
    }
    List<Map<String, Object>> holds = new ArrayList<>();
    List<Long> now = new ArrayList<>();
    if (!words.countsMoves()) {
      now.add(x.at(0));
      for (int at = 0; at < pieces.size(); at++) {
        if (words.isPresent(pieces.get(at))) {
          long from = x.at(corners.get(at).x);
          holds.add(Map.of("x", from, "width", x.at(corners.get(at + 1).x) - from));
        }
      }
    }
    return Map.of(
        "line", line.toString(),
        "dots", dots,
        "holds", holds,
        "now", now,
        "stepwise", words.countsMoves(),
        "xTicks",
            words.countsMoves() ? x.ticks(10, 1, Numbers::shortest) : x.ticks(10, 0, words::at),
        "yTicks", y.ticks(6, 0, Numbers::shortest),
        "xTitle", words.variable(),
        "yTitle", phrases.totalHeading());
  }
}
