package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.Problem;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** Reads text from memory and shows what was read. */
final class Readings {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Readings() {}

  static Source source(String text) {
    return Source.of("costs", text.getBytes(UTF_8));
  }

  static LabelledProblem read(String text) {
    return Inputs.read(source(text), DEFAULTS);
  }

  static LabelledProblem read(byte[] bytes, ReadOptions options) {
    return Inputs.read(Source.of("costs", bytes), options);
  }

  /** The column labels, then a line for each row, with x for a forbidden cell. */
  static String show(LabelledProblem read) {
    Problem problem = read.problem();
    StringJoiner headings = new StringJoiner(" | ");
    for (int column = 0; column < problem.columns(); column++) {
      headings.add(read.columns().get(column));
    }
    StringBuilder text = new StringBuilder(headings.toString());
    for (int row = 0; row < problem.rows(); row++) {
      text.append('\n').append(read.rows().get(row).replace("\n", "\\n")).append(':');
      for (int column = 0; column < problem.columns(); column++) {
        text.append(' ').append(show(problem.cost(row, column)));
      }
    }
    return text.toString();
  }

  static String show(double cost) {
    return Double.isInfinite(cost)
        ? "x"
        : BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
  }
}
