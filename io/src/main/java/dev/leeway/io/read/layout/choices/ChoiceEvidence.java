package dev.leeway.io.read.layout.choices;

import dev.leeway.io.read.record.CellValues;
import dev.leeway.io.read.record.Kind;
import dev.leeway.io.read.record.TextLine;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the cells under the headings say about being choices. */
final class ChoiceEvidence {
  private final Set<Double> different = new HashSet<>();
  private int lines;
  private int repeating;
  private int numbers;
  private int fractions;
  private int costs;
  private int names;

  ChoiceEvidence(List<TextLine> body, List<Integer> columns, CellValues values) {
    for (TextLine line : body) {
      Set<Double> own = new HashSet<>();
      boolean repeats = false;
      for (int column : columns) {
        if (line.isNumber(column)) {
          double value = line.value(column);
          numbers++;
          fractions += value != Math.rint(value) ? 1 : 0;
          repeats |= value > 0 && !own.add(value);
        } else if (line.isText(column)) {
          boolean cost = values.parse(line.fields(), column, line.text(column)) != Kind.TEXT;
          costs += cost ? 1 : 0;
          names += cost ? 0 : 1;
        }
      }
      different.addAll(own);
      lines += own.isEmpty() ? 0 : 1;
      repeating += repeats ? 1 : 0;
    }
  }

  /** As ranks are: then the line that looked like headings is one of a matrix. */
  boolean areCosts() {
    return costs > names;
  }

  boolean areNumbers() {
    return numbers > 0 && numbers >= names;
  }

  boolean couldName() {
    return fractions == 0 && 2 * repeating <= lines;
  }

  boolean recur() {
    return 3 * different.size() <= 2 * numbers;
  }

  /** As the numbers of projects are, with few gaps. */
  boolean areClose() {
    return !different.isEmpty() && largest() - Collections.min(different) < 2.0 * different.size();
  }

  boolean areSmall() {
    return largest() <= 3.0 * numbers;
  }

  double largest() {
    return different.isEmpty() ? 0 : Collections.max(different);
  }
}
