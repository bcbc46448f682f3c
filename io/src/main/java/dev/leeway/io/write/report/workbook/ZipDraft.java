package dev.leeway.io.write.report.workbook;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/**
 * A workbook's zip file, kept aside until it is complete. Fastexcel names no default style and has
 * no call to add one, and pandas warns of that, so the style goes in when the file is copied out.
 */
final class ZipDraft {
  private static final String STYLES = "xl/styles.xml";
  private static final String BEFORE_NAMED_STYLES = "</cellXfs>";
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
  private static final int COMPRESSION = 4;

  private final File draft;
  private final OutputStream filling;

  ZipDraft() throws IOException {
    draft = Files.createTempFile("leeway", ".xlsx").toFile();
    draft.deleteOnExit();
    filling = new BufferedOutputStream(Files.newOutputStream(draft.toPath()));
  }

  Workbook newWorkbook() {
    Workbook book = new Workbook(filling, "Leeway", null);
    book.setCompressionLevel(Deflater.BEST_SPEED);
    return book;
  }

  /** Writes the finished workbook, and leaves the stream open. */
  void copyTo(OutputStream out) throws IOException {
    filling.close();
    ZipOutputStream copy = new ZipOutputStream(out);
    copy.setLevel(COMPRESSION);
    try (ZipFile zip = new ZipFile(draft)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        copy.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream part = zip.getInputStream(entry)) {
          if (entry.getName().equals(STYLES)) {
            String styles = new String(part.readAllBytes(), StandardCharsets.UTF_8);
            styles = styles.replace(BEFORE_NAMED_STYLES, BEFORE_NAMED_STYLES + DEFAULT_STYLE);
            copy.write(styles.getBytes(StandardCharsets.UTF_8));
          } else {
            part.transferTo(copy);
          }
        }
      }
    }
    copy.finish();
  }

  void close() {
    try {
      filling.close();
      Files.deleteIfExists(draft.toPath());
    } catch (IOException leftToTheExit) {
      draft.deleteOnExit();
    }
  }
}
