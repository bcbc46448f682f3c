package dev.leeway.spark;

import static dev.leeway.spark.LocalSpark.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.spark.GroupPairs.Gathered;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupPairsTest {
  @Test
  void everyCostLandsInTheCellOfItsIds() throws BadGroupException {
    List<Row> lines = new ArrayList<>();
    for (int cell = 0; cell < 600; cell++) {
      lines.add(line("g", cell / 30 * 7, cell % 30 - 5L, cell % 4 == 0 ? null : cell));
    }
    lines.addAll(List.copyOf(lines.subList(0, 100)));
    Collections.shuffle(lines, new Random(5));
    Gathered gathered = gather(lines);
    for (int cell = 0; cell < 600; cell++) {
      assertThat(gathered.rows().get(cell / 30)).isEqualTo(cell / 30 * 7);
      assertThat(gathered.columns().get(cell % 30)).isEqualTo(cell % 30 - 5L);
      assertThat(gathered.problem().cost(cell / 30, cell % 30))
          .isEqualTo(cell % 4 == 0 ? Double.POSITIVE_INFINITY : cell);
    }
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(strings = {"NA", "n/a", "NaN", " - ", "x", "M", "inf", "∞"})
  void marksForbidAPair(String mark) throws BadGroupException {
    assertThat(single(mark).isAllowed(0, 0)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "11o0, not a number",
    "'1,5', not a number",
    "1d, not a number",
    "1e999, beyond the range",
    "-inf, wrong infinity"
  })
  void otherTextIsAnErrorWithItsPair(String text, String cause) {
    assertThatThrownBy(() -> single(text))
        .hasMessageStartingWith("row \"a\", column \"x\": ")
        .hasMessageContaining(cause);
  }

  @Test
  void whenMaximizingTheInfinitiesSwap() throws BadGroupException {
    Costs gains = new Costs(Objective.MAXIMIZE);
    assertThat(gains.read("-inf")).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(gains.read(Float.NaN)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(() -> gains.read(Double.POSITIVE_INFINITY))
        .hasMessageContaining("maximizing");
  }

  @Test
  void onlyLostDigitsCountAsAnError() throws BadGroupException {
    Costs costs = new Costs(Objective.MINIMIZE);
    for (Object whole : List.of("0.100000000000000000", 1_000_000_000_000_000_000L, "1e300", 0)) {
      costs.read(whole);
    }
    assertThat(costs.error()).isZero();
    assertThat(single((1L << 53) + 1).solve().errorBound()).isGreaterThanOrEqualTo(1);
    assertThat(single("1.00000000000000000001").withDecimalCosts().solve().isExact()).isFalse();
  }

  @Test
  void aCostAndAForbiddenMarkForOnePairConflict() {
    assertThatThrownBy(() -> gather(List.of(line("g", "a", "x", 1), line("g", "a", "x", null))))
        .hasMessageContaining("different costs");
  }

  @Test
  void theSameFaultIsReportedInAnyOrder() {
    Row first = line("g", "a", "x", "one");
    Row second = line("g", "b", "x", "two");
    assertThatThrownBy(() -> gather(List.of(first, second))).hasMessageContaining("one");
    assertThatThrownBy(() -> gather(List.of(second, first))).hasMessageContaining("one");
  }

  @Test
  void aGroupBeyondTheHeapIsRefusedWhileItIsRead() {
    Stream<Row> endless = Stream.iterate(0, i -> i + 1).map(i -> line("g", i, 0, 1));
    assertThatThrownBy(
            () -> GroupPairs.gather(endless.iterator(), SparkOptions.defaults(), 2 << 20))
        .isInstanceOf(BadGroupException.class)
        .hasMessageContainingAll("2 MB", "spark.executor.memory");
  }

  @Test
  void aFullHeapFailsTheGroupAndNotTheTask() {
    Stream<Row> exhausting =
        Stream.generate(
            () -> {
              throw new OutOfMemoryError();
            });
    GroupSolver solver =
        new GroupSolver(SparkOptions.defaults(), new ResultLines(false, false, false), true);
    assertThat(solver.call(line("g"), exhausting.iterator()).next().mkString(","))
        .startsWith("g,error,the executor ran out of memory");
  }

  private static Problem single(Object cost) throws BadGroupException {
    return gather(List.of(line("g", "a", "x", cost))).problem();
  }

  private static Gathered gather(List<Row> lines) throws BadGroupException {
    return GroupPairs.gather(lines.iterator(), SparkOptions.defaults(), Long.MAX_VALUE);
  }
}
