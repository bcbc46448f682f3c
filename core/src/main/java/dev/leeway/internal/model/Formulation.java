package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.number.Encoding;
import dev.leeway.internal.number.Total;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A model as a network in working numbers. The network's plans lack the one unit of each required
 * cell, and without amounts its table lacks those cells.
 *
 * @param split whether partial plans made some rows optional and dropped cells that no plan can use
 */
public record Formulation(Model model, Encoding encoding, Network network, boolean split) {
  /** The required cells must not be in {@linkplain Conflict#ofRequired conflict}. */
  public static Formulation of(Model model, Workers workers) {
    return of(model, false, workers);
  }

  /** Sets fillers far enough apart to compare cycles by their ratios, and not only their sums. */
  public static Formulation forRatios(Model model, Workers workers) {
    return of(model, true, workers);
  }

  /** The encoding that a model's formulation has. */
  public static Encoding encodingOf(Model model) {
    return encodingOf(model, model.isFlow() ? new Places(model) : null, false, Workers.ALONE);
  }

  private static Encoding encodingOf(
      Model model, @Nullable Places places, boolean ratios, Workers workers) {
    // A cycle meets each line once at most. Only the ranking compares whole plans, and it takes no
    // amounts.
    double pairs = Math.min(model.userRows(), model.userColumns()) + 1.0;
    if (places != null && !model.constraints().amounts()) {
      pairs = Math.max(pairs, (double) places.mostUnits() + 1);
    }
    double gap = ratios ? 32 * pairs * pairs : 8 * pairs;
    return Encoding.choose(
        model.table(), model.unassignedCosts(), model.rules().decimal(), gap, workers);
  }

  private static Formulation of(Model model, boolean ratios, Workers workers) {
    Places places = model.isFlow() ? new Places(model) : null;
    Encoding encoding = encodingOf(model, places, ratios, workers);
    Table table = encoding.encode(model.table(), workers);
    if (places != null) {
      Network flow = Networks.flow(model, places, encoding, table);
      return new Formulation(model, encoding, flow, false);
    }
    boolean maySplit = model.rules().variant() == Coverage.PARTIAL && table.hasForbidden();
    Network split = maySplit ? Networks.split(table) : null;
    return split == null
        ? new Formulation(model, encoding, Networks.assignment(model, encoding, table), false)
        : new Formulation(model, encoding, split, true);
  }

  /** The network of a model that is no flow. */
  public AssignmentNetwork assignment() {
    return (AssignmentNetwork) network;
  }

  /** The exact total of a plan of the network, with that of the required cells. */
  public Total total(Pairs pairs) {
    Total total = new Total(encoding);
    Table table = network.table();
    for (int row = 0; row < pairs.rows(); row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        total.add(table.cost(row, pairs.column(place)), pairs.amount(place));
      }
    }
    boolean turned = model.transposed();
    for (int row = 0; row < model.unassignedCosts().length; row++) {
      long most = turned ? network.columnMost(row) : network.rowMost(row);
      total.add(encoding.encode(model.unassignedCost(row)), most - model.turn(pairs).unitsOf(row));
    }
    CellSet required = model.constraints().required();
    for (int at = 0; at < required.size(); at++) {
      total.add(encoding.encode(model.cost(required.row(at), required.column(at))));
    }
    return total;
  }

  /** A plan of the network in the user's rows and columns, with the required cells. */
  public Pairs toUser(Pairs ofNetwork) {
    return addRequired(model.turn(ofNetwork), 1);
  }

  /** The reverse of {@link #toUser}, for a plan that has the required cells. */
  public Pairs toNetwork(Pairs ofUser) {
    return model.turn(addRequired(ofUser, -1));
  }

  private Pairs addRequired(Pairs ofUser, long units) {
    CellSet required = model.constraints().required();
    if (required.size() == 0) {
      return ofUser;
    }
    Pairs.Builder sum = new Pairs.Builder(ofUser);
    for (int at = 0; at < required.size(); at++) {
      sum.add(required.row(at), required.column(at), units);
    }
    return sum.build();
  }
}
