package dev.leeway.io.read.numeric;

import static dev.leeway.io.read.numeric.Samples.X;
import static dev.leeway.io.read.numeric.Samples.assertRefused;
import static dev.leeway.io.read.numeric.Samples.costs;
import static dev.leeway.io.read.numeric.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.Solution;
import dev.leeway.io.LabelledProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketReaderTest {
  private static final String BANNER = "%%MatrixMarket matrix ";

  @Test
  void storedEntriesAreTheCostsZerosIncluded() {
    assertThat(matrix("coordinate real general|% note||2 3 3|2 3 -.5|1 1 0|1 2 1.5D+1|"))
        .isEqualTo(new double[][] {{0, 15, X}, {X, X, -0.5}});
  }

  @Test
  void entriesOfAPatternCostOne() {
    assertThat(matrix("Coordinate PATTERN Symmetric|2 2 2|1 1|2 1"))
        .isEqualTo(new double[][] {{1, 1}, {1, X}});
  }

  @Test
  void skewSymmetricEntriesChangeSign() {
    assertThat(matrix("coordinate integer skew-symmetric|3 3 2|2 1 4|3 2 inf"))
        .isEqualTo(new double[][] {{X, -4, X}, {4, X, X}, {X, X, X}});
  }

  @Test
  void arraysAreListedColumnByColumn() {
    assertThat(matrix("array real general|2 3|1|2|3|nan|5|6"))
        .isEqualTo(new double[][] {{1, 3, 5}, {2, X, 6}});
    assertThat(matrix("array integer symmetric|3 3|1|2|3|4|5|6"))
        .isEqualTo(new double[][] {{1, 2, 3}, {2, 4, 5}, {3, 5, 6}});
    assertThat(matrix("array real skew-symmetric|3 3|1|2|3"))
        .isEqualTo(new double[][] {{0, -1, -2}, {1, 0, -3}, {2, 3, 0}});
  }

  @Test
  void aRepeatedEntryIsNotSummed() {
    assertThat(matrix("coordinate real symmetric|2 2 3|2 1 7|2 1 7.0|1 2 7"))
        .isEqualTo(new double[][] {{X, 7}, {7, X}});
  }

  @Test
  void costsAreTheDecimalsThatWereWritten() {
    Solution tie = read(BANNER + "array real general|2 2|0.1|0.3|0|0.2").problem().solve();
    assertThat(tie.total()).isEqualTo(0.3);
    assertThat(tie.isExact()).isTrue();
    assertThat(tie.stability().isUnique()).isFalse();
    LabelledProblem rounded = read(BANNER + "array real general|1 1|1.00000000000000000001");
    assertThat(rounded.problem().solve().isExact()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          coordinate complex general|1 1 1|1 1 2 3       ; line 1, column 4 ; complex
          coordinate real diagonal|1 1 0                 ; line 1, column 5 ; diagonal
          coordinate real|1 1 0                          ; line 1, column 5 ; symmetry is missing
          array pattern general|1 1                      ; line 1, column 4 ; only the coordinate
          coordinate pattern skew-symmetric|1 1 0        ; line 1, column 5 ; cannot be skew
          coordinate real symmetric|2 3 0                ; line 2, column 2 ; square
          coordinate real general|2 2                    ; line 2, column 3 ; entries is missing
          coordinate real general|-2 2 1                 ; line 2, column 1 ; whole number
          coordinate real general|2 2 1|0 1 5            ; line 3, column 1 ; from 1 to 2
          coordinate real general|2 2 1|1 3 5            ; line 3, column 2 ; from 1 to 2
          coordinate real general|2 2 1|1 1 11o0         ; line 3, column 3 ; 11o0
          coordinate real general|2 2 1|1 1 1,5          ; line 3, column 3 ; decimal point
          coordinate real general|2 2 1|1 1 1e999        ; line 3, column 3 ; range
          coordinate real general|2 2 1|1 1 -inf         ; line 3, column 3 ; --maximize
          coordinate real general|2 2 1|1 1              ; line 3, column 3 ; truncated
          coordinate real general|2 2 1|1 1 1 000        ; line 3, column 4 ; too many
          coordinate real general|2 2 2|1 1 5|           ; line 3           ; 1 of the 2 entries
          coordinate real general|2 2 1|1 1 5|2 2 6      ; line 4, column 1 ; more entries
          coordinate real general|2 2 3|2 1 5|%|1 1 1|2 1 6 ; line 6 ; row 2, column 1 has another cost on line 3
          coordinate real general|2 2 2|2 1 5|2 1 NA     ; line 4           ; another cost on line 3
          coordinate real skew-symmetric|2 2 2|2 1 5|1 2 5 ; line 4         ; another cost on line 3
          coordinate real skew-symmetric|2 2 1|1 1 5     ; line 3, column 3 ; diagonal
          array real general|2 2|1 2|3 4                 ; line 3, column 2 ; column by column
          array real symmetric|2 2|1|2                   ; line 4           ; 2 of the 3 values
          array real general|1 1|1|2                     ; line 4, column 1 ; more values
          """)
  void faultsAreNamedWithTheirPlace(String text, String place, String cause) {
    assertRefused(BANNER + text)
        .hasMessageStartingWith("in, " + place + ":")
        .hasMessageContaining(cause);
  }

  private static double[][] matrix(String afterBanner) {
    return costs(read(BANNER + afterBanner));
  }
}
