package dev.leeway.io.read.numeric;

import static dev.leeway.io.read.numeric.Samples.X;
import static dev.leeway.io.read.numeric.Samples.assertRefused;
import static dev.leeway.io.read.numeric.Samples.costs;
import static dev.leeway.io.read.numeric.Samples.doubles;
import static dev.leeway.io.read.numeric.Samples.npy;
import static dev.leeway.io.read.numeric.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Objective;
import dev.leeway.Solution;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyReaderTest {
  @ParameterizedTest
  @CsvSource({
    "b1, 01, 1",
    "i1, fe, -2",
    "u1, fe, 254",
    "i2, ff02, -254",
    "u2, ff02, 65282",
    "i4, ffffff02, -254",
    "u4, ffffff02, 4294967042",
    "i8, ffffffffffffff02, -254",
    "i8, 8000000000000000, -9223372036854775808",
    "u8, 8000000000000000, 9223372036854775808",
    "u8, 00000001ffffffff, 8589934591",
    "f2, c100, -2.5",
    "f2, 7bff, 65504",
    "f2, 0001, 0x1p-24",
    "f2, 7c00, Infinity",
    "f2, fe00, Infinity",
    "f4, 3dcccccd, 0x1.99999ap-4",
    "f8, 3fb999999999999a, 0.1"
  })
  void readsEveryTypeInBothByteOrders(String type, String hex, double expected) {
    byte[] big = HexFormat.of().parseHex(hex);
    byte[] little = new byte[big.length];
    for (int i = 0; i < big.length; i++) {
      little[i] = big[big.length - 1 - i];
    }
    assertThat(costs(read(npy(">" + type, false, "1, 1", big)))[0]).containsExactly(expected);
    assertThat(costs(read(npy("<" + type, false, "1, 1", little)))[0]).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,3", "3,16", "17,33", "150,131", "1,9000", "9000,2"})
  void readsBothLayouts(int rows, int columns) {
    double[] data = new Random(rows).doubles((long) rows * columns).toArray();
    String shape = rows + ", " + columns;
    double[][] byRow = new double[rows][columns];
    double[][] byColumn = new double[rows][columns];
    for (int i = 0; i < data.length; i++) {
      byRow[i / columns][i % columns] = data[i];
      byColumn[i % rows][i / rows] = data[i];
    }
    assertThat(costs(read(npy("<f8", false, shape, doubles(data))))).isEqualTo(byRow);
    assertThat(costs(read(npy("<f8", true, shape, doubles(data))))).isEqualTo(byColumn);
  }

  @Test
  void readsEveryVersionAndAnyOrderOfKeys() {
    String header = "{\"shape\":(1L,2L),\"fortran_order\":False,\"descr\":\"|u1\"}";
    for (int version = 1; version <= 3; version++) {
      assertThat(costs(read(npy(version, header, new byte[] {4, 5})))[0]).containsExactly(4, 5);
    }
    assertRefused(npy(4, header, new byte[2])).hasMessageContaining("version 4");
  }

  @Test
  void nanAndTheWorstInfinityAreForbiddenAndCounted() {
    LabelledProblem read = read(npy("<f8", false, "1, 3", doubles(Double.NaN, 0, X)));
    assertThat(costs(read)[0]).containsExactly(X, 0, X);
    assertThat(read.notes()).singleElement().asString().startsWith("2 cells are forbidden");

    Source gains = Source.of("in", npy("<f8", false, "1, 3", doubles(Double.NaN, 0, -X)));
    ReadOptions maximize = ReadOptions.defaults().withObjective(Objective.MAXIMIZE);
    assertThat(costs(MatrixFormats.read(gains, maximize).orElseThrow())[0])
        .containsExactly(-X, 0, -X);
  }

  @Test
  void theOtherInfinityIsAnErrorWithItsCell() {
    byte[] data = doubles(1, 2, -X, 4, 5, 6);
    assertRefused(npy("<f8", false, "2, 3", data)).hasMessageStartingWith("in, row 1, column 3:");
    assertRefused(npy("<f8", true, "2, 3", data)).hasMessageStartingWith("in, row 1, column 2:");
  }

  @Test
  void aLongThatNoDoubleHoldsMakesTheResultInexact() {
    Solution rounded = solveOneLong("0020000000000001");
    assertThat(rounded.isExact()).isFalse();
    assertThat(rounded.errorBound()).isGreaterThanOrEqualTo(1);
    assertThat(solveOneLong("0000000100000001").isExact()).isTrue();
  }

  private static Solution solveOneLong(String hex) {
    return read(npy(">i8", false, "1, 1", HexFormat.of().parseHex(hex))).problem().solve();
  }

  @Test
  void anEmptyArrayKeepsItsShape() {
    LabelledProblem read = read(npy("<f8", false, "0, 5", new byte[0]));
    assertThat(read.problem().columns()).isEqualTo(5);
    assertThat(read.problem().solve().pairs()).isZero();
  }

  @Test
  void refusesWhatIsNoTableOfNumbers() {
    byte[] data = doubles(1, 2);
    assertRefused(npy("<f8", false, "2,", data)).hasMessageContainingAll("(2,)", "two dimensions");
    assertRefused(npy("<f8", false, "1, 1, 2", data)).hasMessageContaining("two dimensions");
    assertRefused(npy("<c16", false, "1, 1", data)).hasMessageContaining("<c16");
    assertRefused(npy("|O", false, "1, 1", data)).hasMessageContaining("astype(float)");
    assertRefused(npy(1, "{'descr': [('a', '<f8')], 'fortran_order': False, 'shape': (2,)}", data))
        .hasMessageContaining("records");
    assertRefused(npy("<f8", false, "-1, 2", data)).hasMessageContaining("'shape'");
    assertRefused(npy("<f8", false, "1, 1", data)).hasMessageContaining("more data follows");
  }

  @Test
  void refusesAFileCutAnywhere() {
    byte[] whole = npy("<f8", false, "2, 2", doubles(1, 2, 3, 4));
    for (int length = 6; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length)).hasMessageContaining("truncated");
    }
  }

  @Test
  void aShortFileIsTruncatedRatherThanTooLarge(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.npy"), npy("<f8", false, "44000, 44000", doubles(1)));
    try (Source source = Source.open(file)) {
      assertThatThrownBy(() -> MatrixFormats.read(source, ReadOptions.defaults()))
          .hasMessageContaining("after 8 of the 15488000000 bytes");
    }
  }
}
