package dev.leeway.io.read;

import static dev.leeway.io.read.Readings.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.Stability;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the file to the margins: published answers, and decimals that are solved exactly. */
class SolvedTablesTest {
  static Path shared(String file) {
    Path path = Path.of(System.getProperty("leeway.root"), "..", "shared", file);
    assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), "no shared data: " + path);
    return path;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper/example.csv",
        "data/matrices/lap_cost_eps.csv.gz",
        "data/tables/ta_small.csv",
        "data/tables/unlabelled_3x4.csv",
        "data/tables/solver_model.xlsx",
        "data/tables/second_sheet.xlsx"
      })
  void givesTheExpectedTotalAndMargins(String file) throws IOException {
    String[] expected =
        Files.readAllLines(shared("data/expected.tsv")).stream()
            .filter(line -> line.startsWith(file + "\t"))
            .findFirst()
            .orElseThrow()
            .split("\t");
    String range = file.endsWith("solver_model.xlsx") ? "C6:F8" : null;
    Problem problem = Inputs.read(shared(file).toString(), DEFAULTS.withRange(range)).problem();
    Solution solution = problem.solve();
    Stability stability = solution.stability();
    double[] found = {problem.rows(), problem.columns(), solution.total(), 0, 0};
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : problem.allowedColumns(row)) {
        double margin = stability.margin(row, column);
        found[solution.columnOf(row) == column ? 3 : 4] += Double.isFinite(margin) ? margin : 0;
      }
    }
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(Double.parseDouble(expected[i + 1]), withinPercentage(1e-8));
    }
  }

  @Test
  void aSolverModelListsItsCostsAndItsDecisions() {
    String file = shared("data/tables/solver_model.xlsx").toString();
    assertThatThrownBy(() -> Inputs.read(file, DEFAULTS))
        .hasMessageContainingAll("B5:F8", "C6:F8", "Cost of each job", "Decisions");
    assertThat(Readings.show(Inputs.read(file, DEFAULTS.withRange("C6:F8"))))
        .startsWith("Pump | Valve | Meter | Boiler\nNorth crew: 820 1130 1210 990");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1,0.3\n0,0.2",
        "10%;30%\n0%;20%",
        "0,1;0,3\n0;0,2",
        ",A,B\n123456789012345678901,0.1,0.3\n123456789012345678902,0,0.2",
        "row,column,cost\na,x,0.1\na,y,0.3\nb,x,0\nb,y,0.2"
      })
  void writtenDecimalsTieExactly(String text) {
    Solution solution = Readings.read(text).problem().solve();
    assertThat(solution.total()).isEqualTo(0.3);
    assertThat(solution.isExact()).isTrue();
    assertThat(solution.stability().margin(0, 0)).isZero();
  }

  @Test
  void lostDigitsMakeTheResultInexactWhereverTheyStand() {
    String lost = "9007199254740993";
    String row = "1,".repeat(199) + "1\n";
    for (String text :
        new String[] {
          lost + ",1\n2,3", row.repeat(99) + "1,".repeat(199) + lost, "row,column,cost\na,x," + lost
        }) {
      assertThat(Readings.read(text).problem().solve().isExact()).isFalse();
    }
  }
}
