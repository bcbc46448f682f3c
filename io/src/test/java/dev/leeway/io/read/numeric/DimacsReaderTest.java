package dev.leeway.io.read.numeric;

import static dev.leeway.io.read.numeric.Samples.X;
import static dev.leeway.io.read.numeric.Samples.assertRefused;
import static dev.leeway.io.read.numeric.Samples.costs;
import static dev.leeway.io.read.numeric.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsReaderTest {
  @Test
  void nodesKeepTheirNumbersAsLabelsWhereverTheyStand() {
    LabelledProblem read = read("c hello|p asn 5 3|n 4|c|n 2|a 4 1 7|a 2 5 0||a 2 1 -1.5|c end");
    assertThat(names(read.rows())).containsExactly("2", "4");
    assertThat(names(read.columns())).containsExactly("1", "3", "5");
    assertThat(costs(read)).isEqualTo(new double[][] {{-1.5, X, 0}, {7, X, X}});
  }

  @Test
  void isKnownBehindLongComments() {
    String text = "c a remark|".repeat(10_000) + "p asn 2 1|n 1|a 1 2 3";
    assertThat(costs(read(text))[0]).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p min 2 1|a 1 2 0 1 5          ; line 1, column 2 ; only asn
          p asn 2                        ; line 1, column 4 ; arcs is missing
          p asn 2 1|n 3                  ; line 2, column 2 ; from 1 to 2
          p asn 2 1|n 1 1                ; line 2, column 3 ; too many
          p asn 2 1|a 1 2 5              ; line 2, column 2 ; no arc can leave
          p asn 2 1|n 1|n 2|a 1 2 5      ; line 4, column 3 ; no arc can enter
          p asn 3 1|n 1|a 1 2 5|n 3      ; line 4, column 1 ; before the first arc
          p asn 2 1|n 1|e 1 2            ; line 3, column 1 ; must begin with
          p asn 2 1|n 1|a 1 2            ; line 3, column 4 ; cost is missing
          p asn 3 2|n 1|a 1 2 5          ; line 3           ; 1 of the 2 arcs
          p asn 3 1|n 1|a 1 2 5|a 1 3 5  ; line 4, column 1 ; more arcs
          p asn 3 2|n 1|a 1 3 5|a 1 3 6  ; line 4           ; row 1, column 3 has another cost on line 3
          """)
  void faultsAreNamedWithTheirPlace(String text, String place, String cause) {
    assertRefused(text).hasMessageStartingWith("in, " + place + ":").hasMessageContaining(cause);
  }

  private static Stream<String> names(Labels labels) {
    return IntStream.range(0, labels.size()).mapToObj(labels::get);
  }
}
