package dev.leeway.io.write.data;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Cells;
import dev.leeway.io.result.Examples;
import dev.leeway.io.result.Result;
import dev.leeway.io.write.Format;
import dev.leeway.io.write.OutputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NpyMarginsTest {
  private static final int HEADER_BYTES = 128;

  @Test
  void writesAnAlignedHeaderAndNanWhereForbidden() throws IOException {
    byte[] file = Examples.bytes(Format.NPY, Examples.analyzed(Examples.crews()));
    assertThat(new String(file, 0, HEADER_BYTES, ISO_8859_1))
        .startsWith(
            "\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (3, 3), } ")
        .endsWith(" \n");
    assertThat(values(file)).containsExactly(7, 7, NaN, 7, 7, 8, 8, NaN, 8);
  }

  @Test
  void cellsThatWereNotAnalyzedAreNan() throws IOException {
    byte[] file = Examples.bytes(Format.NPY, Examples.analyzed(Examples.crews(), Cells.ASSIGNED));
    assertThat(values(file)).containsExactly(7, NaN, NaN, NaN, 7, NaN, NaN, NaN, 8);
  }

  @Test
  void rowsLongerThanTheBufferArriveInOrder() throws IOException {
    int columns = 9001;
    Result.Analyzed analysis = Examples.analyzed(Examples.dense(3, columns));
    double[] margins =
        IntStream.range(0, 3 * columns)
            .mapToDouble(at -> analysis.stability().margin(at / columns, at % columns))
            .toArray();
    assertThat(values(Examples.bytes(Format.NPY, analysis))).isEqualTo(margins);
  }

  @Test
  void refusesAHugeArrayOfNan() {
    Result.Analyzed analysis = Examples.analyzed(Examples.sparse(20_000), Cells.ASSIGNED);
    assertThatThrownBy(() -> Examples.bytes(Format.NPY, analysis))
        .isInstanceOf(OutputException.class)
        .hasMessageContainingAll("20,000 by 20,000", "3 GB", "80,000 allowed cells", ".csv");
  }

  private static double[] values(byte[] file) {
    double[] values = new double[(file.length - HEADER_BYTES) / Double.BYTES];
    ByteBuffer data = ByteBuffer.wrap(file, HEADER_BYTES, file.length - HEADER_BYTES);
    data.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
    return values;
  }
}
