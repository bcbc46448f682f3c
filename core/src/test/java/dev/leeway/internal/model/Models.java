package dev.leeway.internal.model;

import dev.leeway.internal.cost.Tables;

/** Lets tests choose the storage of a model. */
public final class Models {
  private Models() {}

  public static Model sparse(Model model) {
    return model.withTable(Tables.toSparse(model.table()));
  }

  public static Model dense(Model model) {
    return model.withTable(Tables.toDense(model.table()));
  }
}
