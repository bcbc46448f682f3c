package dev.leeway.io.read.companion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.io.read.file.TableFile;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.source.Source;
import java.util.List;

/**
 * Lists that hold words where a table holds costs. The usual guess of the separator goes by
 * numbers, and would split "up 10" or "Van 1" at the space.
 */
final class WordLists {
  /** In the order that settles a tie. */
  private static final String SEPARATORS = "\t;|,";

  private static final int PREVIEW_BYTES = 4096;

  private WordLists() {}

  /** The first lines, as far as they are ASCII, in any encoding. */
  static List<String> preview(Source source) {
    String start = new String(source.peek(PREVIEW_BYTES), ISO_8859_1).replace("\0", "");
    return start.lines().filter(line -> !line.isBlank()).toList();
  }

  /** Opens the list with the separator that stands in the most lines, if it has any. */
  static TableFile open(Source source, ReadOptions options, String need, List<String> notes) {
    List<String> lines = preview(source);
    Character best = null;
    long most = (lines.size() - 1L) / 2;
    for (int at = 0; at < SEPARATORS.length(); at++) {
      char separator = SEPARATORS.charAt(at);
      long count = lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
      if (count > most) {
        most = count;
        best = separator;
      }
    }
    ReadOptions own = options.forCompanion();
    TableFile.requireTable(source, own, need);
    return TableFile.besideAs(source, own.withSeparator(best), need, notes);
  }
}
