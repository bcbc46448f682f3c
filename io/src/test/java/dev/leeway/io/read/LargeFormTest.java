package dev.leeway.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.Problem;
import dev.leeway.io.SmallHeap;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms of 100,000 lines, in a Java with 256 MB of heap. */
class LargeFormTest {
  private static final int LINES = 100_000;
  private static final String[] WORDS = {"Yes", "Maybe", "No"};

  @Test
  void choicesWordsAndRanksFit(@TempDir Path folder) throws Exception {
    SmallHeap.assertPrints(
        getClass(),
        List.of("100000 x 500: 1000000", "100000 x 20: 1333333", "100000 x 20: 2000000"),
        folder);
  }

  public static void main(String[] arguments) {
    print(
        10,
        column -> "Choice " + (column + 1),
        (row, column) -> "Project number " + (row + 7 * column) % 500);
    print(
        20,
        column -> "Shifts [Shift " + column + "]",
        (row, column) -> WORDS[(row * 20 + column + 2) % 3]);
    print(
        20,
        column -> "Rank [Topic " + column + "]",
        (row, column) -> (4 + (row + column) % 20) + "th choice");
  }

  private interface Cell {
    String at(int row, int column);
  }

  private static void print(int columns, IntFunction<String> heading, Cell cell) {
    Iterator<String> lines =
        IntStream.range(-1, LINES)
            .mapToObj(
                row ->
                    (row < 0
                            ? "Timestamp,Email,Name,"
                            : "2024-03-04 16:36:05,s" + row + "@example.org,Student " + row + ",")
                        + IntStream.range(0, columns)
                            .mapToObj(
                                column -> row < 0 ? heading.apply(column) : cell.at(row, column))
                            .collect(Collectors.joining(","))
                        + (row < 0
                            ? ",Comments\n"
                            : ",\"" + "I would be glad, thanks. ".repeat(8) + row + "\"\n"))
            .iterator();
    InputStream text =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return lines.hasNext();
              }

              @Override
              public InputStream nextElement() {
                return new ByteArrayInputStream(lines.next().getBytes(UTF_8));
              }
            });
    ReadOptions options = Readings.DEFAULTS.withValues(List.of("Yes=1", "Maybe=2", "No=x"));
    Problem problem = Inputs.read(Source.of("form.csv", text), options).problem();
    System.out.println(problem.rows() + " x " + problem.columns() + ": " + problem.allowedCells());
  }
}
