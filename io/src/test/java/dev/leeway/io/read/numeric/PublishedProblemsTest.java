package dev.leeway.io.read.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.leeway.InfeasibleException;
import dev.leeway.Objective;
import dev.leeway.Problem;
import dev.leeway.Solution;
import dev.leeway.Stability;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public files against answers from SciPy. They come without a name, as on standard input. */
class PublishedProblemsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "data/orlib/assign100.txt",
        "data/orlib/assign300.txt",
        "data/orlib/assign500.txt",
        "data/orlib/assignp800.txt",
        "data/orlib/assignp5000.txt",
        "data/matrices/uiuc_reviewers_W1.npy",
        "data/matrices/lapsolver_costs1.npy",
        "data/sparse/west0497.mtx",
        "data/sparse/hangGlider_2.mtx",
        "data/sparse/lp_e226.mtx"
      })
  void givesTheKnownTotalAndMargins(String file) throws IOException {
    String[] expected =
        Files.readAllLines(shared("data/expected.tsv")).stream()
            .filter(line -> line.startsWith(file + "\t"))
            .findFirst()
            .orElseThrow()
            .split("\t");
    Problem problem = read(file, Objective.MINIMIZE);
    Solution solution = problem.solve();
    Stability stability = solution.stability();
    double assigned = 0;
    double others = 0;
    for (int row = 0; row < problem.rows(); row++) {
      for (int column : problem.allowedColumns(row)) {
        double margin = stability.margin(row, column);
        if (Double.isFinite(margin) && solution.columnOf(row) == column) {
          assigned += margin;
        } else if (Double.isFinite(margin)) {
          others += margin;
        }
      }
    }
    double[] found = {problem.rows(), problem.columns(), solution.total(), assigned, others};
    for (int i = 0; i < found.length; i++) {
      double value = Double.parseDouble(expected[i + 1]);
      // The answers are printed to 12 digits.
      assertThat(found[i]).as("field %d", i + 2).isCloseTo(value, within(Math.abs(value) * 2e-11));
    }
  }

  @Test
  void theGlpkSampleHasNoFullPlan() throws IOException {
    Problem costs = read("data/sparse/glpk_sample.asn", Objective.MINIMIZE);
    assertThat(new int[] {costs.rows(), costs.columns()}).containsExactly(8, 9);
    assertThatThrownBy(costs::solve).isInstanceOf(InfeasibleException.class);
    assertThat(costs.withPartialPlans().solve().pairs()).isEqualTo(7);
    Problem gains = read("data/sparse/glpk_sample.asn", Objective.MAXIMIZE);
    assertThat(gains.withUnassignedCost(0).solve().total()).isEqualTo(180);
  }

  private static Problem read(String file, Objective objective) throws IOException {
    try (Source source = Source.of("standard input", Files.newInputStream(shared(file)))) {
      ReadOptions options = ReadOptions.defaults().withObjective(objective);
      return MatrixFormats.read(source, options).orElseThrow().problem();
    }
  }

  private static Path shared(String file) {
    Path folder = Path.of(System.getProperty("leeway.root"), "..", "shared");
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "the public test data is not in " + folder);
    return folder.resolve(file);
  }
}
