package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.Conflict;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.model.Places;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines of one side that need more than their partners offer. There is a plan just when each
 * side's needs can be met by themselves (Mendelsohn and Dulmage), so the sides are tried in turn.
 * Here the needy side is always the rows.
 */
final class Shortfall {
  /** The unmet rows whose rivals are compared, to name few. */
  private static final int TRIES = 16;

  private final Table table;
  private final boolean ofRows;
  private final boolean amounts;
  private final long[] needs;
  private final long[] offers;

  private Shortfall(FlowNetwork network, boolean ofRows) {
    this.ofRows = ofRows;
    table = ofRows ? network.table() : Tables.transpose(network.table());
    amounts = network.hasAmounts();
    Side needy = ofRows ? network.ofRows() : network.ofColumns();
    boolean filled = network.units() == (ofRows ? Units.FILL_ROWS : Units.FILL_COLUMNS);
    needs = filled ? needy.most : needy.least;
    offers = (ofRows ? network.ofColumns() : network.ofRows()).most;
  }

  static Conflict in(FlowNetwork network, Workers workers) {
    Conflict ofRows = new Shortfall(network, true).find(workers);
    Conflict found = ofRows == null ? new Shortfall(network, false).find(workers) : ofRows;
    return Objects.requireNonNull(found, "a network with a plan has no conflict");
  }

  private @Nullable Conflict find(Workers workers) {
    if (Places.sum(needs) == 0) {
      return null;
    }
    if (table.isDense() && !table.hasForbidden()) {
      return amongNeediest();
    }
    for (int row = 0; row < needs.length; row++) {
      if (needs[row] > 0 && needs[row] > offeredTo(row)) {
        return conflictOf(new int[] {row});
      }
    }
    Pairs most = mostUnits(workers);
    int[] fewest = confinedToPopularColumns();
    for (int row = 0, tries = 0; row < needs.length && tries < TRIES; row++) {
      if (most.unitsOf(row) < needs[row]) {
        int[] rivals = rivalsOf(row, most);
        fewest = fewest == null || rivals.length < fewest.length ? rivals : fewest;
        tries += table.isDense() ? 1 + rivals.length * TRIES / needs.length : 1;
      }
    }
    return fewest == null ? null : conflictOf(fewest);
  }

  /** Where every cell is allowed, an offer depends only on how many rows there are to take it. */
  private @Nullable Conflict amongNeediest() {
    int[] order = ArrayTools.range(needs.length);
    double[] keys = Arrays.stream(needs).mapToDouble(need -> (double) -need).toArray();
    ArrayTools.sortByKey(keys, order, 0, order.length);
    long[] ascending = Arrays.stream(offers).sorted().toArray();
    long offered = amounts ? Places.sum(offers) : 0;
    long needed = 0;
    int spent = 0;
    for (int count = 1; count <= order.length; count++) {
      while (spent < ascending.length && ascending[spent] < count) {
        spent++;
      }
      offered += amounts ? 0 : ascending.length - spent;
      needed = plus(needed, needs[order[count - 1]]);
      if (needed > offered) {
        int[] needy = Arrays.stream(order, 0, count).sorted().toArray();
        int[] partners = IntStream.range(0, offers.length).toArray();
        return new Conflict(ofRows, needy, partners, needed, offered);
      }
    }
    return null;
  }

  /**
   * The rows that can use only the most sought-after columns, for the fewest such columns that they
   * overfill. Rivals by themselves tend to take in every row that has a place.
   */
  private int @Nullable [] confinedToPopularColumns() {
    int[] needy = IntStream.range(0, needs.length).filter(row -> needs[row] > 0).toArray();
    int[] cells = cellsOf(needy);
    double[] offerPerCell = new double[offers.length];
    Arrays.setAll(offerPerCell, column -> (double) offers[column] / Math.max(1, cells[column]));
    int[] order = ArrayTools.range(offers.length);
    ArrayTools.sortByKey(offerPerCell, order, 0, order.length);
    int[] rank = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      rank[order[at]] = at;
    }
    int[] lastRank = new int[needs.length];
    long[] needed = new long[order.length];
    for (int row : needy) {
      lastRank[row] = Arrays.stream(partnersOf(row)).map(column -> rank[column]).max().orElse(0);
      needed[lastRank[row]] = plus(needed[lastRank[row]], needs[row]);
    }
    long need = 0;
    long offer = 0;
    for (int at = 0; at < order.length; at++) {
      need = plus(need, needed[at]);
      offer = plus(offer, offers[order[at]]);
      if (need > offer) {
        int last = at;
        return Arrays.stream(needy).filter(row -> lastRank[row] <= last).toArray();
      }
    }
    return null;
  }

  private static long plus(long first, long second) {
    return Places.sum(new long[] {first, second});
  }

  private Pairs mostUnits(Workers workers) {
    FlowNetwork network =
        new FlowNetwork(
            table.map(cost -> 0, workers), upTo(needs), upTo(offers), amounts, Units.MOST);
    return Objects.requireNonNull(FlowSolver.solve(network, workers.silent())).pairs();
  }

  private static Side upTo(long[] mosts) {
    return new Side(new long[mosts.length], mosts, new double[mosts.length]);
  }

  /** The row, the holders of the cells that it could use, the holders of theirs, and so on. */
  private int[] rivalsOf(int first, Pairs plan) {
    boolean[] isRival = new boolean[needs.length];
    boolean[] isWanted = new boolean[offers.length];
    IntList rivals = new IntList();
    rivals.add(first);
    isRival[first] = true;
    for (int at = 0; at < rivals.size(); at++) {
      int row = rivals.get(at);
      for (int column : partnersOf(row)) {
        if (!isWanted[column] && (amounts || plan.placeOf(row, column) < 0)) {
          isWanted[column] = true;
          for (int holder : plan.transposed().columnsOf(column)) {
            if (!isRival[holder]) {
              isRival[holder] = true;
              rivals.add(holder);
            }
          }
        }
      }
    }
    return Arrays.stream(rivals.toArray()).sorted().toArray();
  }

  private int[] partnersOf(int row) {
    Workers.stopIfInterrupted();
    double[] costs = table.entries(row);
    IntList partners = new IntList();
    for (int entry = 0; entry < costs.length; entry++) {
      if (costs[entry] < Table.FORBIDDEN) {
        partners.add(table.columnAt(row, entry));
      }
    }
    return partners.toArray();
  }

  private long offeredTo(int row) {
    return Places.sum(Arrays.stream(partnersOf(row)).mapToLong(at -> offer(at, 1)).toArray());
  }

  private long offer(int column, int cells) {
    return amounts ? offers[column] : Math.min(offers[column], cells);
  }

  /** The number of allowed cells that each column has in these rows. */
  private int[] cellsOf(int[] needy) {
    int[] cells = new int[offers.length];
    for (int row : needy) {
      for (int column : partnersOf(row)) {
        cells[column]++;
      }
    }
    return cells;
  }

  private Conflict conflictOf(int[] needy) {
    int[] cells = cellsOf(needy);
    int[] partners = IntStream.range(0, cells.length).filter(at -> cells[at] > 0).toArray();
    long[] needed = Arrays.stream(needy).mapToLong(row -> needs[row]).toArray();
    long[] offered = Arrays.stream(partners).mapToLong(at -> offer(at, cells[at])).toArray();
    return new Conflict(ofRows, needy, partners, Places.sum(needed), Places.sum(offered));
  }
}
