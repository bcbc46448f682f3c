package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.plan.Assignment;
import dev.leeway.internal.plan.AssignmentOptimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every margin of a dense problem, read from one table of distances between the nodes. */
public final class DenseMargins implements Margins {
  private static final int MOST_NODES_FOR_CUBIC = 192;
  private static final int TILE = 32;

  private final Nodes nodes;
  private final Assignment state;
  private final double[][] distances;
  private final double[] cycles;
  private final boolean byRow;
  private final long steps;
  private volatile @Nullable ColumnBand band;

  /**
   * With byRow the table is laid out for {@link #copyRow}, and otherwise for {@link #copyColumn}.
   */
  public DenseMargins(AssignmentOptimum optimum, boolean byRow, Workers workers) {
    state = optimum.state();
    nodes = new Nodes(state);
    this.byRow = byRow;
    Kernels kernels = state.network.table().kernels();
    boolean cubic = nodes.count() <= MOST_NODES_FOR_CUBIC && state.network.table().isDense();
    AllPairs searched = cubic ? null : AllPairs.of(nodes, optimum.lists(), workers);
    if (searched != null) {
      distances = searched.distances();
      cycles = searched.shortestCycles();
      steps = searched.steps();
    } else if (cubic) {
      distances = arcWeights(workers);
      cycles = FloydWarshall.closeSmall(distances, kernels);
      steps = (long) nodes.count() * nodes.count();
    } else {
      distances = arcWeights(workers);
      ShortPaths paths = new ShortPaths(distances, kernels);
      boolean closed = paths.close(workers);
      if (!closed) {
        FloydWarshall.closeLarge(distances, kernels, workers);
      }
      cycles = shortestRoundTrips(workers);
      steps = paths.steps() + (closed ? 0 : (long) nodes.count() * nodes.count());
    }
    if (byRow) {
      transpose(workers);
    }
  }

  private double[] arcsFrom(int node) {
    int row = nodes.rowOf(node);
    double[] costs = state.network.table().entries(row);
    double[] potential = state.potential;
    double own = state.rowPotential(row);
    double[] arcs = new double[nodes.count()];
    if (nodes.hasSpare()) {
      for (int head = 0; head < nodes.pairs; head++) {
        int column = nodes.columnOf[head];
        arcs[head] = Math.max(0, costs[column] - potential[column] - own);
      }
    } else {
      for (int head = 0; head < arcs.length; head++) {
        arcs[head] = Math.max(0, costs[head] - potential[head] - own);
      }
    }
    arcs[node] = Table.FORBIDDEN;
    return arcs;
  }

  private double[][] arcWeights(Workers workers) {
    double[][] weights = new double[nodes.count()][];
    workers.forRows(
        nodes.pairs,
        nodes.pairs,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            weights[node] = arcsFrom(node);
          }
        });
    if (nodes.hasSpare()) {
      SpareArcs spare = new SpareArcs(nodes);
      for (int node = 0; node < nodes.pairs; node++) {
        weights[node][nodes.spare()] = spare.into(nodes.rowOf(node));
      }
      weights[nodes.spare()] = Arrays.copyOf(spare.outOf(), weights.length);
      weights[nodes.spare()][nodes.spare()] = Table.FORBIDDEN;
    }
    return weights;
  }

  /** For each node, the shortest way to another and back. */
  private double[] shortestRoundTrips(Workers workers) {
    int count = distances.length;
    double[] trips = ArrayTools.filled(count, Table.FORBIDDEN);
    workers.forChunks(
        count,
        TILE,
        (worker, from, to) -> {
          for (int other = 0; other < count; other++) {
            for (int node = from; node < to; node++) {
              double trip = distances[node][other] + distances[other][node];
              if (trip < trips[node] && other != node) {
                trips[node] = trip;
              }
            }
          }
        });
    return trips;
  }

  private void transpose(Workers workers) {
    int count = distances.length;
    if (count <= TILE) {
      swapTiles(0, 0);
      return;
    }
    workers.forRows(
        (count + TILE - 1) / TILE,
        (long) TILE * count / 2,
        (worker, from, to) -> {
          for (int top = from * TILE; top < to * TILE; top += TILE) {
            for (int left = top; left < count; left += TILE) {
              swapTiles(top, left);
            }
          }
        });
  }

  private void swapTiles(int top, int left) {
    int right = Math.min(distances.length, left + TILE);
    for (int first = top; first < Math.min(distances.length, top + TILE); first++) {
      double[] row = distances[first];
      for (int second = Math.max(left, first + 1); second < right; second++) {
        double value = row[second];
        row[second] = distances[second][first];
        distances[second][first] = value;
      }
    }
  }

  @Override
  public double ofAssigned(int row) {
    return cycles[nodes.ofRow(row)];
  }

  @Override
  public double end(int row, int column) {
    int from = nodes.ofColumn[column];
    int to = nodes.ofRow(row);
    double distance = byRow ? distances[to][from] : distances[from][to];
    return state.rowPotential(row) + state.potential[column] - distance;
  }

  /** Writes the margins of a row's cells, with NaN for the forbidden ones. */
  public void copyRow(int row, double[] into) {
    double[] costs = state.network.table().entries(row);
    double[] toRow = distances[nodes.ofRow(row)];
    double[] potential = state.potential;
    double own = state.rowPotential(row);
    if (nodes.hasSpare()) {
      for (int column = 0; column < costs.length; column++) {
        into[column] = toRow[nodes.ofColumn[column]];
      }
      toRow = into;
    }
    for (int column = 0; column < costs.length; column++) {
      into[column] = margin(costs[column], own + potential[column] - toRow[column]);
    }
    if (state.columnOf[row] >= 0) {
      into[state.columnOf[row]] = ofAssigned(row);
    }
  }

  /** Writes the margins of a column's cells, with NaN for the forbidden ones. */
  public void copyColumn(int column, double[] into) {
    ColumnBand known = band;
    if (known == null || !known.holds(column)) {
      known = new ColumnBand(state, nodes, column, known);
      band = known;
    }
    double[] costs = known.costs(column);
    double[] fromColumn = distances[nodes.ofColumn[column]];
    double potential = state.potential[column];
    for (int row = 0; row < costs.length; row++) {
      into[row] = fromColumn[known.nodeOfRow[row]];
    }
    for (int row = 0; row < costs.length; row++) {
      into[row] = margin(costs[row], known.rowPotentials[row] + potential - into[row]);
    }
    if (state.rowOf[column] >= 0) {
      into[state.rowOf[column]] = ofAssigned(state.rowOf[column]);
    }
  }

  /** The product is NaN for a forbidden cell and zero otherwise, without a branch. */
  private static double margin(double cost, double end) {
    return Math.max(0, cost - end) + 0 * cost;
  }

  @Override
  public double longestDistance() {
    double longest = ArrayTools.largestFinite(cycles);
    for (double[] row : distances) {
      double largest = state.network.table().kernels().largestMagnitude(row);
      longest =
          Math.max(longest, largest < Table.FORBIDDEN ? largest : ArrayTools.largestFinite(row));
    }
    return longest;
  }

  /** The number of rows merged and nodes expanded to find the distances. */
  public long steps() {
    return steps;
  }
}
