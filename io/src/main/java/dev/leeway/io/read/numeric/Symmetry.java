package dev.leeway.io.read.numeric;

/** Whether a file gives one triangle of its matrix, and how the other follows from it. */
enum Symmetry {
  GENERAL,
  SYMMETRIC,
  SKEW_SYMMETRIC;

  /** The cost across the diagonal. Across from a forbidden cell is a forbidden cell. */
  double mirror(double cost) {
    return this == SKEW_SYMMETRIC && Double.isFinite(cost) ? 0 - cost : cost;
  }
}
