package dev.leeway.io.read.numeric;

import static dev.leeway.io.read.numeric.Samples.X;
import static dev.leeway.io.read.numeric.Samples.assertRefused;
import static dev.leeway.io.read.numeric.Samples.costs;
import static dev.leeway.io.read.numeric.Samples.read;
import static dev.leeway.io.read.numeric.Samples.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFormatsTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final String MATRIX_MARKET =
      "%%MatrixMarket matrix coordinate real general|% café|2 2 3|1 1 4|1 2 5|2 2 6|";
  private static final List<String> ONE_PROBLEM =
      List.of(
          MATRIX_MARKET,
          "c café|p asn 4 3|n 1|n 2|a 1 3 4|a 1 4 5|a 2 4 6|",
          "2|4 5|NA 6|",
          "2|1 1 4|1 2 5|2 2 6|");

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void encodingsLineEndsAndSpacingMakeNoDifference(Charset encoding, boolean marked) {
    for (String text : ONE_PROBLEM) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n\n  ")) {
        String saved = (marked ? "\ufeff" : "") + text.replace("|", lineEnd);
        assertThat(costs(read(saved.getBytes(encoding))))
            .as(saved)
            .isEqualTo(new double[][] {{4, 5}, {X, 6}});
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedAcrossBlocks(String lineEnd) {
    assertRefused("300" + (lineEnd + "1 2").repeat(40_000) + "o")
        .hasMessageStartingWith("in, line 40001, column 2:");
  }

  @Test
  void everyForbiddenMarkIsCounted() {
    LabelledProblem read = read("3|NA n/a NaN|- x M|inf ∞ 0");
    assertThat(read.problem().allowedCells()).isEqualTo(1);
    assertThat(read.notes()).singleElement().asString().startsWith("8 cells are forbidden");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1 2|3 4",
        "1,2|3,4",
        "5|6|7",
        "1|2",
        "2 5 6 7 8",
        "2026|A B C|x 1 2 3",
        "2026|Week 12|1 2|3 4",
        "2|1,2|3,4",
        "c 1 2|p 3 4",
        "city,a|county,1"
      })
  void leavesOtherTablesUnread(String text) {
    Source source = source("in", text);
    assertThat(MatrixFormats.read(source, DEFAULTS)).isEmpty();
    assertThat(source.readAll()).asString(UTF_8).isEqualTo(text.replace('|', '\n'));
  }

  @Test
  void aTableNameOrOptionRulesOutOrLibrary() {
    String text = "2|4 5|6 7";
    assertThat(MatrixFormats.describe(source("a.txt", text), DEFAULTS)).isPresent();
    assertThat(MatrixFormats.describe(source("a.tsv", text), DEFAULTS)).isEmpty();
    assertThat(MatrixFormats.describe(source("a.txt", text), DEFAULTS.withSeparator(' ')))
        .isEmpty();
  }

  @Test
  void anEmptyFileHasNoFormatWhateverItsName() {
    assertThat(MatrixFormats.describe(source("a.mtx", " |"), DEFAULTS)).isEmpty();
  }

  @Test
  void anOptionIsNeverIgnored() {
    assertThatThrownBy(() -> read("in", MATRIX_MARKET, DEFAULTS.withRange("A1:A1")))
        .hasMessage("in: --range does not apply to a Matrix Market file");
  }

  @ParameterizedTest
  @CsvSource({"a.npy,numpy.save", "a.npz,.npz", "a.mtx,%%MatrixMarket", "a.asn,p asn NODES"})
  void aNameThatTheContentBeliesGetsThatFormatsAdvice(String name, String advice) {
    assertThatThrownBy(() -> read(name, "1 2|3 4", DEFAULTS)).hasMessageContaining(advice);
  }
}
