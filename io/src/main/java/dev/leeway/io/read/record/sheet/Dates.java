package dev.leeway.io.read.record.sheet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Knows which styles show a number as a date or a time. A date is a label, never a cost. */
final class Dates {
  private static final int SECONDS_A_DAY = 86_400;
  private static final Set<String> BUILT_IN_TIMES =
      Set.of("18", "19", "20", "21", "32", "33", "45", "46", "47");
  private static final double LAST_DAY = 2_958_465;

  private final BitSet styles = new BitSet();
  private final BitSet times = new BitSet();
  private final LocalDate epoch;

  Dates(boolean from1904) {
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void readStyles(Xml xml) throws XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    while (xml.next()) {
      if (xml.is("numFmt")) {
        formats.putIfAbsent(xml.attribute("numFmtId"), xml.attribute("formatCode"));
      } else if (xml.is("cellXfs")) {
        int style = 0;
        while (xml.nextIn("cellXfs")) {
          if (xml.is("xf")) {
            String id = xml.attribute("numFmtId");
            String code = formats.get(id);
            times.set(style, code != null ? isTimeFormat(code) : BUILT_IN_TIMES.contains(id));
            styles.set(style++, code != null ? isDateFormat(code) : isBuiltInDate(id));
          }
        }
        return;
      }
    }
  }

  private static boolean isBuiltInDate(String id) {
    int number = id.isEmpty() ? 0 : Integer.parseInt(id);
    return (number >= 14 && number <= 22)
        || (number >= 27 && number <= 36)
        || (number >= 45 && number <= 47)
        || (number >= 50 && number <= 58);
  }

  /** Whether a letter for a part of a date stands outside quotes, brackets and escapes. */
  private static boolean isDateFormat(String code) {
    String bare = bare(code);
    return bare.chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0) && bare.indexOf('#') < 0;
  }

  private static boolean isTimeFormat(String code) {
    String bare = bare(code);
    return bare.indexOf(':') >= 0 && bare.indexOf('d') < 0 && bare.indexOf('y') < 0;
  }

  private static String bare(String code) {
    return code.replaceAll("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
  }

  /** The seconds that a date's style shows as a time alone; NaN if it shows a day. */
  double seconds(String style, double serial) {
    boolean time =
        times.get(Math.max(0, Integer.parseInt(style))) && serial >= 0 && serial <= LAST_DAY;
    return time ? Math.rint(serial * SECONDS_A_DAY * 1000) / 1000 : Double.NaN;
  }

  boolean isDate(String style) {
    return !style.isEmpty()
        && !styles.isEmpty()
        && styles.get(Math.max(0, Integer.parseInt(style)));
  }

  /** The day or time in ISO form. */
  String format(double serial) {
    if (!(serial >= 0 && serial <= LAST_DAY)) {
      return "########";
    }
    LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_A_DAY));
    if (serial < 1) {
      return time.toLocalTime().toString();
    }
    boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return time.toLocalDate() + (midnight ? "" : " " + time.toLocalTime());
  }
}
