package dev.leeway.internal.model;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.support.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Why there is no plan: lines of one side need more than their partners can offer them. */
public final class Conflict {
  private final boolean rowsInNeed;
  private final int[] needy;
  private final int[] partners;
  private final long needed;
  private final long offered;
  private final CellSet required;

  /** Both lists ascend. The partners are all lines that share an allowed cell with a needy one. */
  public Conflict(boolean rowsInNeed, int[] needy, int[] partners, long needed, long offered) {
    this(rowsInNeed, needy, partners, needed, offered, CellSet.EMPTY);
  }

  private Conflict(
      boolean rowsInNeed,
      int[] needy,
      int[] partners,
      long needed,
      long offered,
      CellSet required) {
    this.rowsInNeed = rowsInNeed;
    this.needy = needy;
    this.partners = partners;
    this.needed = needed;
    this.offered = offered;
    this.required = required;
  }

  /** A required cell that is forbidden, or more of them on a line than it may take; else null. */
  public static @Nullable Conflict ofRequired(Model model) {
    CellSet cells = model.constraints().required();
    if (cells.size() == 0) {
      return null;
    }
    int[] inRow = new int[model.userRows()];
    int[] inColumn = new int[model.userColumns()];
    for (int at = 0; at < cells.size(); at++) {
      int row = cells.row(at);
      int column = cells.column(at);
      if (model.cost(row, column) == Table.FORBIDDEN) {
        CellSet cell = CellSet.EMPTY.with(row, column);
        return new Conflict(true, new int[] {row}, new int[0], 1, 0, cell);
      }
      if (++inRow[row] > model.constraints().rows().most(row)) {
        return overfull(cells, true, row, inRow[row] - 1);
      }
      if (++inColumn[column] > model.constraints().columns().most(column)) {
        return overfull(cells, false, column, inColumn[column] - 1);
      }
    }
    return null;
  }

  private static Conflict overfull(CellSet cells, boolean isRow, int line, long most) {
    IntList rivals = new IntList();
    CellSet named = CellSet.EMPTY;
    for (int at = 0; at < cells.size(); at++) {
      if ((isRow ? cells.row(at) : cells.column(at)) == line) {
        rivals.add(isRow ? cells.column(at) : cells.row(at));
        named = named.with(cells.row(at), cells.column(at));
      }
    }
    return new Conflict(!isRow, rivals.toArray(), new int[] {line}, rivals.size(), most, named);
  }

  /** This conflict of a model's network as the user's, who counts the required cells too. */
  public Conflict toUser(Model model) {
    boolean ofRows = rowsInNeed != model.transposed();
    CellSet cells = model.constraints().required();
    CellSet named = CellSet.EMPTY;
    IntList own = new IntList();
    for (int at = 0; at < cells.size(); at++) {
      int partner = ofRows ? cells.column(at) : cells.row(at);
      boolean isOwn = Arrays.binarySearch(needy, ofRows ? cells.row(at) : cells.column(at)) >= 0;
      if (isOwn) {
        own.add(partner);
      }
      if (isOwn || Arrays.binarySearch(partners, partner) >= 0) {
        named = named.with(cells.row(at), cells.column(at));
      }
    }
    IntStream all = IntStream.concat(Arrays.stream(partners), Arrays.stream(own.toArray()));
    int[] offering = all.sorted().distinct().toArray();
    long need = Places.sum(new long[] {needed, own.size()});
    return new Conflict(ofRows, needy, offering, need, offered + own.size(), named);
  }

  public boolean rowsAreInNeed() {
    return rowsInNeed;
  }

  public int[] rows() {
    return rowsInNeed ? needy : partners;
  }

  public int[] columns() {
    return rowsInNeed ? partners : needy;
  }

  public long needed() {
    return needed;
  }

  public long offered() {
    return offered;
  }

  /** The required cells that take part. */
  public CellSet required() {
    return required;
  }
}
