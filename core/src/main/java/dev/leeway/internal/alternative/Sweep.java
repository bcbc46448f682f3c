package dev.leeway.internal.alternative;

import dev.leeway.internal.alternative.Envelope.Line;
import dev.leeway.internal.alternative.Envelope.Step;
import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Blend;
import dev.leeway.internal.rule.Slopes;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The best plans at the costs c + t·d, by Newton's method (Eisner and Severance). The plans found
 * so far make an envelope above the true one. Solving at one of its corners finds a lower line or
 * proves the corner, and a piece between two proved corners is true.
 *
 * <p>A large table is first solved on the cells that earlier solves listed as cheap, so that most
 * solves of the whole table only confirm a corner.
 */
public final class Sweep {
  private static final Step ZERO = Step.of(0);

  /** Shorter rows are little more than their shortlists. */
  private static final int LEAST_ROW_FOR_CANDIDATES = 200;

  /** Newton's method is left to close a gap of this factor. */
  private static final int NEAR = 6;

  private static final MathContext TWO_DIGITS = new MathContext(2);

  private final Solved best;
  private final Model model;
  private final Slopes slopes;
  private final Blend blend;
  private final Step least;
  private final Workers workers;
  private final Envelope envelope;
  private final NavigableSet<Step> proved = new TreeSet<>(List.of(ZERO));

  /** For negative and for positive t, which want different cells; null for a small table. */
  private final @Nullable Table[] candidates = new Table[2];

  /** For negative and for positive t: a size up to which no further plan is expected. */
  private final double[] quiet = new double[2];

  /** One plan and the range in which it is best. */
  public record Range(Step from, Step to, Line line) {}

  public Sweep(Solved best, Slopes slopes, Workers workers) {
    this.best = best;
    this.slopes = slopes;
    this.workers = workers.silent();
    model = best.model();
    blend = new Blend(best.formulation().encoding(), slopes.scale());
    least = Step.of(slopes.leastStep());
    envelope = new Envelope(lineOf(best));
    Arrays.fill(candidates, withCheapCells(null, best));
  }

  /**
   * The pieces that touch zero and so many more on each side. Where t starts at zero, they are the
   * last piece and so many before it.
   */
  public List<Range> pieces(int more) {
    while (true) {
      int first = Math.max(pieceAfter(least), firstWanted(more));
      int last = isFromEnd() ? envelope.size() - 1 : lastWanted(more);
      Step open = nearestUnproved(first, last);
      if (open == null) {
        List<Range> ranges = new ArrayList<>();
        for (int piece = first; piece <= last; piece++) {
          ranges.add(new Range(start(piece), start(piece + 1), envelope.line(piece)));
        }
        return ranges;
      }
      probe(open);
    }
  }

  private boolean isFromEnd() {
    return least.compareTo(ZERO) == 0;
  }

  private int firstWanted(int more) {
    if (isFromEnd()) {
      return envelope.size() - 1 - more;
    }
    int piece = pieceAfter(ZERO);
    return piece - (envelope.start(piece).compareTo(ZERO) == 0 ? 1 : 0) - more;
  }

  private int lastWanted(int more) {
    return (int) Math.min(envelope.size() - 1, (long) pieceAfter(ZERO) + more);
  }

  private int pieceAfter(Step step) {
    int piece = 0;
    while (envelope.start(piece + 1).compareTo(step) <= 0) {
      piece++;
    }
    return piece;
  }

  private Step start(int piece) {
    Step start = envelope.start(piece);
    return start.compareTo(least) < 0 ? least : start;
  }

  /** Corners are proved outwards from where the list starts, since inner ones move outer ones. */
  private @Nullable Step nearestUnproved(int first, int last) {
    int origin = isFromEnd() ? last + 1 : pieceAfter(ZERO) + 1;
    for (int corner = origin; corner <= last + 1; corner++) {
      if (!proved.contains(start(corner))) {
        return start(corner);
      }
    }
    for (int corner = origin - 1; corner >= first; corner--) {
      if (!proved.contains(start(corner))) {
        return start(corner);
      }
    }
    return null;
  }

