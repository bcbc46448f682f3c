package dev.leeway.io.read.numeric;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.assertj.core.api.AbstractThrowableAssert;

/** Makes and reads small inputs. In text, a bar stands for a line end. */
public final class Samples {
  static final double X = Double.POSITIVE_INFINITY;

  private Samples() {}

  static LabelledProblem read(String text) {
    return read("in", text, ReadOptions.defaults());
  }

  static LabelledProblem read(String name, String text, ReadOptions options) {
    return MatrixFormats.read(source(name, text), options).orElseThrow();
  }

  static LabelledProblem read(byte[] bytes) {
    return MatrixFormats.read(Source.of("in", bytes), ReadOptions.defaults()).orElseThrow();
  }

  static Source source(String name, String text) {
    return Source.of(name, text.replace('|', '\n').getBytes(UTF_8));
  }

  static AbstractThrowableAssert<?, ?> assertRefused(String text) {
    return assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class);
  }

  static AbstractThrowableAssert<?, ?> assertRefused(byte[] bytes) {
    return assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class);
  }

  static double[][] costs(LabelledProblem read) {
    Problem problem = read.problem();
    double[][] costs = new double[problem.rows()][problem.columns()];
    for (int row = 0; row < problem.rows(); row++) {
      for (int column = 0; column < problem.columns(); column++) {
        costs[row][column] = problem.cost(row, column);
      }
    }
    return costs;
  }

  public static byte[] npy(String descr, boolean fortranOrder, String shape, byte[] data) {
    String header = "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }";
    return npy(1, header.formatted(descr, fortranOrder ? "True" : "False", shape), data);
  }

  static byte[] npy(int version, String dictionary, byte[] data) {
    int prefix = version == 1 ? 10 : 12;
    String header = dictionary + " ".repeat(63 - (prefix + dictionary.length()) % 64) + "\n";
    ByteBuffer file = ByteBuffer.allocate(prefix + header.length() + data.length);
    file.order(ByteOrder.LITTLE_ENDIAN).put("\223NUMPY".getBytes(ISO_8859_1));
    file.putShort((short) version).putShort((short) header.length()).position(prefix);
    return file.put(header.getBytes(ISO_8859_1)).put(data).array();
  }

  public static byte[] doubles(double... values) {
    ByteBuffer data = ByteBuffer.allocate(values.length * Double.BYTES);
    data.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return data.array();
  }
}
