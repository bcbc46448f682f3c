package dev.leeway.io.read.record.text;

import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.text.WordCutter.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Splits lines whose columns are set apart by spaces. The first lines decide whether one space is
 * enough, and whether fields stand in straight columns, so that a hole is a blank cell.
 */
final class AlignedText {
  private static final int LONGEST_STUDIED = 1000;

  private final WordCutter cutter = new WordCutter();
  private final Fields pieces = new Fields();
  private final Style style;

  /** For each character position the column that covers it, or -1. Empty if there are none. */
  private int[] columnAt = new int[0];

  private int columns;

  AlignedText(List<String> preview) {
    List<String> data = new ArrayList<>();
    String heading = "";
    int most = 0;
    for (String line : preview) {
      most = Math.max(most, line.length() > LONGEST_STUDIED ? 0 : cutter.costs(line));
    }
    for (String line : preview) {
      if (line.length() > LONGEST_STUDIED || line.startsWith("#")) {
        continue;
      }
      if (most > 0 && cutter.costs(line) >= (most + 1) / 2 && !isNumberedHeading(line, data)) {
        data.add(line);
      } else if (data.isEmpty() && line.codePoints().anyMatch(Character::isLetterOrDigit)) {
        heading = line;
      }
    }
    style = chooseStyle(heading, data);
    List<String> withHeading = new ArrayList<>(data);
    withHeading.add(heading);
    if (!findColumns(withHeading)) {
      findColumns(data);
    }
  }

  /** As "Job 1 Job 2" or a title with a date: numbers, but no more of them than words. */
  private boolean isNumberedHeading(String line, List<String> data) {
    Fields words = cutter.cut(line, Style.WORDS);
    int firstCost = 0;
    while (firstCost < words.size() && !cutter.isCost(words, firstCost)) {
      firstCost++;
    }
    int costs = cutter.costs(line);
    int wordsAfter = words.size() - firstCost - costs;
    return data.isEmpty() && wordsAfter > 0 && wordsAfter >= costs - 1;
  }

  private Style chooseStyle(String heading, List<String> data) {
    int headingWords = cutter.cut(heading, Style.WORDS).size();
    boolean headingIsWide = cutter.cut(heading, Style.WIDE_GAPS).size() == headingWords;
    boolean wordPerHeading = true;
    boolean wide = !data.isEmpty();
    Set<String> stems = new HashSet<>();
    for (String line : data) {
      wordPerHeading &= cutter.cut(line, Style.WORDS).size() == headingWords;
      Fields cells = cutter.cut(line, Style.WIDE_GAPS);
      wide &= cells.size() > 1;
      for (int i = 0; i < cells.size() && wide; i++) {
        String[] words = cells.text(i).split(" ", -1);
        boolean endsInCost = words.length > 1 && cutter.isCost(words[words.length - 1]);
        wide = !endsInCost || !cutter.isCost(words[words.length - 2]);
        if (i == 0 && endsInCost) {
          stems.add(words[0]);
        }
      }
    }
    // "Ann 1130  820" has a cost one space from its label, while "Van 1  820" has none.
    boolean costsBesideLabels = stems.size() == data.size() && !headingIsWide;
    if (wide && !costsBesideLabels && (headingIsWide || fitsWideGaps(heading, data))) {
      return Style.WIDE_GAPS;
    }
    return wordPerHeading ? Style.WORDS : Style.LABEL_AND_WORDS;
  }

  /** False for headings that are only one space apart above numbers that are further apart. */
  private boolean fitsWideGaps(String heading, List<String> data) {
    int width = 0;
    for (String line : data) {
      width = Math.max(width, cutter.cut(line, Style.WIDE_GAPS).size());
    }
    int words = cutter.cut(heading, Style.WORDS).size();
    return cutter.cut(heading, Style.WIDE_GAPS).size() >= width - 1
        || words < width - 1
        || words > width;
  }

  /**
   * Adopts straight columns if every line puts its fields in different ones, and some has holes.
   */
  private boolean findColumns(List<String> lines) {
    BitSet covered = new BitSet();
    for (String line : lines) {
      Fields cells = cutter.cut(line, style);
      int[] places = places(cells, 0);
      for (int i = 0; i < cells.size(); i++) {
        covered.set(places[2 * i], places[2 * i + 1]);
      }
    }
    columnAt = new int[covered.length()];
    columns = 0;
    for (int at = 0; at < columnAt.length; at++) {
      columns += covered.get(at) && (at == 0 || !covered.get(at - 1)) ? 1 : 0;
      columnAt[at] = covered.get(at) ? columns - 1 : -1;
    }
    int[] uses = new int[columns];
    boolean holes = false;
    boolean straight = true;
    for (String line : lines) {
      Fields cells = cutter.cut(line, style);
      int[] found = columnsOf(cells, 0);
      straight &= found.length == cells.size();
      holes |= found.length > 0 && found.length < columns;
      for (int column : found) {
        uses[column]++;
      }
    }
    for (int count : uses) {
      straight &= count > 1;
    }
    if (!straight || !holes) {
      columnAt = new int[0];
    }
    return columnAt.length > 0;
  }

  /** Adds the fields of a line to a record that was started in the same bytes. */
  void split(byte[] line, int from, int to, Fields into) {
    if (line[from] == '#' && (to == from + 1 || line[from + 1] == ' ') && columnAt.length == 0) {
      into.add(from, to);
      return;
    }
    if (columnAt.length == 0) {
      cutter.cut(line, from, to, style, into);
      return;
    }
    pieces.startIn(line, 0, false);
    cutter.cut(line, from, to, style, pieces);
    int[] found = columnsOf(pieces, from);
    for (int i = 0; i < pieces.size(); i++) {
      while (found.length > 0 && into.size() < found[i]) {
        into.add(from, from);
      }
      into.add(pieces.from(i), pieces.to(i));
    }
    while (found.length > 0 && into.size() < columns) {
      into.add(from, from);
    }
  }

  /** The column of each field, or nothing if the line does not keep to the columns. */
  private int[] columnsOf(Fields cells, int lineStart) {
    int[] places = places(cells, lineStart);
    int[] found = new int[cells.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = -1;
      for (int at = places[2 * i]; at < Math.min(places[2 * i + 1], columnAt.length); at++) {
        if (columnAt[at] >= 0 && found[i] >= 0 && columnAt[at] != found[i]) {
          return new int[0];
        }
        found[i] = Math.max(found[i], columnAt[at]);
      }
      if (found[i] < 0 || (i > 0 && found[i] == found[i - 1])) {
        return new int[0];
      }
    }
    return found;
  }

  /** Where each field starts and ends, in characters from the start of the line. */
  private static int[] places(Fields cells, int lineStart) {
    int[] places = new int[2 * cells.size()];
    int at = lineStart;
    int characters = 0;
    for (int i = 0; i < places.length; i++) {
      for (int end = i % 2 == 0 ? cells.from(i / 2) : cells.to(i / 2); at < end; at++) {
        characters += (cells.bytes()[at] & 0xc0) == 0x80 ? 0 : 1;
      }
      places[i] = characters;
    }
    return places;
  }
}
