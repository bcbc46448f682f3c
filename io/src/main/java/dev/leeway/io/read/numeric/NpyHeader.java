package dev.leeway.io.read.numeric;

import static dev.leeway.io.InputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.leeway.io.InputException;
import dev.leeway.io.read.source.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a .npy file says about its array, in versions 1 to 3 of NumPy's format.
 *
 * @param length the bytes before the data
 */
record NpyHeader(
    NpyType type, ByteOrder order, boolean columnMajor, long rows, long columns, int length) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int LONGEST = 1 << 20;

  static boolean hasMagic(Source source) {
    return Arrays.equals(source.peek(MAGIC.length), MAGIC);
  }

  /** With {@code vectors}, one dimension is read as a single column. */
  static NpyHeader read(Source source, boolean vectors) {
    String name = source.name();
    if (!hasMagic(source)) {
      throw InputException.in(
          name, "it does not begin as a NumPy file does; write it with numpy.save");
    }
    int version = take(source, MAGIC.length + 2).get(MAGIC.length) & 0xff;
    if (version < 1 || version > 3) {
      throw InputException.in(name, "version " + version + " of the NumPy format is not known");
    }
    int lengthBytes = version == 1 ? Short.BYTES : Integer.BYTES;
    ByteBuffer lengthField = take(source, lengthBytes);
    long length = version == 1 ? lengthField.getChar() : lengthField.getInt() & 0xffffffffL;
    if (length > LONGEST) {
      throw InputException.in(name, "a NumPy header of " + length + " bytes is beyond the limit");
    }
    String text = new String(take(source, (int) length).array(), ISO_8859_1);
    return parse(name, text, MAGIC.length + 2 + lengthBytes + (int) length, vectors);
  }

  private static ByteBuffer take(Source source, int count) {
    byte[] bytes = new byte[count];
    if (source.read(bytes, count) < count) {
      throw InputException.in(source.name(), "the file ends inside its header; it is truncated");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The header is a Python dictionary, whose keys may come in any order. */
  private static NpyHeader parse(String name, String text, int length, boolean vectors) {
    String descr = value(name, text, "descr", "['\"]([^'\"]{0,40})['\"]|\\[");
    boolean columnMajor = value(name, text, "fortran_order", "(True|False)").equals("True");
    String shape = value(name, text, "shape", "\\(([\\d\\s,L]{0,400})\\)");
    boolean marked = !descr.isEmpty() && "<>|=".indexOf(descr.charAt(0)) >= 0;
    NpyType type = NpyType.of(marked ? descr.substring(1) : descr);
    if (type == null) {
      String found = descr.isEmpty() ? "records" : "the type " + quote(descr);
      throw InputException.in(
          name,
          "the array holds "
              + found
              + ", not integers or floats of up to 64 bits; convert it with astype(float)");
    }
    ByteOrder order = descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    // Python 2 wrote an L after each long.
    Matcher sides =
        Pattern.compile("\\s*(\\d{1,18})L?\\s*,\\s*(\\d{1,18})L?\\s*,?\\s*")
            .matcher(vectors && shape.strip().endsWith(",") ? shape + "1" : shape);
    if (!sides.matches()) {
      throw InputException.in(
          name,
          "the array's shape is "
              + quote("(" + shape + ")")
              + "; a table needs two dimensions, within the limits");
    }
    long rows = Long.parseLong(sides.group(1));
    return new NpyHeader(type, order, columnMajor, rows, Long.parseLong(sides.group(2)), length);
  }

  /** The first group of the pattern after the key; empty if that group takes no part. */
  private static String value(String name, String text, String key, String pattern) {
    Matcher entry =
        Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(?:" + pattern + ")").matcher(text);
    if (!entry.find()) {
      throw InputException.in(name, "the NumPy header has no valid '" + key + "'; it is damaged");
    }
    return entry.group(1) == null ? "" : entry.group(1);
  }
}
