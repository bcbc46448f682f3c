package dev.leeway.internal.model;

import dev.leeway.internal.cost.Tables;

/** Lets tests choose the storage of a model. */
public final class Models {
  private Models() {}

  public static Model sparse(Model model) {
    return new Model(
        Tables.toSparse(model.table()), model.transposed(), model.rules(), model.unassignedCosts());
  }

  public static Model dense(Model model) {
    return new Model(
        Tables.toDense(model.table()), model.transposed(), model.rules(), model.unassignedCosts());
  }
}
