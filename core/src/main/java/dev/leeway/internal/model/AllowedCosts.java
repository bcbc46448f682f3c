package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.TableEditor;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A table less the cells that rules forbid. The rules are applied, and the table is turned, only
 * when first needed, so that a chain of rules costs one pass.
 */
final class AllowedCosts {
  private final Table given;
  private final boolean givenTransposed;
  private final CellSet forbidden;
  private final double limit;
  private volatile @Nullable Table allowed;

  /** Transposed says whether the table's rows are the user's columns. */
  AllowedCosts(Table given, boolean transposed) {
    this(given, transposed, CellSet.EMPTY, Table.FORBIDDEN);
  }

  private AllowedCosts(Table given, boolean transposed, CellSet forbidden, double limit) {
    this.given = given;
    givenTransposed = transposed;
    this.forbidden = forbidden;
    this.limit = limit;
  }

  AllowedCosts without(int userRow, int userColumn) {
    return new AllowedCosts(given, givenTransposed, forbidden.with(userRow, userColumn), limit);
  }

  AllowedCosts atMost(double most) {
    Table known = allowed;
    return known == null
        ? new AllowedCosts(given, givenTransposed, forbidden, Math.min(limit, most))
        : new AllowedCosts(known, givenTransposed, CellSet.EMPTY, Math.min(limit, most));
  }

  int userRows() {
    return givenTransposed ? given.columns() : given.rows();
  }

  int userColumns() {
    return givenTransposed ? given.rows() : given.columns();
  }

  double cost(int userRow, int userColumn) {
    double cost =
        givenTransposed ? given.cost(userColumn, userRow) : given.cost(userRow, userColumn);
    return cost > limit || forbidden.contains(userRow, userColumn) ? Table.FORBIDDEN : cost;
  }

  /** The allowed cells, whichever way round they are at hand. */
  Table table() {
    Table known = allowed;
    if (known == null) {
      known = given;
      if (limit < Table.FORBIDDEN) {
        known = Tables.atMost(given, limit, Workers.ALONE);
      }
      known = without(known, forbidden, givenTransposed);
      allowed = known;
    }
    return known;
  }

  /** The allowed cells with the user's rows as its rows, or as its columns. */
  Table table(boolean transposed) {
    return transposed == givenTransposed ? table() : Tables.transpose(table());
  }

  static Table without(Table table, CellSet cells, boolean transposed) {
    if (cells.size() == 0) {
      return table;
    }
    TableEditor editor = new TableEditor(table);
    for (int at = 0; at < cells.size(); at++) {
      int row = cells.row(at);
      int column = cells.column(at);
      editor.set(transposed ? column : row, transposed ? row : column, Table.FORBIDDEN);
    }
    return editor.extract(ArrayTools.range(table.rows()), ArrayTools.range(table.columns()));
  }
}
