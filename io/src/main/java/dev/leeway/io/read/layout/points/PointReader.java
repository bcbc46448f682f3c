package dev.leeway.io.read.layout.points;

import dev.leeway.Metric;
import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Nouns;
import dev.leeway.io.Points;
import dev.leeway.io.Reading;
import dev.leeway.io.read.capacity.BoundedLines;
import dev.leeway.io.read.capacity.Unlisted;
import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.layout.sheet.Job;
import dev.leeway.io.read.numeric.MatrixFormats;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.record.Advice;
import dev.leeway.io.read.record.HeadingList;
import dev.leeway.io.read.record.HeadingWords;
import dev.leeway.io.read.record.Origin;
import dev.leeway.io.read.record.Preview;
import dev.leeway.io.read.record.Range;
import dev.leeway.io.read.record.Skips;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads two files of points as the rows and the columns of a problem that stores no costs. */
public final class PointReader {
  private static final String NEED = "points are a table or a NumPy array";

  private final Job job;
  private final ReadOptions options;
  private final @Nullable HeadingList given;

  private record Found(Preview sheet, Coordinates at) {}

  private PointReader(Job job) {
    this.job = job;
    options = job.options();
    String named = options.coordinates();
    given = named == null ? null : new HeadingList("--coordinates", named);
  }

  public static LabelledProblem read(Source rows, Source columns, Job job) {
    PointReader reader = new PointReader(job);
    PointList from = reader.list(rows, null);
    return reader.join(from, reader.list(columns, from.origin));
  }

  /**
   * {@code input} is null for the input itself, to which alone the sheet, range and places apply.
   */
  private PointList list(Source source, @Nullable Origin input) {
    Optional<double[][]> array = MatrixFormats.readArray(source, options);
    if (array.isPresent()) {
      return new PointList(source.name(), array.get());
    }
    List<String> notes = new ArrayList<>();
    // Bare numbers may look like an OR-Library file, which --labels rules out.
    ReadOptions own =
        (input == null ? options : options.forCompanion()).withLabels(LabelSides.BOTH);
    try (TableFile file = TableFile.besideAs(source, own, NEED, notes)) {
      Found found = onlyList(source, file, input);
      PointList list =
          new PointList(found.sheet, found.at, options.metric() == Metric.GREAT_CIRCLE, job, notes);
      notes.forEach(note -> job.notes().add(list.origin.name() + ": " + note));
      return list;
    }
  }

  private Found onlyList(Source source, TableFile file, @Nullable Origin input) {
    String cells = input == null ? options.range() : null;
    Skips places = input == null ? job.skips() : new Skips(List.of());
    List<Preview> sheets = new ArrayList<>();
    file.forEachSheet(
        records ->
            sheets.add(new Preview(records, cells == null ? null : Range.parse(cells), places)));
    if (sheets.size() > 1 && input != null) {
      sheets.removeIf(sheet -> sheet.origin().name().equals(input.name()));
    }
    List<Found> found = new ArrayList<>();
    for (Preview sheet : sheets) {
      Coordinates at = Coordinates.find(sheet, given, input == null, job);
      if (at != null) {
        found.add(new Found(sheet, at));
      }
    }
    if (found.stream().anyMatch(list -> list.at.named())) {
      found.removeIf(list -> !list.at.named());
    }
    if (found.isEmpty()) {
      throw given != null
          ? given.failure(sheets.get(0))
          : InputException.in(
              source.name(),
              "there are no points: no headings such as Lat and Lon or X and Y, and no columns of numbers");
    }
    if (found.size() > 1) {
      String choices =
          found.stream()
              .map(list -> "--sheet " + Advice.quoted(String.valueOf(list.sheet.origin().sheet())))
              .collect(Collectors.joining(" or "));
      throw InputException.in(
          source.name(),
          "several sheets hold points; "
              + (input == null ? "give " + choices : "save the right one as a file of its own"));
    }
    return found.get(0);
  }

  private LabelledProblem join(PointList from, PointList to) {
    if (from.dimensions() != to.dimensions()) {
      throw to.origin.fault(
          "its points have %s, but those of %s have %s"
              .formatted(describe(to), from.origin.name(), describe(from)));
    }
    Metric metric = metric(from, to);
    from.check(metric);
    to.check(metric);
    double[][] aligned = alignedWith(from, to);
    BoundedLines rows = job.capacities().rows().of(from.side, Unlisted.REFUSED);
    BoundedLines columns = job.capacities().columns().of(to.side, Unlisted.REFUSED);
    Problem problem;
    try {
      problem = Problem.between(options.objective(), from.points, aligned, metric);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          from.origin.name() + " and " + to.origin.name() + ": " + e.getMessage(), e);
    }
    Reading reading =
        Reading.of("points in " + describe(from), new Nouns(from.noun, to.noun, ""), problem)
            .and("costs are " + describe(metric))
            .withPoints(new Points(from.points, aligned, metric, from.axes));
    return job.finish(from.origin, problem, rows, columns, reading);
  }

  private Metric metric(PointList from, PointList to) {
    Metric chosen = options.metric();
    if (chosen == null && from.geographic != to.geographic) {
      PointList other = from.geographic ? to : from;
      throw other.origin.fault(
          "only the other file has latitudes and longitudes; if these are too, in that order, give --metric great-circle");
    }
    if (chosen != Metric.GREAT_CIRCLE) {
      return chosen != null ? chosen : from.geographic ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    }
    for (PointList list : List.of(from, to)) {
      if (list.dimensions() != 2) {
        throw list.origin.fault(
            "a great circle needs a latitude and a longitude, but the points have "
                + describe(list));
      }
      if (given == null && HeadingWords.of(list.axes.get(0)).contains("x")) {
        throw list.origin.fault(
            "on a map, x is usually the longitude; name the latitude first, as in --coordinates "
                + Advice.headings(List.of(list.axes.get(1), list.axes.get(0))));
      }
    }
    return chosen;
  }

  /**
   * The second file's points, with coordinates in the first file's order if it has the same
   * headings.
   */
  private static double[][] alignedWith(PointList from, PointList to) {
    List<String> ours = from.axes.stream().map(LabelFinder::fold).toList();
    List<String> theirs = to.axes.stream().map(LabelFinder::fold).toList();
    boolean reordered =
        from.headed
            && to.headed
            && !ours.equals(theirs)
            && new HashSet<>(ours).size() == ours.size()
            && new HashSet<>(theirs).containsAll(ours);
    if (reordered) {
      int[] source = ours.stream().mapToInt(theirs::indexOf).toArray();
      for (double[] point : to.points) {
        double[] written = point.clone();
        Arrays.setAll(point, i -> written[source[i]]);
      }
    }
    return to.points;
  }

  private static String describe(PointList list) {
    String axes =
        list.axes.stream().limit(4).map(InputException::quote).collect(Collectors.joining(", "));
    return Problems.count(list.dimensions(), "dimension")
        + (list.headed ? " (" + axes + (list.dimensions() > 4 ? ", ...)" : ")") : "");
  }

  private static String describe(Metric metric) {
    return switch (metric) {
      case EUCLIDEAN -> "Euclidean distances";
      case SQUARED -> "squared Euclidean distances";
      case MANHATTAN -> "Manhattan distances";
      case COSINE -> "cosine distances";
      case GREAT_CIRCLE -> "great-circle kilometres";
    };
  }
}
