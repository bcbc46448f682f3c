package dev.leeway.io.read.record.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a text's encoding from its bytes. */
final class Encodings {
  static final int MARK_SAMPLE = 256;
  static final byte[] UTF_8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private static final String WESTERN = "windows-1252";
  private static final String COMMON_CYRILLIC = "оеаинтсрвлкмдпу";

  private Encodings() {}

  /** The encoding that a byte-order mark or, if asked, the zero bytes of UTF-16 give away. */
  static @Nullable Charset marked(byte[] start, boolean byZeros) {
    if (startsWith(start, 0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int at = 0; byZeros && at < start.length; at++) {
      zeros[at & 1] += start[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most < start.length / 16 || Math.min(zeros[0], zeros[1]) > most / 8) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  static boolean isAscii(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0) {
        return false;
      }
    }
    return true;
  }

  /** Zero bytes alone may be padding; beside other control codes they are not text. */
  static boolean isBinary(byte[] bytes, int from, int to) {
    boolean zero = false;
    boolean control = false;
    for (int at = from; at < to; at++) {
      zero |= bytes[at] == 0;
      control |= bytes[at] > 0 && bytes[at] < '\t';
    }
    return zero && control;
  }

  static boolean isUtf8(byte[] bytes, int from, int to) {
    try {
      decode(StandardCharsets.UTF_8, bytes, from, to);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Whether UTF-8 sequences are at least as many as stray bytes. The end may be cut short. */
  static boolean isMostlyUtf8(byte[] bytes, int from, int to) {
    int balance = 0;
    int at = from;
    while (at < to) {
      int lead = bytes[at++] & 0xff;
      if (lead >= 0x80) {
        int missing = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
        boolean canLead = lead >= 0xc2 && lead <= 0xf4;
        for (; canLead && missing > 0 && at < to && (bytes[at] & 0xc0) == 0x80; missing--) {
          at++;
        }
        balance += missing == 0 ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  static String decode(Charset charset, byte[] bytes, int from, int to)
      throws CharacterCodingException {
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
  }

  /**
   * The likeliest legacy encoding. A table has too few words for a statistical detector alone, so
   * the two common cases come first: Western accents stand beside ASCII letters, and Cyrillic words
   * are mostly made of a few common letters.
   */
  static Charset guessCodePage(byte[] bytes, int from, int to) {
    int besideAscii = 0;
    int apart = 0;
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0) {
        int before = at > from ? bytes[at - 1] : ' ';
        int after = at + 1 < to ? bytes[at + 1] : ' ';
        if (Character.isLetter(before) || Character.isLetter(after)) {
          besideAscii++;
        } else if (isLetterByte(bytes[at]) || (isLetterByte(after) && bytes[at] != (byte) 0xa0)) {
          apart++;
        }
      }
    }
    if (apart <= besideAscii / 2) {
      return Charset.forName(WESTERN);
    }
    Charset cyrillic = likeliestCyrillic(bytes, from, to);
    if (cyrillicScore(new String(bytes, from, to - from, cyrillic)) > 0.6) {
      return cyrillic;
    }
    Charset detected = detectMultiByte(bytes, from, to);
    if (detected != null) {
      return detected;
    }
    return apart <= besideAscii ? Charset.forName(WESTERN) : cyrillic;
  }

  /** A letter in the Windows code pages; the multiplication sign is not one. */
  private static boolean isLetterByte(int signed) {
    return signed < 0 && (signed & 0xff) >= 0xc0 && signed != (byte) 0xd7;
  }

  private static Charset likeliestCyrillic(byte[] bytes, int from, int to) {
    Charset best = Charset.forName("windows-1251");
    double toBeat = cyrillicScore(new String(bytes, from, to - from, best)) + 0.2;
    for (String name : List.of("KOI8-R", "IBM866")) {
      Charset charset = Charset.forName(name);
      double score = cyrillicScore(new String(bytes, from, to - from, charset));
      if (score > toBeat) {
        best = charset;
        toBeat = score;
      }
    }
    return best;
  }

  /** The share of common letters, less that of symbols and of capitals after small letters. */
  private static double cyrillicScore(String text) {
    int score = 0;
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '\u00a0') {
        count++;
        boolean capitalInside =
            i > 0 && Character.isUpperCase(c) && Character.isLowerCase(text.charAt(i - 1));
        if (capitalInside || !Character.isLetter(c)) {
          score--;
        } else if (COMMON_CYRILLIC.indexOf(Character.toLowerCase(c)) >= 0) {
          score++;
        }
      }
    }
    return (double) score / Math.max(count, 1);
  }

  private static @Nullable Charset detectMultiByte(byte[] bytes, int from, int to) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, from, to - from);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if (name == null) {
      return null;
    }
    // Spreadsheets write the Windows supersets of the national standards.
    String superset =
        switch (name) {
          case "SHIFT_JIS" -> "windows-31j";
          case "EUC-KR" -> "x-windows-949";
          case "GB18030", "BIG5", "EUC-JP" -> name;
          default -> null;
        };
    return superset != null && Charset.isSupported(superset) ? Charset.forName(superset) : null;
  }
}
