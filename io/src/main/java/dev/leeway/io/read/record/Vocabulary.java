package dev.leeway.io.read.record;

import dev.leeway.io.LabelFinder;

/** What the wording of a cell suggests about its role in a table. */
public final class Vocabulary {
  private static final String TOTALS =
      " total totals sum sums subtotal subtotals summe gesamt gesamtsumme insgesamt somme totaux"
          + " totaal totale totales totalt suma soma summa razem celkem yhteensä összesen toplam"
          + " итого итог всего сумма разом усього 合計 合计 总计 總計 합계 σ ∑ ";
  private static final String AROUND_TOTALS =
      " grand sub row column col overall general général общий cost costs time hours of all per ";
  private static final String STATISTICS =
      " all average avg mean min max minimum maximum mittelwert moyenne promedio среднее ";

  private static final String CORNERS =
      " # № no nr id ids index name names label row rows worker workers agent agents employee"
          + " employees person people staff crew crews team teams driver drivers machine machines"
          + " vehicle truck student teacher resource site from job jobs task tasks cost costs"
          + " unnamed mitarbeiter nom nombre имя фио работник рабочий сотрудник исполнитель ";
  private static final String COMMENTS =
      " note notes comment comments remark remarks description source updated generated exported"
          + " bemerkung kommentar quelle remarque примечание примечания комментарий источник ";
  private static final String DESCRIPTIONS =
      " department dept role type group location city region base category grade level status class gender sex country title section major programme program ";
  private static final String COSTS =
      " cost costs weight value score price distance time minutes hours profit gain ";

  private Vocabulary() {}

  /** As "Total", "Grand total" or "Total cost (EUR)". */
  public static boolean isTotal(String text) {
    int bracket = text.indexOf('(');
    boolean total = false;
    for (String word : words(bracket > 0 ? text.substring(0, bracket) : text)) {
      total |= isIn(TOTALS, word);
      if (!isIn(TOTALS, word) && !isIn(AROUND_TOTALS, word)) {
        return false;
      }
    }
    return total;
  }

  /** As "Total per crew", but also "Total Logistics". */
  public static boolean mentionsTotal(String text) {
    for (String word : words(text)) {
      if (isIn(TOTALS, word)) {
        return true;
      }
    }
    return false;
  }

  /** As "Average" or "Max", which may be a person too. */
  public static boolean isStatistic(String text) {
    return isIn(STATISTICS, String.join("_", words(text)));
  }

  /** Whether the text says what the labels are, as "Worker" or "Crew \ Job", and is not one. */
  public static boolean isCorner(String text) {
    boolean known = text.indexOf('\\') >= 0 || text.startsWith("Unnamed:");
    String[] words = words(text);
    int matches = 0;
    for (String word : words) {
      matches += isIn(CORNERS, word) ? 1 : 0;
    }
    return known || (matches > 0 && (matches == words.length || text.indexOf('/') > 0));
  }

  /** As "Employee ID", "No." or "Crew / Job": a corner that cannot be a name. */
  public static boolean isIdentifier(String text) {
    String[] words = words(text);
    return text.contains("/")
        || text.contains("\\")
        || (words.length > 0
            && isIn(" # № no nr id ids index name label ", words[words.length - 1]));
  }

  /** Whether a column with this heading says more about its rows, as "Department" does. */
  public static boolean isDescription(String text) {
    return isCorner(text)
        || isCommentHeading(text)
        || isIn(DESCRIPTIONS, String.join("_", words(text)));
  }

  public static boolean isCommentHeading(String text) {
    return isIn(COMMENTS, String.join("_", words(text)));
  }

  public static boolean isCostHeading(String text) {
    String[] words = words(text);
    return words.length > 0 && isIn(COSTS, words[0]);
  }

  /** As "Source: payroll", "* estimated" or "# seed 7". */
  public static boolean isNote(String text) {
    String[] words = words(text);
    return text.endsWith(":")
        || text.contains(": ")
        || text.startsWith("*")
        || text.startsWith("# ")
        || text.startsWith("//")
        || (words.length > 0 && isIn(COMMENTS, words[0]));
  }

  /** Whether a text that is no number looks meant as one, as 11o0, l2, 1..5 or 12 km. */
  public static boolean isTypo(String text) {
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isDigit(c)) {
        digits++;
      } else if (Character.isLetter(c) && "oOlIоО".indexOf(c) < 0) {
        letters++;
      }
    }
    boolean startsAsNumber = digits > 0 && !Character.isLetter(text.charAt(0));
    return digits > 0 && (letters == 0 || (startsAsNumber && letters <= 3));
  }

  private static String[] words(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (".,:;/\\-_()[]*".indexOf(chars[i]) >= 0) {
        chars[i] = ' ';
      }
    }
    String folded = LabelFinder.fold(new String(chars));
    return folded.isEmpty() ? new String[0] : folded.split(" ");
  }

  private static boolean isIn(String list, String word) {
    return list.contains(" " + word + " ");
  }
}
