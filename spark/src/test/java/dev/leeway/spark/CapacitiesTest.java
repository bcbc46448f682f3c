package dev.leeway.spark;

import static dev.leeway.spark.LocalSpark.line;
import static dev.leeway.spark.LocalSpark.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.leeway.Capacity;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class CapacitiesTest {
  private static final String SCHEMA =
      "group string, row string, column string, cost double, supply int, seats string";
  private static final SparkOptions DEFAULTS = SparkOptions.defaults();

  @Test
  void dantzigsTransportationProblemHasItsPublishedOptimum() {
    Dataset<Row> routes =
        table(
            SCHEMA,
            line("g", "Seattle", "New York", 2.5, 350, "325"),
            line("g", "Seattle", "Chicago", 1.7, null, "300"),
            line("g", "Seattle", "Topeka", 1.8, 350, "275"),
            line("g", "San Diego", "New York", 2.5, 600, null),
            line("g", "San Diego", "Chicago", 1.8, 600, null),
            line("g", "San Diego", "Topeka", 1.4, 600, "275.0"));
    SparkOptions options =
        DEFAULTS.withRowCapacities("supply").withColumnCapacities("seats", "seats").withAmounts();
    Dataset<Row> cells = LeewaySpark.analyze(routes, options);
    assertThat(cells.columns()).endsWith("margin", "amount");
    assertThat(text(cells.select("total", "row", "column", "assigned", "amount")))
        .contains(
            "1707.5,Seattle,Chicago,true,300",
            "1707.5,Seattle,Topeka,false,0",
            "1707.5,San Diego,Topeka,true,275");
  }

  @Test
  void oneNumberServesEveryLine() {
    Dataset<Row> pairs =
        table(
            SCHEMA,
            line("g", "a", "x", 1.0, null, null),
            line("g", "a", "y", 3.0, null, null),
            line("g", "b", "x", 2.0, null, null),
            line("g", "b", "y", 7.0, null, null));
    SparkOptions seats = DEFAULTS.withColumnCapacity(Capacity.atMost(2));
    assertThat(
            text(LeewaySpark.analyze(pairs, seats).select("row", "column", "assigned", "margin")))
        .containsExactlyInAnyOrder(
            "a,x,true,2.0", "a,y,false,2.0", "b,x,true,5.0", "b,y,false,5.0");
    assertThat(
            text(
                LeewaySpark.solve(pairs, seats.withRowCapacity(Capacity.exactly(2)))
                    .select("total")))
        .containsExactly("13.0", "13.0", "13.0", "13.0");
  }

  @Test
  void aBadCapacityFailsOnlyItsGroup() {
    Dataset<Row> pairs =
        table(
            SCHEMA,
            line("ok", "a", "x", 1.0, 0, "any"),
            line("fraction", "a", "x", 1.0, 0, "1.5"),
            line("negative", "a", "x", 1.0, -1, "1"),
            line("missing", "a", "x", 1.0, 0, null),
            line("crossed", "a", "x", 1.0, 3, "2"),
            line("two", "a", "x", 1.0, 0, "1"),
            line("two", "b", "x", 1.0, 0, "2"),
            line("short", "a", "x", 1.0, 2, "2"));
    Dataset<Row> result =
        LeewaySpark.solve(pairs, DEFAULTS.withColumnCapacities("supply", "seats"));
    assertThat(text(result.select("group", "status", "message")))
        .hasSize(7)
        .contains(
            "ok,optimal,null",
            "fraction,error,column \"x\": \"1.5\" is no capacity: give a whole number or any",
            "negative,error,column \"x\": \"-1\" is no capacity: give a whole number or any",
            "missing,error,column \"x\": its \"seats\" is missing",
            "crossed,error,column \"x\": the least, 3, is above the most, 2",
            "two,error,column \"x\": its \"seats\" has different values")
        .anyMatch(line -> line.matches("short,infeasible,1 column .* must have 2, .* can offer 1"));
  }

  @Test
  void theJobTakesNumbersAndHeadings() {
    assertThat(CapacitySource.parse("-c", "3")).isEqualTo(CapacitySource.of(Capacity.atMost(3)));
    assertThat(CapacitySource.parse("-c", "any")).isEqualTo(CapacitySource.of(Capacity.any()));
    assertThat(CapacitySource.parse("-c", "2..seats"))
        .isEqualTo(new CapacitySource(2, Long.MAX_VALUE, null, "seats"));
    for (String bad : List.of("-1", "1.5", "4..2", "", "any..any")) {
      assertThatIllegalArgumentException().isThrownBy(() -> CapacitySource.parse("-c", bad));
    }
  }

  private static List<String> text(Dataset<Row> result) {
    return result.collectAsList().stream().map(line -> line.mkString(",")).toList();
  }
}
