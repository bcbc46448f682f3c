package dev.leeway.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs lines whose files lie in one folder, or else among the examples. */
record Folder(Path path) {
  void write(String name, String text) {
    try {
      Files.writeString(path.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Ran run(String line) {
    return Ran.leeway(Stream.of(line.split(" +")).map(this::locate).toArray(String[]::new));
  }

  /** The pairs of a successful run, each as ROW-COLUMN. */
  List<String> plan(String line) {
    return run(line + " --format json")
        .withStatus(0)
        .json()
        .get("assignment")
        .valueStream()
        .map(pair -> pair.get("rowLabel").asText() + "-" + pair.get("columnLabel").asText())
        .toList();
  }

  double total(String line) {
    return run(line + " --format json").withStatus(0).json().get("total").asDouble();
  }

  private String locate(String word) {
    if (!word.matches("[\\w.-]+\\.[a-z]+")) {
      return word;
    }
    boolean example =
        !Files.exists(path.resolve(word)) && Files.exists(Path.of(Project.example(word)));
    return example ? Project.example(word) : path.resolve(word).toString();
  }
}
