package dev.leeway.internal.cost;

import dev.leeway.internal.cost.point.Distances;
import dev.leeway.internal.cost.point.PotentialBounds;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * For each row, its cheapest few cells by cost less potential, and a bound below all its others.
 * While potentials only fall, a bound stays true. A sparse row is its own list, with an infinite
 * bound, so the searches do not tell the two apart.
 */
public final class Shortlists {
  private static final int SEARCHING_PER_FITTING = 16;

  public final int[][] columns;
  public final double[][] costs;
  public final int[] size;
  public final double[] bound;
  private final Table table;
  private final int capacity;
  private boolean brief;

  /** For points: true for the same potentials as the lists' bounds are. */
  private @Nullable PotentialBounds treeBounds;

  /** The work of the searches since the tree's bounds were fitted. */
  private long treeWork;

  /** Lists for a table whose dense rows are yet to be scanned. */
  public Shortlists(Table table) {
    this(table, capacityFor(table));
  }

  private Shortlists(Table table, int capacity) {
    this.table = table;
    this.capacity = capacity;
    int rows = table.rows();
    columns = new int[rows][];
    costs = new double[rows][];
    size = new int[rows];
    bound = ArrayTools.filled(rows, Table.FORBIDDEN);
    for (int row = 0; row < rows; row++) {
      if (table.isDense()) {
        columns[row] = new int[capacity];
        costs[row] = new double[capacity];
      } else {
        adoptSparseRow(row);
      }
    }
  }

  /** Where a new list means computing a long row, a longer one that lasts is the better buy. */
  public static int capacityFor(Table table) {
    return table.isDearToRead() && !table.hasTree() && table.columns() >= 1024 ? 128 : 32;
  }

  /**
   * Lists to be filled for zero potentials. Where rows seldom want the same column, as in tracking,
   * most are never searched, and brief ones will do. A sample of the rows shows whether that is so.
   */
  static Shortlists first(Table table) {
    Shortlists lists = new Shortlists(table);
    if (table.isDearToRead()) {
      return lists;
    }
    long sampled = Math.min(table.rows(), 4 * (int) Math.sqrt(table.rows()));
    double[] zeros = new double[table.columns()];
    boolean[] wanted = new boolean[zeros.length];
    Kernels kernels = table.kernels();
    long clashes = 0;
    for (int at = 0; at < sampled; at++) {
      double[] row = table.entries((int) (at * (long) table.rows() / sampled));
      int favourite = Math.max(0, kernels.nextAtMost(row, kernels.leastReduced(row, zeros), 0));
      clashes += wanted[favourite] ? 1 : 0;
      wanted[favourite] = true;
    }
    // Clashes grow with the square of the rows; this asks that under a sixth of all rows have one.
    lists.brief = 6 * clashes * table.rows() < sampled * sampled;
    return lists;
  }

  /** Whether most lists hold only a few cells, too few for many searches. */
  public boolean isBrief() {
    return brief;
  }

  public static Shortlists scan(Table table, double[] potentials, Workers workers) {
    Shortlists first = table.takeFirstLists();
    if (first != null && table.kernels().largestMagnitude(potentials) == 0) {
      return first;
    }
    Shortlists lists = new Shortlists(table);
    lists.rescan(ArrayTools.range(table.isDense() ? table.rows() : 0), potentials, workers);
    return lists;
  }

  /** A copy for a table with the same cells, and perhaps more rows and columns that have none. */
  public Shortlists copyFor(Table larger) {
    Shortlists copy = new Shortlists(larger, capacity);
    for (int row = 0; row < size.length && table.isDense(); row++) {
      System.arraycopy(columns[row], 0, copy.columns[row], 0, size[row]);
      System.arraycopy(costs[row], 0, copy.costs[row], 0, size[row]);
      copy.size[row] = size[row];
      copy.bound[row] = bound[row];
    }
    Distances floor = larger.floor();
    copy.treeBounds = treeBounds == null || floor == null ? null : treeBounds.copyFor(floor);
    return copy;
  }

  /** Chooses the lists of these dense rows anew. */
  public void rescan(int[] rows, double[] potentials, Workers workers) {
    treeBounds = ReducedCosts.boundsFor(table, potentials);
    treeWork = 0;
    new RowScanner(table, this).scan(rows, rows.length, potentials, workers);
  }

  /** Whether rows are searched by a k-d tree, at a cost that hardly grows with their length. */
  public boolean usesTree() {
    return treeBounds != null;
  }

  /** The cells beyond the lists, for potentials that have not risen since the lists were chosen. */
  public ReducedCosts reducedBy(double[] potentials) {
    return new ReducedCosts(table, potentials, treeBounds);
  }

  /** As potentials fall, searches slow down; fitting the bounds anew gets a share of their time. */
  void searched(long work, double[] potentials) {
    treeWork += work;
    if (treeBounds != null && treeWork > SEARCHING_PER_FITTING * treeBounds.fittingWork()) {
      treeBounds = ReducedCosts.boundsFor(table, potentials);
      treeWork = 0;
    }
  }

  /** The most cells in the list of a dense row. */
  public int capacity() {
    return capacity;
  }

  public int size(int row) {
    return size[row];
  }

  public int[] columns(int row) {
    return columns[row];
  }

  public double[] costs(int row) {
    return costs[row];
  }

  public double bound(int row) {
    return bound[row];
  }

  /** Follows a change to one cell of the table, or a rise in its column's potential. */
  public void cellChanged(int row, int column, double potential) {
    if (!table.isDense()) {
      adoptSparseRow(row);
      return;
    }
    if (treeBounds != null) {
      treeBounds.raise(column, potential);
    }
    double cost = table.cost(row, column);
    for (int at = 0; at < size[row]; at++) {
      if (columns[row][at] == column) {
        costs[row][at] = cost;
        return;
      }
    }
    if (cost - potential < bound[row] && size[row] < capacity) {
      columns[row][size[row]] = column;
      costs[row][size[row]++] = cost;
    } else {
      bound[row] = Math.min(bound[row], cost - potential);
    }
  }

  /** Follows the replacement of a whole row of the table. */
  public void rowChanged(int row, double[] potentials) {
    if (table.isDense()) {
      new RowScanner(table, this).scan(row, potentials);
    } else {
      adoptSparseRow(row);
    }
  }

  private void adoptSparseRow(int row) {
    columns[row] = table.indices(row);
    costs[row] = table.entries(row);
    size[row] = costs[row].length;
  }
}
