package dev.leeway.io.read.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number as people and spreadsheets write it, such as "(1 234,50 €)" or "−5%".
 *
 * @param plain the same number as a plain decimal
 * @param kind its {@link Kind}, without the flags for money and rounding
 * @param currency its currency sign or code, or nothing
 */
record WrittenNumber(String plain, int kind, String currency) {
  /** Longer names come before those that they begin or end with. */
  private static final List<String> CURRENCY_NAMES =
      List.of(
          "US$", "CA$", "AU$", "NZ$", "HK$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY",
          "CNY", "INR", "CAD", "AUD", "RUB", "BYN", "UAH", "PLN", "CZK", "SEK", "NOK", "DKK", "BRL",
          "kr.", "kr", "zł", "Kč", "Ft", "lei", "руб.", "руб", "р.", "грн.", "грн");

  /** The number in a field, or null if the field is anything else. */
  static @Nullable WrittenNumber parse(String field) {
    Affixes affixes = new Affixes(normalize(field));
    if (!affixes.strip()) {
      return null;
    }
    String body = affixes.rest;
    if (body.isEmpty()) {
      // The accounting format shows zero as a currency sign and a dash.
      boolean zero = affixes.sign == '-' && !affixes.currency.isEmpty() && !affixes.percent;
      return zero ? new WrittenNumber("0", Kind.NEUTRAL, affixes.currency) : null;
    }
    int e = Math.max(body.indexOf('e'), body.indexOf('E'));
    String power = e < 0 ? "0" : body.substring(e + 1);
    int unsigned = power.startsWith("-") || power.startsWith("+") ? 1 : 0;
    if (power.length() == unsigned || !isDigits(power.substring(unsigned))) {
      return null;
    }
    WrittenNumber digits = parseDigits(e < 0 ? body : body.substring(0, e), e >= 0);
    if (digits == null) {
      return null;
    }
    double capped = Math.max(-1e6, Math.min(1e6, Double.parseDouble(power)));
    int exponent = (int) capped - (affixes.percent ? 2 : 0);
    return new WrittenNumber(
        (affixes.sign == '-' ? "-" : "") + digits.plain + "e" + exponent,
        digits.kind | (affixes.percent ? Kind.PERCENT : 0),
        affixes.currency);
  }

  /** One spelling for every kind of space, dash and apostrophe, and for full-width characters. */
  private static String normalize(String field) {
    char[] chars = field.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      } else if ("−–—‐‑‒".indexOf(c) >= 0) {
        chars[i] = '-';
      } else if (c == '’') {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Digits with thousands separators and a decimal mark. */
  private static @Nullable WrittenNumber parseDigits(String text, boolean hasExponent) {
    int at = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    char mark = at < 0 ? '.' : text.charAt(at);
    boolean marksThousands = at >= 0 && text.indexOf(mark) < at;
    boolean isWhole = at < 0 || marksThousands;
    String whole = isWhole ? text : text.substring(0, at);
    String fraction = isWhole ? "" : text.substring(at + 1);
    String digits = withoutThousands(whole);
    if (digits == null || !isDigits(fraction) || digits.length() + fraction.length() == 0) {
      return null;
    }
    if (!isWhole && fraction.isEmpty() && mark == ',') {
      return null;
    }
    boolean grouped = digits.length() < whole.length();
    int kind;
    if (marksThousands) {
      kind = mark == ',' ? Kind.POINT : Kind.COMMA;
    } else if (isWhole) {
      kind = grouped || hasExponent ? Kind.NEUTRAL : Kind.ofWhole(Double.parseDouble(digits));
    } else if (grouped || hasExponent) {
      kind = mark == '.' ? Kind.POINT : Kind.COMMA;
    } else {
      char last = text.charAt(text.length() - 1);
      kind = Kind.ofDecimal(mark, digits.length(), fraction.length(), text.charAt(0), last);
    }
    return new WrittenNumber(digits + "." + fraction, kind, "");
  }

  /** The digits of 1,234,567 or the Indian 12,34,567, with any one separator; else null. */
  private static @Nullable String withoutThousands(String whole) {
    int first = 0;
    while (first < whole.length() && isDigit(whole.charAt(first))) {
      first++;
    }
    if (first == whole.length()) {
      return whole;
    }
    char separator = whole.charAt(first);
    if (",. '".indexOf(separator) < 0 || first < 1 || first > 3 || whole.charAt(0) == '0') {
      return null;
    }
    StringBuilder digits = new StringBuilder(whole.substring(0, first));
    boolean indian = separator == ',' && first < 3 && whole.indexOf(',', first + 1) == first + 3;
    int at = first;
    while (at < whole.length()) {
      int end = at + (indian && whole.length() - at > 4 ? 3 : 4);
      if (end > whole.length() || whole.charAt(at) != separator) {
        return null;
      }
      digits.append(whole, at + 1, end);
      at = end;
      if (at == whole.length() && whole.charAt(at - 4) != separator) {
        return null;
      }
    }
    return isDigits(digits) ? digits.toString() : null;
  }

  private static boolean isDigits(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Peels the sign, brackets, currency and percent sign off a number, each at most once. */
  private static final class Affixes {
    String rest;
    char sign;
    String currency = "";
    boolean percent;

    Affixes(String text) {
      rest = text.trim();
    }

    /** False if the affixes contradict each other. */
    boolean strip() {
      int before;
      do {
        before = rest.length();
        if (sign == 0 && rest.startsWith("(") && rest.endsWith(")")) {
          sign = '-';
          cut(1, 1);
          if (rest.isEmpty()) {
            return false;
          }
        } else if (sign == 0 && (rest.startsWith("-") || rest.startsWith("+"))) {
          sign = rest.charAt(0);
          cut(1, 0);
        } else if (!percent && rest.endsWith("%")) {
          percent = true;
          cut(0, 1);
        } else if (currency.isEmpty() && !rest.isEmpty()) {
          stripCurrency();
        }
      } while (rest.length() < before);
      return !percent || currency.isEmpty();
    }

    private void stripCurrency() {
      char first = rest.charAt(0);
      char last = rest.charAt(rest.length() - 1);
      if (isDigit(first) && isDigit(last)) {
        return;
      }
      for (String name : CURRENCY_NAMES) {
        if (cutCurrency(name)) {
          return;
        }
      }
      if (isCurrencySign(first) || isCurrencySign(last)) {
        cutCurrency(String.valueOf(isCurrencySign(first) ? first : last));
      }
    }

    /** A cent sign would change the scale, so it is no affix. */
    private static boolean isCurrencySign(char c) {
      return Character.getType(c) == Character.CURRENCY_SYMBOL && c != '¢';
    }

    private boolean cutCurrency(String name) {
      // "EUR 12" is money, and "EUR12" or "CAD-1" more likely a label.
      boolean isCode = name.length() == 3 && name.charAt(2) >= 'A' && name.charAt(2) <= 'Z';
      boolean leads = rest.startsWith(isCode ? name + " " : name);
      if (!leads && !rest.endsWith(name)) {
        return false;
      }
      currency = name;
      cut(leads ? name.length() : 0, leads ? 0 : name.length());
      return true;
    }

    private void cut(int atStart, int atEnd) {
      rest = rest.substring(atStart, rest.length() - atEnd).trim();
    }
  }
}
