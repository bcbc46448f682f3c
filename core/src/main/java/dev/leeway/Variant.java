package dev.leeway;

/** How many pairs a plan has. In each variant it keeps every capacity. */
public enum Variant {
  /** It fills all places of the side that has fewer. */
  ORDINARY,
  /** Any number, and each place of a row that stays empty adds a cost. */
  UNASSIGNED_COST,
  /** As many as possible. */
  PARTIAL
}
