package dev.leeway.internal.plan;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** The optimum of a network with capacities. */
public final class Flow implements Optimum {
  private final FlowNetwork network;
  private final Pairs pairs;
  private final double[] rowPotentials;
  private final double[] columnPotentials;
  private final double rowLevel;
  private final double columnLevel;
  private volatile @Nullable Shortlists lists;

  /** Adopts the arrays. Lists that are not given are made when first needed. */
  public Flow(
      FlowNetwork network,
      Pairs pairs,
      double[] rowPotentials,
      double[] columnPotentials,
      double rowLevel,
      double columnLevel,
      @Nullable Shortlists lists) {
    this.network = network;
    this.pairs = pairs;
    this.rowPotentials = rowPotentials;
    this.columnPotentials = columnPotentials;
    this.rowLevel = rowLevel;
    this.columnLevel = columnLevel;
    this.lists = lists;
  }

  @Override
  public FlowNetwork network() {
    return network;
  }

  @Override
  public Pairs pairs() {
    return pairs;
  }

  @Override
  public double rowPotential(int row) {
    return rowPotentials[row];
  }

  @Override
  public double[] columnPotentials() {
    return columnPotentials;
  }

  @Override
  public double rowLevel() {
    return rowLevel;
  }

  @Override
  public double columnLevel() {
    return columnLevel;
  }

  @Override
  public Shortlists lists(Workers workers) {
    Shortlists known = lists;
    if (known == null) {
      known = Shortlists.scan(network.table(), columnPotentials, workers);
      lists = known;
    }
    return known;
  }

  @Override
  public @Nullable Shortlists listsAtHand() {
    return lists;
  }

  @Override
  public double magnitude() {
    double[] used = {0};
    pairs.forEach(
        (row, column, amount) ->
            used[0] = Math.max(used[0], Math.abs(network.table().cost(row, column))));
    double level = Math.max(Math.abs(rowLevel), Math.abs(columnLevel));
    double columns = Math.max(level, ArrayTools.largestFinite(columnPotentials));
    return Math.max(used[0] + 2 * columns, ArrayTools.largestFinite(rowPotentials) + columns);
  }

  @Override
  public Flow withPairs(Pairs other) {
    return new Flow(network, other, rowPotentials, columnPotentials, rowLevel, columnLevel, lists);
  }
}
