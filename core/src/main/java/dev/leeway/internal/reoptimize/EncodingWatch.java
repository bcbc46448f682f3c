package dev.leeway.internal.reoptimize;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.model.Model;
import dev.leeway.internal.number.Encoding;

/**
 * Tells when edits that an encoding accepts may still have made a fresh solve read the costs in
 * another way, so that most edits need no pass over the table to rule that out.
 */
final class EncodingWatch {
  private static final int MOST_CELLS_SURVEYED = 4096;

  private final Encoding encoding;
  private final boolean decimal;

  /**
   * Where decimals had to be read as binary: at least so many costs would each force that alone.
   */
  private long misfits;

  private boolean fillersMoved;

  EncodingWatch(Model model, Encoding encoding) {
    this.encoding = encoding;
    decimal = model.rules().decimal();
    Table table = model.anyTable();
    long surveyed = 0;
    for (int row = 0; isLossy() && row < table.rows() && surveyed < MOST_CELLS_SURVEYED; row++) {
      for (double cost : table.entries(row)) {
        misfits += Encoding.barsDecimals(cost) ? 1 : 0;
        surveyed++;
      }
    }
  }

  private boolean isLossy() {
    return decimal && !encoding.isDecimal();
  }

  void replaced(double old, double cost) {
    if (isLossy()) {
      misfits += (Encoding.barsDecimals(cost) ? 1 : 0) - (Encoding.barsDecimals(old) ? 1 : 0);
    }
    fillersMoved |= decimal && old != cost && (isHuge(old) || isHuge(cost));
  }

  /** How far fillers must be from the other costs depends on the number of lines. */
  void reshaped() {
    fillersMoved |= decimal && (encoding.hasFillers() || isLossy());
  }

  private boolean isHuge(double cost) {
    return cost < Table.FORBIDDEN
        && (isLossy() ? Encoding.mayBeFiller(cost) : encoding.isFiller(encoding.encode(cost)));
  }

  /** Edits were taken back, which it does not follow. */
  void doubt() {
    misfits = 0;
  }

  boolean isInDoubt() {
    return fillersMoved || (isLossy() && misfits <= 0) || encoding.scale() < 1;
  }
}
