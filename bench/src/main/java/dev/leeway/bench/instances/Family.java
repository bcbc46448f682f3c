package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A kind of problem, to be minimized. Its instances are the same on every run. */
public interface Family {
  static List<Family> all() {
    return Stream.<Family[]>of(
            DenseFamily.values(),
            SparseFamily.values(),
            CapacityFamily.values(),
            PointFamily.values(),
            VideoFamily.values())
        .flatMap(Arrays::stream)
        .toList();
  }

  /** The family with this {@link #label()}. */
  static Family labelled(String label) {
    return all().stream()
        .filter(family -> family.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no family is called " + label));
  }

  String name();

  /** The name on the command line and in tables. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String description();

  /** One of many independent problems of size {@code n}. */
  Input input(int n, int index);

  default int rows(int n) {
    return n;
  }

  default int columns(int n) {
    return n;
  }
}
