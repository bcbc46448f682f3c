package dev.leeway.io.read.record;

/** The part of some records that lies in a range. Fields keep their places. */
public final class RangeRecords implements Records {
  private final Records all;
  private final Range range;

  public RangeRecords(Records all, Range range) {
    this.all = all;
    this.range = range;
  }

  @Override
  public Origin origin() {
    return all.origin();
  }

  @Override
  public boolean next() {
    while (all.next() && fields().line() <= range.bottom()) {
      if (fields().line() >= range.top()) {
        fields().keepColumns(range.left(), range.right());
        return true;
      }
    }
    return false;
  }

  @Override
  public Fields fields() {
    return all.fields();
  }

  @Override
  public double shareRead() {
    return Double.NaN;
  }
}
