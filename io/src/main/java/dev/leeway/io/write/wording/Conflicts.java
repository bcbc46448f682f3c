package dev.leeway.io.write.wording;

import dev.leeway.io.result.Result;
import dev.leeway.io.result.Subject;
import java.util.ArrayList;
import java.util.List;

/** Says why a problem has no plan. */
public final class Conflicts {
  /** What to do about it. */
  public static final String ADVICE =
      "Allow more cells, or use --partial for a plan with the most possible pairs, or"
          + " --unassigned-cost to let rows stay out at a price.";

  private Conflicts() {}

  /** One sentence that names at most {@code limit} rows and as many columns. */
  public static String describe(Result.Infeasible result, int limit) {
    int[] rows = result.conflict().rows();
    int[] columns = result.conflict().columns();
    String rowNames = names(result.subject(), true, rows, limit);
    String columnNames = names(result.subject(), false, columns, limit);
    boolean rowsCompete = rows.length > columns.length;
    String many = rowsCompete ? rowNames : columnNames;
    if (Math.min(rows.length, columns.length) == 0) {
      return many + (rows.length + columns.length == 1 ? " has" : " have") + " no allowed cell.";
    }
    return many + " compete for only " + (rowsCompete ? columnNames : rowNames) + ".";
  }

  private static String names(Subject subject, boolean ofRows, int[] indices, int limit) {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < Math.min(limit, indices.length); at++) {
      int index = indices[at];
      names.add(Visible.text(ofRows ? subject.rowLabel(index) : subject.columnLabel(index)));
    }
    String more =
        indices.length > limit ? " and " + Numbers.count(indices.length - limit) + " more" : "";
    return Numbers.count(indices.length, ofRows ? "row" : "column")
        + " ("
        + String.join(", ", names)
        + more
        + ")";
  }
}
