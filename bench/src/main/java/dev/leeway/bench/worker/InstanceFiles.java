package dev.leeway.bench.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.leeway.bench.instances.Costs;
import dev.leeway.bench.instances.Input;
import dev.leeway.bench.instances.Network;
import dev.leeway.bench.instances.SparseCosts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes instances for other processes, in the form that the file's extension names. Apart from CSV
 * and npy, a file is a series of matrices: the two lengths and then the cells, all as doubles.
 */
final class InstanceFiles {
  private static final int NPY_HEADER_BYTES = 128;

  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  private InstanceFiles(OutputStream out) {
    this.out = out;
  }

  static void write(List<Input> inputs, Path file) throws IOException {
    String name = file.toString();
    String form = name.substring(name.lastIndexOf('.') + 1);
    if (form.equals("csv")) {
      Files.write(file, csvLines(inputs.get(0).costs()));
      return;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      InstanceFiles writer = new InstanceFiles(out);
      inputs.forEach(input -> writer.write(input, form));
      writer.flush();
    }
  }

  private void write(Input input, String form) {
    Costs costs = input.costs();
    switch (form) {
      case "npy" -> npy(costs.table());
      case "table" -> matrix(costs.table());
      case "points" -> {
        matrix(((Costs.Points) costs).from());
        matrix(((Costs.Points) costs).to());
      }
      case "pairs" -> {
        put(((SparseCosts) costs).pairCosts().length, 3);
        costs.forEachPair((row, column, cost) -> put(row, column, cost));
      }
      case "transport" -> {
        matrix(costs.table());
        vector(input.quotasOrOnes().rowUnits());
        vector(input.quotasOrOnes().columnMost());
      }
      case "network" -> network(new Network(input));
      default -> throw new IllegalArgumentException("no form is called " + form);
    }
  }

  private void network(Network network) {
    vector(network.supplies());
    int[] arcs = {0};
    network.forEachArc((tail, head, capacity, cost) -> arcs[0]++);
    put(arcs[0], 4);
    network.forEachArc(
        (tail, head, capacity, cost) -> put(tail, head, (double) capacity, (double) cost));
  }

  private void npy(double[][] table) {
    buffer.put((byte) 0x93).put("NUMPY".getBytes(US_ASCII)).put((byte) 1).put((byte) 0);
    buffer.putShort((short) (NPY_HEADER_BYTES - buffer.position() - Short.BYTES));
    String shape = table.length + ", " + table[0].length;
    String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }";
    String padding = " ".repeat(NPY_HEADER_BYTES - buffer.position() - fields.length() - 1);
    buffer.put((fields + padding + "\n").getBytes(US_ASCII));
    Arrays.stream(table).forEach(this::put);
  }

  private void vector(long[] values) {
    matrix(new double[][] {Arrays.stream(values).asDoubleStream().toArray()});
  }

  private void matrix(double[][] table) {
    put(table.length, table[0].length);
    Arrays.stream(table).forEach(this::put);
  }

  private void put(double... values) {
    for (double value : values) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      buffer.putDouble(value);
    }
  }

  private void flush() {
    try {
      out.write(buffer.array(), 0, buffer.position());
      buffer.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> csvLines(Costs costs) {
    if (costs instanceof SparseCosts) {
      List<String> lines = new ArrayList<>(List.of("row,column,cost"));
      costs.forEachPair((i, j, cost) -> lines.add("r" + i + ",c" + j + "," + number(cost)));
      return lines;
    }
    return Arrays.stream(costs.table())
        .map(row -> Arrays.stream(row).mapToObj(InstanceFiles::number))
        .map(fields -> fields.collect(Collectors.joining(",")))
        .toList();
  }

  private static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
