package dev.leeway.io.write.wording;

/** Keeps a user's text from acting on the screen that shows it. */
public final class Visible {
  private static final String HEX_DIGITS = "0123456789ABCDEF";

  private Visible() {}

  /** The text on one line, with control codes and direction overrides spelled out as escapes. */
  public static String text(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder visible = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (isControl(codePoint)) {
        appendEscape(visible, codePoint);
      } else {
        visible.appendCodePoint(codePoint);
      }
    }
    return visible.toString();
  }

  /** Whether {@link #text} leaves the text as it is. */
  public static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (isControl(codePoint)) {
        return false;
      }
      at += Character.charCount(codePoint);
    }
    return true;
  }

  private static boolean isControl(int codePoint) {
    if (codePoint < 0x2028) {
      return Character.isISOControl(codePoint);
    }
    boolean separatorOrOverride = codePoint <= 0x202E;
    boolean isolate = codePoint >= 0x2066 && codePoint <= 0x2069;
    boolean loneSurrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    return separatorOrOverride
        || isolate
        || loneSurrogate
        || codePoint == 0xFFFE
        || codePoint == 0xFFFF;
  }

  private static void appendEscape(StringBuilder text, int code) {
    switch (code) {
      case '\n' -> text.append("\\n");
      case '\r' -> text.append("\\r");
      case '\t' -> text.append("\\t");
      default -> {
        text.append('\\').append('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          text.append(HEX_DIGITS.charAt((code >> shift) & 0xF));
        }
      }
    }
  }
}
