package dev.leeway.io.read.numeric;

import static dev.leeway.io.read.numeric.Samples.X;
import static dev.leeway.io.read.numeric.Samples.assertRefused;
import static dev.leeway.io.read.numeric.Samples.costs;
import static dev.leeway.io.read.numeric.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.LabelSides;
import dev.leeway.io.read.option.PairHeadings;
import dev.leeway.io.read.option.ReadOptions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrLibraryReaderTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @Test
  void aMatrixMayBeWrappedAnywhere() {
    Random random = new Random(7);
    for (int size = 2; size <= 14; size++) {
      for (int width = 1; width <= 15; width++) {
        double[][] expected = new double[size][size];
        StringBuilder text = new StringBuilder(" " + size);
        for (int cell = 0; cell < size * size; cell++) {
          // Costs that could be indices, but for the last line's first.
          int cost = cell == size * size - 3 ? 99 : 1 + random.nextInt(size);
          expected[cell / size][cell % size] = cost;
          text.append(cell % width == 0 ? "| " : " ").append(cost);
        }
        assertThat(costs(read(text.toString()))).as("%s", text).isEqualTo(expected);
      }
    }
  }

  @Test
  void cellsWithoutAPairAreForbidden() {
    LabelledProblem read = read(" 3 | 1 2 0 | 3 1 2.5 |");
    assertThat(costs(read)).isEqualTo(new double[][] {{X, 0, X}, {X, X, X}, {2.5, X, X}});
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void aFileThatIsBothKindsNeedsAnOptionOrItsName() {
    String text = "3|1 1 5|2 2 6|3 3 7";
    double[][] matrix = {{1, 1, 5}, {2, 2, 6}, {3, 3, 7}};
    double[][] pairs = {{5, X, X}, {X, 6, X}, {X, X, 7}};
    assertRefused(text).hasMessageContainingAll("--labels none", "--pairs row,column,cost");
    assertThat(costs(read("in", text, DEFAULTS.withLabels(LabelSides.NONE)))).isEqualTo(matrix);
    assertThat(costs(read("in", text, DEFAULTS.withPairs(PairHeadings.STANDARD)))).isEqualTo(pairs);
    assertThat(costs(read("a/assign3.txt", text, DEFAULTS))).isEqualTo(matrix);
    assertThat(costs(read("a/assignp3.txt.gz", text, DEFAULTS))).isEqualTo(pairs);
  }

  @Test
  void twoCostsForOnePairShowAMatrix() {
    assertThat(costs(read("3|1 1 5|1 1 6|3 3 7")))
        .isEqualTo(new double[][] {{1, 1, 5}, {1, 1, 6}, {3, 3, 7}});
  }

  @Test
  void oneNumberToALineIsAGuessThatIsNoted() {
    assertThat(read("2|5|6|7|8").notes()).singleElement().asString().contains("OR-Library");
  }

  @Test
  void theNameMakesKnownWhatTheContentCannot() {
    assertThat(costs(read("assign1", "1|5", DEFAULTS))[0]).containsExactly(5);
    assertThat(costs(read("assign2", "2 5 6 7 8", DEFAULTS))[1]).containsExactly(7, 8);
    assertThatThrownBy(() -> read("assign2", "2|", DEFAULTS)).hasMessageContaining("0 of the 4");
    assertThatThrownBy(() -> read("assign2", "2 5 6 7", DEFAULTS))
        .hasMessageContaining("3 of the 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2|5 6|7                     ; line 3           ; 3 of the 4 costs
          2|5 6|7 8|9                 ; line 4, column 1 ; more costs
          3|5 6o 7|1 2 3|4 5 6        ; line 2, column 2 ; 6o
          3|1 2 3|4 5 6|7 8           ; line 4           ; 8 of the 9 costs
          5|1 1 9|2 2                 ; line 3, column 3 ; missing
          5|1 1 9|2 2 1 000           ; line 3, column 4 ; too many
          5|0 1 9|2 2 1               ; line 2, column 1 ; from 1 to 5
          5|1 1 9|2 6 1               ; line 3, column 2 ; from 1 to 5
          5|1 1 9|2 1.5 1             ; line 3, column 2 ; 1.5
          5|1 1 9|2 2 1|1 1 8         ; line 4           ; another cost on line 2
          """)
  void faultsAreNamedWithTheirPlace(String text, String place, String cause) {
    assertRefused(text).hasMessageStartingWith("in, " + place + ":").hasMessageContaining(cause);
  }
}
