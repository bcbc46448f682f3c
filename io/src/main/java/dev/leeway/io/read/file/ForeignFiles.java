package dev.leeway.io.read.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.io.InputException;
import dev.leeway.io.read.source.Source;
import java.util.List;
import java.util.regex.Pattern;

/** Names files that are not read for what they are, and says how to get a table out of them. */
final class ForeignFiles {
  private static final int START = 200;
  private static final String PANDAS =
      "write it as CSV, for example with pandas.%s(FILE).to_csv(...)";
  private static final String SPREADSHEET =
      "copy its table into a spreadsheet and save that as .xlsx or .csv";

  private record Signature(String start, String name, String cure) {}

  private static final List<Signature> BINARY =
      List.of(
          new Signature(
              "PAR1\25",
              "a Parquet file",
              PANDAS.formatted("read_parquet") + ", or give it to leeway-spark"),
          new Signature("ARROW1\0", "an Arrow (Feather) file", PANDAS.formatted("read_feather")),
          new Signature("ORC\n\3", "an ORC file", PANDAS.formatted("read_orc")),
          new Signature("Obj\1", "an Avro file", "export it as CSV"),
          new Signature(
              "MATLAB 5.0 MAT", "a MATLAB file", "write the matrix as CSV with writematrix"),
          new Signature(
              "MATLAB 7.3 MAT", "a MATLAB file", "write the matrix as CSV with writematrix"),
          new Signature("\211HDF\r\n", "an HDF5 file", "write the matrix with numpy.save"),
          new Signature(
              "SQLite format 3\0",
              "an SQLite database",
              "export the table with sqlite3 -header -csv"),
          new Signature("\200\2", "a Python pickle", "write the table with to_csv or numpy.save"),
          new Signature("\200\3", "a Python pickle", "write the table with to_csv or numpy.save"),
          new Signature(
              "\200\4\225", "a Python pickle", "write the table with to_csv or numpy.save"),
          new Signature(
              "\200\5\225", "a Python pickle", "write the table with to_csv or numpy.save"),
          new Signature("X\n\0\0\0", "an R data file", "write the table with write.csv"),
          new Signature("RDX2\n", "an R data file", "write the table with write.csv"),
          new Signature("RDX3\n", "an R data file", "write the table with write.csv"),
          new Signature("$FL2@", "an SPSS file", PANDAS.formatted("read_spss")),
          new Signature("<stata_dta>", "a Stata file", PANDAS.formatted("read_stata")),
          new Signature("%PDF-", "a PDF document", SPREADSHEET),
          new Signature("{\\rtf", "an RTF document", SPREADSHEET),
          new Signature("\211PNG", "a picture (PNG)", "give the table itself, as .xlsx or .csv"),
          new Signature(
              "\377\330\377", "a picture (JPEG)", "give the table itself, as .xlsx or .csv"),
          new Signature("7z\274\257", "a 7-Zip archive", "unpack the table first"),
          new Signature("Rar!\32", "a RAR archive", "unpack the table first"),
          new Signature(
              "version https://git-lfs",
              "a Git LFS pointer, not the data",
              "fetch the file with git lfs pull"));

  private static final Pattern JSON =
      Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*\\{|\\[\\s*\\[[^\\]\\n]*,|\\[\\s*\\[\\s*\\n)");
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(!doctype|html|table|\\?xml)");

  private ForeignFiles() {}

  /** Refuses a file whose first bytes are those of a known format that holds no text table. */
  static void refuse(Source source) {
    String start = new String(source.peek(START), ISO_8859_1);
    for (Signature known : BINARY) {
      if (start.startsWith(known.start)) {
        throw InputException.in(source.name(), "this is " + known.name + "; " + known.cure);
      }
    }
    if (JSON.matcher(start).lookingAt()) {
      throw InputException.in(source.name(), "this is JSON; " + PANDAS.formatted("read_json"));
    }
    if (MARKUP.matcher(start).lookingAt()) {
      throw InputException.in(source.name(), "this is a web page or XML; " + SPREADSHEET);
    }
  }
}
