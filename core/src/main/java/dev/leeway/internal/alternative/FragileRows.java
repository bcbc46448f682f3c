package dev.leeway.internal.alternative;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.Contenders;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.graph.RowOrder;
import dev.leeway.internal.margin.MarginMethods;
import dev.leeway.internal.margin.Margins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows by rising margin, which is the least that any plan adds in which the row is not as in
 * the best. The first plans need only the least margins, so a large sparse or computed table finds
 * the others as needed.
 */
final class FragileRows {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Up to here, all margins cost no more than those of the used cells. */
  private static final int MOST_CELLS_FOR_ALL_MARGINS = 256 * 256;

  /** A larger table gets them once the searches have read it this many times. */
  private static final int PASSES_WORTH_ALL_MARGINS = 4;

  /** The first limit is above the lightest arcs of about this many rows. */
  private static final int FIRST_ROWS = 64;

  /** The limit grows by this factor, so many times, and then goes. */
  private static final int GROWTH = 4;

  private static final int MOST_LIMITS = 3;

  final RowOrder order;

  private final Optimum optimum;
  private final ResidualGraph graph;
  private final Workers workers;

  /** By rank. Those that are not known yet stand at the limit, which they all exceed. */
  private final double[] margins;

  private int known;
  private double limit;
  private int limits;
  private @Nullable Contenders contenders;

  FragileRows(Optimum optimum, ResidualGraph graph, Workers workers) {
    this.optimum = optimum;
    this.graph = graph;
    this.workers = workers;
    order = new RowOrder(graph.rows());
    margins = new double[graph.rows()];
    if (cellsOfAllMargins() <= MOST_CELLS_FOR_ALL_MARGINS) {
      limit = INFINITY;
      rank(findAllMargins());
    } else if (cellsOfAllMargins() < INFINITY) {
      // Ties would turn each limit into all margins of such a table.
      limits = MOST_LIMITS;
    }
  }

  /** Whether the row at this rank is final. If not, its margin is only a bound. */
  boolean isKnown(int rank) {
    return rank < known;
  }

  double margin(int rank) {
    return margins[rank];
  }

  /** The least margin above a value, or a bound on it. */
  double marginAbove(double value) {
    int low = 0;
    for (int high = margins.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (margins[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < margins.length ? margins[low] : INFINITY;
  }

  /** Raises the limit below which margins are known. */
  void findMore() {
    limit = limits == 0 ? firstLimit() : limits < MOST_LIMITS ? GROWTH * limit : INFINITY;
    limits++;
    rank(
        limit < INFINITY
            ? MarginMethods.upTo(optimum, limit, workers).margins()
            : noteContenders(MarginMethods.ofAssignedCells(optimum, workers)));
  }

  /** Potentials leave many rows an arc of no weight, which says nothing of the margins' scale. */
  private double firstLimit() {
    double[] weights = new double[margins.length];
    double noise = 16 * Tolerance.of(optimum);
    int count = 0;
    for (int row = 0; row < weights.length; row++) {
      weights[count] = graph.lightestOpenCell(row);
      count += weights[count] > noise ? 1 : 0;
    }
    return count > FIRST_ROWS ? ArrayTools.select(weights, count, FIRST_ROWS) : INFINITY;
  }

  /** A row that can take one more gets a bound, which serves as well. */
  private void rank(Margins found) {
    Pairs pairs = graph.pairs();
    for (int rank = known; rank < margins.length; rank++) {
      int row = order.rowAt(rank);
      margins[rank] = INFINITY;
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        margins[rank] = Math.min(margins[rank], found.ofAssigned(place));
      }
      if (graph.takesMore(graph.nodeOfRow(row))) {
        double entry = graph.weight(graph.rowSpare(), graph.nodeOfRow(row));
        margins[rank] = Math.min(margins[rank], entry + graph.lightestOpenCell(row));
      }
    }
    order.sortFrom(known, margins);
    while (known < margins.length && margins[known] <= limit) {
      known++;
    }
    Arrays.fill(margins, known, margins.length, limit);
  }

  /** The cells with the least margins, once finding them costs less than searches have read. */
  @Nullable Contenders contenders(long cellsRead) {
    if (contenders == null && (double) cellsRead > PASSES_WORTH_ALL_MARGINS * cellsOfAllMargins()) {
      findAllMargins();
    }
    return contenders;
  }

  /** Infinite unless the table is dense and stored, so that its distances take no more than it. */
  private double cellsOfAllMargins() {
    Table table = optimum.network().table();
    return table.isDense() && table.isStored() ? (double) table.rows() * table.columns() : INFINITY;
  }

  private Margins findAllMargins() {
    return noteContenders(MarginMethods.ofAllCells(optimum, workers));
  }

  private Margins noteContenders(Margins found) {
    if (found.ends() != null && cellsOfAllMargins() < INFINITY) {
      contenders = new Contenders(graph, found::end);
    }
    return found;
  }
}
