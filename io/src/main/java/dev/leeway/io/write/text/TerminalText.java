package dev.leeway.io.write.text;

import dev.leeway.io.result.Result;
import dev.leeway.io.write.outline.Outline;
import dev.leeway.io.write.outline.Passage;
import dev.leeway.io.write.wording.DisplayWidth;
import dev.leeway.io.write.wording.Visible;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a result out for a fixed-width screen. */
public final class TerminalText {
  private static final Outline.Length LENGTH = new Outline.Length(100, 10, 10);
  private static final int WIDTH = 100;
  private static final int WIDEST_LABEL = 40;
  private static final int NARROWEST_PROSE = 30;
  private static final String GAP = "  ";

  private final StringBuilder text = new StringBuilder();

  private TerminalText() {}

  /** What the reader guessed or skipped is left to the notes on standard error. */
  public static String of(@Nullable String group, Result result) {
    TerminalText screen = new TerminalText();
    if (group != null) {
      screen.text.append("== Group ").append(Visible.text(group)).append(" ==\n");
    }
    boolean afterTable = false;
    for (Passage passage : Outline.of(result, LENGTH, false)) {
      if (passage instanceof Passage.Headline headline) {
        screen.text.append(headline.text()).append('\n');
      } else if (passage instanceof Passage.Heading heading) {
        screen.text.append('\n').append(heading.text()).append('\n');
      } else if (passage instanceof Passage.Paragraph paragraph) {
        screen.text.append(afterTable ? "\n" : "");
        screen.wrap(paragraph.text(), 0);
      } else if (passage instanceof Passage.Footnote footnote) {
        screen.text.append('\n').append(footnote.text()).append('\n');
      } else if (passage instanceof Passage.Table table) {
        screen.table(table);
      }
      afterTable = passage instanceof Passage.Table;
    }
    return screen.text.append(group == null ? "" : "\n").toString();
  }

  /** Continues a line that has reached {@code indent}, and breaks it at spaces. */
  private void wrap(String prose, int indent) {
    int room = Math.max(NARROWEST_PROSE, WIDTH - indent);
    int used = 0;
    for (String word : unbreakables(prose)) {
      int width = DisplayWidth.of(word);
      if (used > 0 && used + 1 + width > room) {
        text.append('\n').append(" ".repeat(indent));
        used = 0;
      } else if (used > 0) {
        text.append(' ');
        used++;
      }
      text.append(word);
      used += width;
    }
    endLine();
  }

  /** The words, with each option joined to what follows so that it can be copied from one line. */
  private static List<String> unbreakables(String prose) {
    List<String> words = new ArrayList<>();
    boolean afterOption = false;
    for (String word : prose.split(" ", -1)) {
      words.add(afterOption ? words.remove(words.size() - 1) + " " + word : word);
      afterOption = word.startsWith("--") || word.equals("-o");
    }
    return words;
  }

  private void table(Passage.Table table) {
    List<Passage.Column> columns = table.columns();
    List<List<String>> lines = entries(table);
    int[] widths = new int[columns.size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], DisplayWidth.of(line.get(column)));
      }
    }
    // A matrix, known by its blank corner, goes on in further panels where it is too wide.
    boolean matrix = columns.get(0).heading().isEmpty();
    for (int from = 1; from < widths.length; ) {
      int to = matrix ? endOfPanel(widths, from) : widths.length;
      text.append(matrix ? "\n" : "");
      for (List<String> line : lines) {
        line(columns, widths, line, from, to);
      }
      from = to;
    }
  }

  /** The headings and the lines, with very long labels shortened and numbers padded. */
  private static List<List<String>> entries(Passage.Table table) {
    List<String> headings = new ArrayList<>();
    for (Passage.Column column : table.columns()) {
      headings.add(DisplayWidth.shorten(column.heading(), WIDEST_LABEL));
    }
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    for (List<String> line : table.lines()) {
      List<String> shortened = new ArrayList<>(line);
      for (int column = 0; column < line.size(); column++) {
        if (table.columns().get(column).style() == Passage.Style.LABEL) {
          shortened.set(column, DisplayWidth.shorten(line.get(column), WIDEST_LABEL));
        }
      }
      lines.add(shortened);
    }
    for (int column = 0; column < headings.size(); column++) {
      if (table.columns().get(column).style() == Passage.Style.NUMBER) {
        alignPoints(lines.subList(1, lines.size()), column);
      }
    }
    return lines;
  }

  /** Pads short fractions, so that numbers set to the right line up at their decimal points. */
  private static void alignPoints(List<List<String>> lines, int column) {
    int longest = 0;
    for (List<String> line : lines) {
      longest = Math.max(longest, fractionLength(line.get(column)));
    }
    for (List<String> line : lines) {
      String entry = line.get(column);
      line.set(column, entry + " ".repeat(longest - fractionLength(entry)));
    }
  }

  private static int fractionLength(String number) {
    int start = number.length();
    while (start > 0 && Character.isDigit(number.charAt(start - 1))) {
      start--;
    }
    boolean fraction =
        start > 1 && number.charAt(start - 1) == '.' && number.charAt(start - 2) != '.';
    return fraction ? number.length() - start + 1 : 0;
  }

  private static int endOfPanel(int[] widths, int from) {
    int used = 2 * GAP.length() + widths[0] + widths[from];
    int to = from + 1;
    while (to < widths.length && used + GAP.length() + widths[to] <= WIDTH) {
      used += GAP.length() + widths[to++];
    }
    return to;
  }

  /** Writes the first column of a line and the columns in the given range. */
  private void line(
      List<Passage.Column> columns, int[] widths, List<String> line, int from, int to) {
    int indent = 0;
    for (int column = 0; column < to; column = Math.max(from, column + 1)) {
      String entry = line.get(column);
      Passage.Style style = columns.get(column).style();
      if (style == Passage.Style.BAR) {
        continue;
      }
      text.append(GAP);
      indent += GAP.length();
      if (style == Passage.Style.PROSE) {
        wrap(entry, indent);
        return;
      }
      String padding = " ".repeat(widths[column] - DisplayWidth.of(entry));
      boolean right = style == Passage.Style.NUMBER;
      text.append(right ? padding : entry).append(right ? entry : padding);
      indent += widths[column];
    }
    endLine();
  }

  private void endLine() {
    while (!text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
      text.setLength(text.length() - 1);
    }
    text.append('\n');
  }
}
