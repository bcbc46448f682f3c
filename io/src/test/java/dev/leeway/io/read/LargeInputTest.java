package dev.leeway.io.read;

import static dev.leeway.io.read.Readings.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.SmallHeap;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeInputTest {
  /** An input that starts with one text and never ends. */
  private record Excess(String start, LongFunction<String> part, String refusal) {}

  private static final String PAIRS = "g,row,column,cost\n";
  private static final String WIDE_ROW = "1,".repeat(20_000) + "1\n";
  private static final List<Excess> CASES =
      List.of(
          new Excess("1,2\n", i -> "7".repeat(1000), "line 2: the line is beyond the limit"),
          new Excess("1,2\n", i -> ",".repeat(1000), "line 2: the line is beyond the limit"),
          new Excess("1,2\n\"", i -> "text\n".repeat(1000), "never closed"),
          new Excess(
              "", i -> WIDE_ROW, "a table of 20,001 columns and about 20,001 rows needs about"),
          new Excess("", i -> "1,2\n".repeat(1000), "needs about"),
          new Excess("", i -> "a".repeat(100_000) + ",2\n", "needs about"),
          new Excess(PAIRS, i -> "1,a,b,1\n".repeat(1000), "pairs needs about"),
          new Excess(PAIRS, i -> "1," + i + "a".repeat(10_000) + ",b,1\n", "pairs needs about"),
          new Excess("1,2\n", i -> "\n".repeat(1000), "lines are empty"),
          new Excess("1,2\n", i -> ",,,\n".repeat(1000), "lines are empty"));

  @Test
  void aLargeTableIsReadAlikeWithAndWithoutIntricateQuotes() {
    Random random = new Random(5);
    double[][] costs = new double[150][300];
    StringBuilder plain = new StringBuilder();
    for (int row = 0; row < costs.length; row++) {
      plain.append("r").append(row);
      for (int column = 0; column < costs[row].length; column++) {
        double[] forms = {
          random.nextInt(9999),
          random.nextInt(9999) / -100.0 + 1,
          random.nextGaussian(),
          Double.POSITIVE_INFINITY
        };
        costs[row][column] = forms[random.nextInt(row % 2 == 0 ? 3 : 4)];
        plain.append(',').append(costs[row][column]);
      }
      plain.append('\n');
    }
    String quoted = plain.toString().replaceAll("(?m)^r(\\d+)", "\"r\"\"$1\"");
    for (String text : List.of(plain.toString(), quoted, plain.toString().replace(',', ' '))) {
      LabelledProblem read = Readings.read(text);
      double[][] found = new double[read.problem().rows()][read.problem().columns()];
      for (int row = 0; row < found.length; row++) {
        for (int column = 0; column < found[row].length; column++) {
          found[row][column] = read.problem().cost(row, column);
        }
      }
      assertThat(found).isDeepEqualTo(costs);
    }
  }

  @Test
  void longLinesKeepTheirLabelsAndTheirEvidenceForTheDecimalMark() {
    StringBuilder indented = new StringBuilder();
    for (int row = 0; row < 60; row++) {
      indented.append(";;00").append(row).append(";17".repeat(100)).append('\n');
    }
    LabelledProblem labelled =
        Inputs.read(Readings.source(indented.toString()), DEFAULTS.withLabels(LabelSides.ROWS));
    assertThat(labelled.rows().get(59)).isEqualTo("0059");

    String rest = ";17".repeat(100) + ";0,5\n";
    String table = "Ann;1;1.250" + rest + "Bob;1;2,5" + rest;
    assertThat(Readings.show(Inputs.read(Readings.source(table), DEFAULTS.withRange("B1:C2"))))
        .endsWith("Ann: 1 1250\nBob: 1 2.5");
  }

  @Test
  void excessIsRefusedInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
    SmallHeap.assertPrints(getClass(), CASES.stream().map(Excess::refusal).toList(), folder);
  }

  public static void main(String[] arguments) {
    for (Excess excess : CASES) {
      try (Source source = Source.of("in", endless(excess))) {
        System.out.println(Inputs.read(source, DEFAULTS).notes());
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static InputStream endless(Excess excess) {
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          private long parts;

          @Override
          public boolean hasMoreElements() {
            return true;
          }

          @Override
          public InputStream nextElement() {
            String text = parts++ == 0 ? excess.start() : excess.part().apply(parts);
            return new ByteArrayInputStream(text.getBytes(UTF_8));
          }
        }) {
      @Override
      public void close() {
        // Closing a sequence would walk through all its endless parts.
      }
    };
  }
}
