package dev.leeway.bench.instances;

import java.util.Arrays;

/**
 * A problem with whole costs as a flow of least cost, for the peers. Its nodes are the rows, the
 * columns and one sink.
 */
public final class Network {
  /** Receives arcs. */
  public interface ArcConsumer {
    void accept(int tail, int head, long capacity, long cost);
  }

  private final Input input;
  private final Input.Quotas quotas;
  private final int rows;
  private final int sink;

  /** Whether every column must be full, which a peer's user would state as demands. */
  private final boolean balanced;

  public Network(Input input) {
    this.input = input;
    quotas = input.quotasOrOnes();
    rows = input.costs().rows();
    sink = rows + input.costs().columns();
    balanced =
        input.unassignedCost().isEmpty()
            && Arrays.stream(quotas.rowUnits()).sum() == Arrays.stream(quotas.columnMost()).sum();
  }

  /** What each node sends, or takes if negative. */
  public long[] supplies() {
    long[] supplies = Arrays.copyOf(quotas.rowUnits(), sink + 1);
    for (int column = 0; rows + column < sink; column++) {
      supplies[rows + column] = -demand(column);
    }
    supplies[sink] = -Arrays.stream(supplies).sum();
    return supplies;
  }

  public void forEachArc(ArcConsumer arcs) {
    long[] units = quotas.rowUnits();
    input
        .costs()
        .forEachPair(
            (row, column, cost) ->
                arcs.accept(row, rows + column, quotas.amounts() ? units[row] : 1, (long) cost));
    for (int row = 0; row < rows && input.unassignedCost().isPresent(); row++) {
      arcs.accept(row, sink, units[row], (long) input.unassignedCost().getAsDouble());
    }
    for (int column = 0; rows + column < sink && !balanced; column++) {
      arcs.accept(rows + column, sink, quotas.columnMost()[column] - demand(column), 0);
    }
  }

  private long demand(int column) {
    return balanced ? quotas.columnMost()[column] : quotas.columnLeast();
  }
}
