package dev.leeway.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.UnaryOperator;

/** The files that hold the benchmark's figures, under the project's root or in a copy. */
public final class Docs {
  private static final String PAGE = "docs/performance.md";
  private static final String CHART = "docs/images/performance.svg";
  private static final String README = "README.md";
  private static final String HEADLINE_START = "<!-- benchmark:headline -->";

  private final Path root;

  public Docs(Path root) {
    this.root = root;
  }

  /** Starts a preview in another folder: a copy of the page and the README. */
  public Docs previewIn(Path folder) throws IOException {
    Docs preview = new Docs(folder);
    preview.write(PAGE, Files.readString(root.resolve(PAGE)));
    preview.write(README, Files.readString(root.resolve(README)));
    return preview;
  }

  /** Fails now, and not after minutes of measuring, if the README has no place for figures. */
  public void requireHeadlineBlock() throws IOException {
    Path readme = root.resolve(README);
    if (!Files.exists(readme) || !Files.readString(readme).contains(HEADLINE_START)) {
      throw new IOException(README + ": the line " + HEADLINE_START + " is missing");
    }
  }

  public void writeBlock(String name, String markdown) throws IOException {
    edit(PAGE, page -> Blocks.replace(page, name, markdown));
  }

  /** Replaces one row of the README's table. */
  public void writeHeadline(List<String> cells) throws IOException {
    edit(README, page -> Blocks.replaceRow(page, "headline", cells));
  }

  public void writeChart(String svg) throws IOException {
    write(CHART, svg);
  }

  private void edit(String file, UnaryOperator<String> change) throws IOException {
    try {
      write(file, change.apply(Files.readString(root.resolve(file))));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private void write(String file, String text) throws IOException {
    Path draft = root.resolve(file + ".part");
    Files.createDirectories(draft.getParent());
    Files.writeString(draft, text);
    Files.move(draft, root.resolve(file), StandardCopyOption.ATOMIC_MOVE);
  }
}
