package dev.leeway.io.read.layout.pairs;

import static dev.leeway.io.InputException.quote;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelFinder;
import dev.leeway.io.Labels;
import dev.leeway.io.Nouns;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a list keeps the parts of a pair.
 *
 * @param group the column of the group, or -1
 * @param headings all the list's headings, blank ones included
 */
public record PairColumns(int row, int column, int cost, int group, List<String> headings) {
  private static final int MOST_HEADINGS = 1000;

  /** Looks through the first records for the line of headings. */
  public static final class Search {
    private final List<String> wanted = new ArrayList<>();
    private final boolean required;
    private List<String> nearest = List.of();
    private String nearestPlace = "";
    private int nearestScore = -1;

    /** A search for the given headings, or else the standard ones, which may well be absent. */
    public Search(@Nullable PairHeadings given, @Nullable String group) {
      PairHeadings names = given != null ? given : PairHeadings.STANDARD;
      wanted.addAll(List.of(names.row(), names.column(), names.cost()));
      if (group != null) {
        wanted.add(group);
      }
      required = given != null || group != null;
    }

    public boolean isRequired() {
      return required;
    }

    /** The columns, if this record holds all the headings. */
    public @Nullable PairColumns match(Origin origin, Fields fields) {
      if (fields.size() > MOST_HEADINGS || (!required && !mayHoldCost(fields))) {
        return null;
      }
      List<String> headings = new ArrayList<>();
      List<String> folded = new ArrayList<>();
      for (int i = 0; i < fields.size(); i++) {
        headings.add(fields.text(i));
        folded.add(LabelFinder.fold(fields.text(i)));
      }
      int found = 0;
      for (String name : wanted) {
        found += folded.contains(LabelFinder.fold(name)) ? 1 : 0;
      }
      String place = origin.name() + ", " + origin.line(fields.line());
      if (found == wanted.size()) {
        return resolve(headings, place);
      }
      int score = 4 * found + Math.min(3, fields.filled());
      if (score > nearestScore && fields.filled() > 0) {
        nearestScore = score;
        nearest = headings;
        nearestPlace = place;
      }
      return null;
    }

    private static boolean mayHoldCost(Fields fields) {
      for (int i = 0; i < fields.size(); i++) {
        if (!fields.isBlank(i) && (fields.bytes()[fields.from(i)] | 0x20) == 'c') {
          return true;
        }
      }
      return false;
    }

    private PairColumns resolve(List<String> headings, String place) {
      LabelFinder finder = new LabelFinder(Labels.ofDistinct(headings), "heading");
      List<Integer> found = new ArrayList<>();
      for (String name : wanted) {
        int column;
        try {
          column = finder.indexOf(name);
        } catch (InputException e) {
          throw new InputException(place + ": " + e.getMessage(), e);
        }
        String heading = headings.get(column);
        if (headings.indexOf(heading) != headings.lastIndexOf(heading)) {
          throw InputException.in(place, "the heading " + quote(heading) + " stands twice");
        }
        if (found.contains(column)) {
          throw InputException.in(place, "the column " + quote(heading) + " is given two roles");
        }
        found.add(column);
      }
      int group = found.size() > 3 ? found.get(3) : -1;
      return new PairColumns(found.get(0), found.get(1), found.get(2), group, headings);
    }

    /** The error for headings that were not found, which suggests the nearest. */
    public InputException failure(String source) {
      List<String> names = new ArrayList<>(nearest);
      names.removeIf(String::isEmpty);
      LabelFinder finder = new LabelFinder(Labels.ofDistinct(names), "heading");
      for (String name : names.isEmpty() ? List.<String>of() : wanted) {
        try {
          finder.indexOf(name);
        } catch (InputException e) {
          List<String> shown = names.stream().limit(12).map(InputException::quote).toList();
          boolean isGroup = wanted.size() > 3 && name.equals(wanted.get(3));
          String option =
              isGroup
                  ? "--group-by takes one of them"
                  : "--pairs names those of the row, the column and the cost";
          return new InputException(
              "%s: %s The headings are %s; %s"
                  .formatted(nearestPlace, e.getMessage(), String.join(", ", shown), option),
              e);
        }
      }
      return InputException.in(source, "there is no line with the headings of a list of pairs");
    }
  }

  /** The list's own words for a row, a column and a cost. */
  Nouns nouns() {
    return new Nouns(own(row, "row"), own(column, "column"), own(cost, "cost"));
  }

  private String own(int field, String standard) {
    return headings.get(field).equalsIgnoreCase(standard) ? "" : headings.get(field);
  }

  /** The number of fields up to the last heading. */
  int width() {
    int width = headings.size();
    while (width > 0 && headings.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The headings of the columns that are not read. */
  List<String> unused() {
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      if (i != row && i != column && i != cost && i != group && !headings.get(i).isEmpty()) {
        unused.add(quote(headings.get(i)));
      }
    }
    return unused;
  }
}
