package dev.leeway.io.read.companion;

import dev.leeway.Changes;
import java.util.List;

/**
 * A file of changes, resolved against a problem's labels.
 *
 * @param cells each changed cell once, in the file's order
 * @param costError how far the new costs were rounded on the way in; 0 if they are exact
 */
public record CellChanges(List<Cell> cells, double costError, List<String> notes) {
  /** A cell's new cost, which is infinite if the cell becomes forbidden. */
  public record Cell(int row, int column, double cost) {}

  public Changes toChanges() {
    Changes changes = new Changes();
    for (Cell cell : cells) {
      if (Double.isInfinite(cell.cost())) {
        changes.forbid(cell.row(), cell.column());
      } else {
        changes.setCost(cell.row(), cell.column(), cell.cost());
      }
    }
    return changes;
  }
}
