package dev.leeway.io.write.wording;

import java.util.Arrays;

/** How many columns of a fixed-width screen a text takes. */
public final class DisplayWidth {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int EMOJI_PRESENTATION = 0xFE0F;

  /** The starts and ends (exclusive) of the ranges that Unicode calls wide or full-width. */
  private static final int[] WIDE = {
    0x1100, 0x1160, 0x231A, 0x231C, 0x2329, 0x232B, 0x23E9, 0x23ED, 0x23F0, 0x23F1,
    0x23F3, 0x23F4, 0x25FD, 0x25FF, 0x2614, 0x2616, 0x2648, 0x2654, 0x267F, 0x2680,
    0x2693, 0x2694, 0x26A1, 0x26A2, 0x26AA, 0x26AC, 0x26BD, 0x26BF, 0x26C4, 0x26C6,
    0x26CE, 0x26CF, 0x26D4, 0x26D5, 0x26EA, 0x26EB, 0x26F2, 0x26F4, 0x26F5, 0x26F6,
    0x26FA, 0x26FB, 0x26FD, 0x26FE, 0x2705, 0x2706, 0x270A, 0x270C, 0x2728, 0x2729,
    0x274C, 0x274D, 0x274E, 0x274F, 0x2753, 0x2756, 0x2757, 0x2758, 0x2795, 0x2798,
    0x27B0, 0x27B1, 0x27BF, 0x27C0, 0x2B1B, 0x2B1D, 0x2B50, 0x2B51, 0x2B55, 0x2B56,
    0x2E80, 0x303F, 0x3041, 0x3248, 0x3250, 0x4DC0, 0x4E00, 0xA4C7, 0xA960, 0xA97D,
    0xAC00, 0xD7A4, 0xF900, 0xFADA, 0xFE10, 0xFE6C, 0xFF01, 0xFF61, 0xFFE0, 0xFFE7,
    0x16FE0, 0x1B2FC, 0x1F004, 0x1F005, 0x1F0CF, 0x1F0D0, 0x1F18E, 0x1F18F, 0x1F191, 0x1F19B,
    0x1F200, 0x1F321, 0x1F32D, 0x1F336, 0x1F337, 0x1F37D, 0x1F37E, 0x1F394, 0x1F3A0, 0x1F3CB,
    0x1F3CF, 0x1F3D4, 0x1F3E0, 0x1F3F1, 0x1F3F4, 0x1F3F5, 0x1F3F8, 0x1F43F, 0x1F440, 0x1F441,
    0x1F442, 0x1F4FD, 0x1F4FF, 0x1F53E, 0x1F54B, 0x1F54F, 0x1F550, 0x1F568, 0x1F57A, 0x1F57B,
    0x1F595, 0x1F597, 0x1F5A4, 0x1F5A5, 0x1F5FB, 0x1F650, 0x1F680, 0x1F6C6, 0x1F6CC, 0x1F6CD,
    0x1F6D0, 0x1F6D3, 0x1F6D5, 0x1F6E0, 0x1F6EB, 0x1F6ED, 0x1F6F4, 0x1F6FD, 0x1F7E0, 0x1F7F1,
    0x1F90C, 0x1F93B, 0x1F93C, 0x1F946, 0x1F947, 0x1FA00, 0x1FA70, 0x1FB00, 0x20000, 0x3FFFE,
  };

  private DisplayWidth() {}

  /** The width of a text without control codes. */
  public static int of(String text) {
    int width = 0;
    int previous = ' ';
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      width += after(previous, codePoint);
      previous = codePoint;
    }
    return width;
  }

  /** The text, with dots in place of its middle if it is wider than {@code limit}. */
  public static String shorten(String text, int limit) {
    if (of(text) <= limit) {
      return text;
    }
    int half = (limit - 3) / 2;
    int head = 0;
    while (of(text.substring(0, text.offsetByCodePoints(head, 1))) <= half) {
      head = text.offsetByCodePoints(head, 1);
    }
    int tail = text.length();
    while (of(text.substring(text.offsetByCodePoints(tail, -1))) <= half) {
      tail = text.offsetByCodePoints(tail, -1);
    }
    return text.substring(0, head) + "..." + text.substring(tail);
  }

  private static int after(int previous, int codePoint) {
    if (codePoint < 0x300) {
      return 1;
    }
    if (codePoint == EMOJI_PRESENTATION) {
      return isWide(previous) ? 0 : 1;
    }
    boolean skinTone = codePoint >= 0x1F3FB && codePoint <= 0x1F3FF && isWide(previous);
    boolean joinedEmoji = previous == ZERO_WIDTH_JOINER && codePoint >= 0x2600;
    if (skinTone || joinedEmoji || combines(codePoint)) {
      return 0;
    }
    return isWide(codePoint) ? 2 : 1;
  }

  private static boolean combines(int codePoint) {
    int type = Character.getType(codePoint);
    boolean hangulVowelOrFinal = codePoint >= 0x1160 && codePoint <= 0x11FF;
    return hangulVowelOrFinal
        || type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT;
  }

  private static boolean isWide(int codePoint) {
    int found = Arrays.binarySearch(WIDE, codePoint);
    int boundariesPassed = found >= 0 ? found + 1 : -found - 1;
    return boundariesPassed % 2 == 1;
  }
}
