package dev.leeway.io;

import dev.leeway.Metric;
import java.util.List;

/** The points whose distances are the costs. The arrays are shared, and nobody may change them. */
public final class Points {
  private final double[][] rows;
  private final double[][] columns;
  private final Metric metric;
  private final List<String> axes;

  public Points(double[][] rows, double[][] columns, Metric metric, List<String> axes) {
    this.rows = rows;
    this.columns = columns;
    this.metric = metric;
    this.axes = List.copyOf(axes);
  }

  /** The point of each row; on a great circle, its latitude and then its longitude. */
  public double[][] rows() {
    return rows;
  }

  public double[][] columns() {
    return columns;
  }

  public Metric metric() {
    return metric;
  }

  /** The heading of each coordinate, or its number from 1 if it has none. */
  public List<String> axes() {
    return axes;
  }
}
