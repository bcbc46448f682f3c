package dev.leeway.bench.job;

import dev.leeway.bench.instances.Family;
import dev.leeway.bench.instances.Input;
import java.util.List;
import java.util.stream.IntStream;

/** Names {@code count} problems of one family at the size {@code n}. */
public record Instance(Family family, int n, int count) {
  public static Instance of(Family family, int n) {
    return new Instance(family, n, 1);
  }

  public Instance times(int problems) {
    return new Instance(family, n, problems);
  }

  public List<Input> generate() {
    return IntStream.range(0, count).mapToObj(index -> family.input(n, index)).toList();
  }

  @Override
  public String toString() {
    return family.label() + "-" + n + (count == 1 ? "" : "x" + count);
  }
}
