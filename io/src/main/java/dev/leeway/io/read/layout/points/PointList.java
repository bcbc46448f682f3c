package dev.leeway.io.read.layout.points;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Metric;
import dev.leeway.io.InputException;
import dev.leeway.io.Labels;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.layout.sheet.ListLines;
import dev.leeway.io.read.record.CellParser;
import dev.leeway.io.read.record.Convention;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The points of one file, with the place of each coordinate for messages. */
final class PointList {
  private static final Pattern DEGREES =
      Pattern.compile("([\\d.,]+) ?°? ?([NSEWnsew]?)|(-[\\d.,]+) ?°");

  final Origin origin;
  final BoundedLines side;
  final double[][] points;
  final List<String> axes;
  final boolean headed;
  final boolean geographic;
  final String noun;
  private final List<Integer> columns;
  private final List<Long> lines = new ArrayList<>();

  /** The rows of a NumPy array. */
  PointList(String source, double[][] array) {
    origin = Origin.ofText(source, ',');
    side = BoundedLines.plain(Labels.numbered(array.length));
    points = array;
    columns = IntStream.range(0, array[0].length).boxed().toList();
    axes = columns.stream().map(column -> Integer.toString(column + 1)).toList();
    headed = false;
    geographic = false;
    noun = "";
  }

  /** The lines of a table. With {@code degrees}, no mark in a number can stand for thousands. */
  PointList(Preview sheet, Coordinates at, boolean degrees, Job job, List<String> notes) {
    origin = sheet.origin();
    columns = at.columns();
    axes = at.axes();
    headed = at.headed();
    geographic = at.isGeographic();
    ListLines list = new ListLines(sheet, at.start(), at.headed(), columns, job);
    noun = list.noun();
    List<double[]> read = new ArrayList<>();
    List<byte[]> kinds = new ArrayList<>();
    CellParser parser = new CellParser();
    Convention convention = new Convention(origin);
    while (list.next()) {
      list.requireHeadings();
      Fields fields = list.fields();
      if (!at.headed()
          && !at.named()
          && origin.sheet() == null
          && fields.filled() > at.start().fields().size()) {
        throw origin.fault(
            fields.line(),
            "this point has more coordinates than the one in " + origin.line(at.start().number()));
      }
      double[] point = new double[columns.size()];
      byte[] own = new byte[point.length];
      for (int i = 0; i < point.length; i++) {
        int column = columns.get(i);
        int kind = fields.isBlank(column) ? Kind.BLANK : parser.parse(fields, column);
        point[i] =
            Kind.isPlain(kind) ? parser.value() : written(fields, i, kind, degrees || geographic);
        own[i] = (byte) kind;
        if (Kind.isPlain(kind) && convention.isNew(kind)) {
          convention.show(kind, fields.text(column), fields.line(), column);
        }
      }
      read.add(point);
      kinds.add(own);
      lines.add(fields.line());
      list.keep(9L * point.length);
    }
    if (read.isEmpty()) {
      throw origin.fault("there are headings but no points");
    }
    points = read.toArray(new double[0][]);
    if (!degrees && !geographic) {
      convention.settle(job.options().decimalMark(), notes);
      for (int p = 0; convention.changesValues() && p < points.length; p++) {
        for (int i = 0; i < columns.size(); i++) {
          points[p][i] = convention.value(kinds.get(p)[i] & 0xff, points[p][i]);
        }
      }
    }
    side = list.finish(notes);
  }

  /** A coordinate that is no plain number: degrees such as 48.1° N, or else an error. */
  private double written(Fields fields, int axis, int kind, boolean degrees) {
    int column = columns.get(axis);
    String text = fields.text(column);
    Matcher parts = DEGREES.matcher(text);
    if (degrees && parts.matches()) {
      CellParser parser = new CellParser();
      String side = parts.group(3) != null ? "" : parts.group(2).toUpperCase(Locale.ROOT);
      boolean fits = (axis == 0 ? "NS" : "EW").contains(side);
      if (fits && Kind.isPlain(parser.parse(parts.group(parts.group(3) != null ? 3 : 1)))) {
        return side.equals("S") || side.equals("W") ? -parser.value() : parser.value();
      }
    }
    String cause =
        kind == Kind.BLANK
            ? "the coordinate is missing"
            : kind == Kind.FAULT ? CellParser.cause(kind, text) : quote(text) + " is no coordinate";
    throw origin.fault(
        fields.line(), column, cause + "; give the point one, or leave out its line");
  }

  int dimensions() {
    return columns.size();
  }

  /** Refuses a point that the metric cannot measure. */
  void check(Metric metric) {
    for (int p = 0; p < points.length; p++) {
      double[] point = points[p];
      boolean zero = true;
      for (int i = 0; i < point.length; i++) {
        if (!Double.isFinite(point[i])) {
          throw fault(
              p, i, "the coordinate is " + (Double.isNaN(point[i]) ? "missing (NaN)" : "infinite"));
        }
        zero &= point[i] == 0;
      }
      if (metric == Metric.COSINE && zero) {
        throw fault(
            p, 0, "this point is a zero vector, which has no direction for the cosine distance");
      }
      if (metric == Metric.GREAT_CIRCLE && Math.abs(point[0]) > 90) {
        boolean swapped = Math.abs(point[0]) <= 360 && Math.abs(point[1]) <= 90;
        throw fault(
            p,
            0,
            "the latitude "
                + show(point[0])
                + " is not between -90 and 90"
                + (swapped ? "; are the columns of latitude and longitude swapped?" : ""));
      }
      if (metric == Metric.GREAT_CIRCLE && (point[1] < -180 || point[1] > 360)) {
        throw fault(p, 1, "the longitude " + show(point[1]) + " is not between -180 and 360");
      }
    }
  }

  private static String show(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private InputException fault(int point, int axis, String cause) {
    return lines.isEmpty()
        ? InputException.in(
            origin.name() + ", row " + (point + 1) + ", column " + (axis + 1), cause)
        : origin.fault(lines.get(point), columns.get(axis), cause);
  }
}
