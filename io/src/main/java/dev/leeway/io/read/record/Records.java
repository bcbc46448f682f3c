package dev.leeway.io.read.record;

/** A cursor over the lines of a text table or the rows of a sheet. */
public interface Records {
  Origin origin();

  /** Moves to the next record; false at the end. Empty records may be passed over. */
  boolean next();

  /** The current record, valid until the next move. */
  Fields fields();

  /** The share of the input that has been read, or NaN if its size is unknown. */
  double shareRead();
}
