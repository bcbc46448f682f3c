package dev.leeway.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.encode;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Text that is not UTF-8. Spark would put one replacement character for every stray byte, and so
 * merge labels; here it is read as Windows-1252, in which all bytes stay apart.
 */
final class Texts {
  /** The encoding in which a file is read so that each character stands for one of its bytes. */
  static final String BYTEWISE = "ISO-8859-1";

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Texts() {}

  /** A column of text as valid UTF-8. */
  static Column valid(Column text) {
    UDF1<byte @Nullable [], @Nullable String> decode = bytes -> bytes == null ? null : of(bytes);
    return when(is_valid_utf8(text), text)
        .otherwise(udf(decode, DataTypes.StringType).apply(text.cast(DataTypes.BinaryType)));
  }

  /** The text of a column that was read {@link #BYTEWISE}. */
  static Column ofBytewise(Column read) {
    return encode(read, BYTEWISE).cast(DataTypes.StringType);
  }

  static String ofBytewise(String read) {
    return of(read.getBytes(ISO_8859_1));
  }

  private static String of(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      char[] text = new String(bytes, WINDOWS).toCharArray();
      for (int at = 0; at < text.length; at++) {
        // Five bytes have no character in Windows-1252.
        text[at] = text[at] == '\ufffd' ? (char) (bytes[at] & 0xff) : text[at];
      }
      return new String(text);
    }
  }
}
