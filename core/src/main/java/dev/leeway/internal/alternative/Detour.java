package dev.leeway.internal.alternative;

import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.solve.Solved;
import dev.leeway.internal.support.IntList;
import java.math.BigDecimal;

/** The plan that results when a cycle of an optimum's residual graph carries all that it can. */
public final class Detour {
  private final ResidualGraph graph;
  private final int[] cycle;
  private final boolean transposed;
  private final long units;
  private final Pairs pairs;
  private final Total total;
  private final BigDecimal addedPerUnit;

  /** Hears that one of the user's rows leaves one column for another; either may be -1. */
  public interface MoveVisitor {
    void visit(int row, int from, int to);
  }

  public Detour(Solved solved, ResidualGraph graph, int[] cycle) {
    this.graph = graph;
    this.cycle = cycle;
    transposed = solved.model().transposed();
    units = graph.unitsAlong(cycle);
    pairs = graph.pairsAlong(cycle, units);
    total = solved.formulation().total(pairs);
    BigDecimal added = total.exact().subtract(solved.total().exact());
    addedPerUnit = added.max(BigDecimal.ZERO).divide(BigDecimal.valueOf(units));
  }

  public long units() {
    return units;
  }

  /** The plan, as one of the network. */
  public Pairs pairs() {
    return pairs;
  }

  public Total total() {
    return total;
  }

  /** What each unit adds to the best total, in true costs. */
  public BigDecimal addedPerUnit() {
    return addedPerUnit;
  }

  /** The number of cells whose amounts change. */
  public int cells() {
    int cells = 0;
    for (int at = 0; at < cycle.length; at++) {
      cells += graph.cellsOn(nodeAt(at), nodeAt(at + 1));
    }
    return cells;
  }

  /**
   * Starts with one of the user's rows on the cycle, follows the rows that it ousts, and then those
   * that move into the places that it leaves.
   */
  public void forEachMove(int firstRow, MoveVisitor visitor) {
    int start = 0;
    while (nodeAt(start) != (transposed ? firstRow : graph.nodeOfRow(firstRow))) {
      start++;
    }
    IntList places = new IntList();
    int end = start + 1;
    for (places.add(start); end < start + cycle.length && !graph.isSpare(nodeAt(end)); end++) {
      places.add(end);
    }
    for (int at = start + cycle.length - 1; at > end; at--) {
      places.add(at);
    }
    for (int at : places.toArray()) {
      if (!graph.isSpare(nodeAt(at)) && (nodeAt(at) < graph.columns()) == transposed) {
        visitor.visit(lineAt(at), lineAt(at - 1), lineAt(at + 1));
      }
    }
  }

  /**
   * Goes round the cycle in the way in which the user's rows lead to the columns that they take.
   */
  private int nodeAt(int place) {
    return cycle[Math.floorMod(transposed ? -place : place, cycle.length)];
  }

  private int lineAt(int place) {
    int node = nodeAt(place);
    if (graph.isSpare(node)) {
      return -1;
    }
    return node < graph.columns() ? node : node - graph.columns();
  }
}