  private void probe(Step step) {
    Table few = candidates[side(step)];
    if (few != null && (leap(few, step) || lowers(few, step))) {
      return;
    }
    Solved whole = solve(model.table(), step);
    envelope.add(lineOf(whole));
    proved.add(step);
    candidates[side(step)] = withCheapCells(few, whole);
  }

  private static int side(Step step) {
    return step.over().signum() > 0 ? 1 : 0;
  }

  private boolean lowers(Table cells, Step step) {
    return envelope.add(lineOf(solve(cells, step)));
  }

  /**
   * Far from zero, each of Newton's steps only halves t. So a distant corner is first approached by
   * halving the number of digits that lie between it and what is known to be quiet.
   */
  private boolean leap(Table cells, Step corner) {
    double far = Math.abs(corner.value());
    if (isFromEnd() || !(far > Double.MIN_NORMAL && far < Double.MAX_VALUE)) {
      return false;
    }
    int sign = corner.over().signum();
    int side = side(corner);
    quiet[side] = quiet[side] > 0 ? quiet[side] : far / cells.rows();
    while (far > NEAR * quiet[side]) {
      double between = Math.sqrt(far) * Math.sqrt(quiet[side]);
      if (lowers(cells, new Step(new BigDecimal(sign * between, TWO_DIGITS), BigDecimal.ONE))) {
        return true;
      }
      quiet[side] = between;
    }
    return false;
  }

  private Solved solve(Table table, Step step) {
    Workers.stopIfInterrupted();
    Blend.Weights weights = blend.at(step.over(), step.under());
    Table blended =
        table.mapCells((row, column, cost) -> weights.of(cost, slopes.at(row, column)), workers);
    double[] unassigned =
        Arrays.stream(model.unassignedCosts()).map(cost -> weights.of(cost, 0)).toArray();
    Model changed = model.withTable(blended).with(model.rules().withBinary(), unassigned);
    return Objects.requireNonNull(
        Solved.solve(changed, workers), "other costs leave the same plans");
  }

  private Line lineOf(Solved solved) {
    Pairs pairs = solved.optimum().pairs();
    Pairs plan = solved.formulation().toUser(pairs);
    return new Line(plan, best.formulation().total(pairs).exact(), slopes.of(plan));
  }

  /** They always hold a whole plan, so the same numbers of pairs are admissible among them. */
  private @Nullable Table withCheapCells(@Nullable Table earlier, Solved solved) {
    Table table = model.table();
    if (!table.isDense() || table.columns() < LEAST_ROW_FOR_CANDIDATES) {
      return null;
    }
    Pairs plan = model.turn(solved.formulation().toUser(solved.optimum().pairs()));
    Shortlists lists = solved.optimum().lists(workers);
    int[][] columns = new int[table.rows()][];
    double[][] costs = new double[table.rows()][];
    for (int row = 0; row < table.rows(); row++) {
      int[] listed = Arrays.copyOf(lists.columns(row), lists.size(row));
      int[] known = earlier == null ? new int[0] : earlier.indices(row);
      columns[row] = union(listed, known, plan.columnsOf(row));
      costs[row] = new double[columns[row].length];
      for (int at = 0; at < costs[row].length; at++) {
        costs[row][at] = table.cost(row, columns[row][at]);
      }
    }
    return Table.adopt(table.columns(), costs, columns);
  }

  private static int[] union(int[]... lists) {
    IntList all = new IntList();
    for (int[] list : lists) {
      Arrays.stream(list).forEach(all::add);
    }
    int[] sorted = all.toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (int column : sorted) {
      if (count == 0 || sorted[count - 1] != column) {
        sorted[count++] = column;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
