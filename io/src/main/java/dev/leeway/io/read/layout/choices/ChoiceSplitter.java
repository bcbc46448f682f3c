package dev.leeway.io.read.layout.choices;

import dev.leeway.io.read.record.Fields;
import dev.leeway.io.read.record.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The choices of one line in their order, from a field each or from one field that lists them. */
final class ChoiceSplitter {
  /** In the order of trial: a name may well hold a comma, and hardly a semicolon. */
  private static final List<String> SEPARATORS = List.of(";", "|", "\n", ">", ",");

  private static final Pattern NUMBERS = Pattern.compile("\\d+( +\\d+)*");
  private static final Pattern NUMBERING = Pattern.compile("^\\d{1,3}[.)] +");

  /** A choice, and the field that holds it. */
  record Choice(String name, int field) {}

  private final List<Integer> columns;
  private final boolean runsOn;
  private final @Nullable Pattern separator;

  /** With {@code runsOn}, the one column is the last and its list may go on in further fields. */
  ChoiceSplitter(List<Integer> columns, boolean runsOn, List<TextLine> sample) {
    this.columns = columns;
    this.runsOn = runsOn;
    separator =
        columns.size() == 1
            ? separatorOf(sample.stream().map(line -> line.text(columns.get(0))).toList())
            : null;
  }

  private static Pattern separatorOf(List<String> cells) {
    for (String candidate : SEPARATORS) {
      if (cells.stream().anyMatch(cell -> cell.contains(candidate))) {
        return Pattern.compile(Pattern.quote(candidate));
      }
    }
    boolean numbers =
        cells.stream().allMatch(cell -> cell.isEmpty() || NUMBERS.matcher(cell).matches());
    return Pattern.compile(numbers ? "[ ;,]+" : "[;,]");
  }

  /** One entry for each rank; its name is empty where none was given. */
  List<Choice> split(Fields fields) {
    List<Choice> choices = new ArrayList<>();
    if (separator == null) {
      columns.forEach(column -> choices.add(new Choice(fields.text(column), column)));
      return choices;
    }
    int first = columns.get(0);
    for (int field = first; field == first || (runsOn && field < fields.size()); field++) {
      String text = fields.text(field);
      boolean bracketed = text.startsWith("[") && text.endsWith("]");
      for (String part :
          separator.split(bracketed ? text.substring(1, text.length() - 1) : text, -1)) {
        String name = NUMBERING.matcher(part.strip()).replaceFirst("");
        choices.add(new Choice(bracketed ? name.replaceAll("^['\"]|['\"]$", "") : name, field));
      }
    }
    return choices;
  }
}
