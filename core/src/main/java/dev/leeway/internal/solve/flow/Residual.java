package dev.leeway.internal.solve.flow;

import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.ArrayTools;
import java.util.Arrays;

/**
 * A plan under repair, with a potential for each node of its residual graph. The nodes are the
 * columns, the rows, and the spare nodes of the rows and of the columns, in that order. An arc's
 * reduced weight adds the potential of its tail and takes off that of its head.
 */
final class Residual {
  static final int NONE = -1;

  final Quotas quotas;
  final int columns;
  final int source;
  final int sink;
  final double[] potential;

  /** The units in a line's cells. */
  final long[] load;

  /**
   * The units that a line trades with its spare node: within its bounds, but maybe not its load.
   */
  final long[] quota;

  /** Each used cell is a pair of links, one in the chain of each of its lines. */
  private final int[] firstLink;

  private int[] nextLink;
  private int[] partner;
  private long[] amounts;
  private int links;

  /** The earlier network may lack the last lines. */
  Residual(Quotas quotas, Flow earlier) {
    this.quotas = quotas;
    columns = quotas.network.columns();
    source = columns + quotas.network.rows();
    sink = source + 1;
    potential = Arrays.copyOf(earlier.columnPotentials(), sink + 1);
    for (int row = 0; row < earlier.pairs().rows(); row++) {
      potential[columns + row] = -earlier.rowPotential(row);
    }
    potential[source] = earlier.rowLevel();
    potential[sink] = quotas.network.hasFreeUnits() ? earlier.rowLevel() : earlier.columnLevel();
    load = new long[source];
    quota = new long[source];
    firstLink = ArrayTools.filled(source, NONE);
    amounts = new long[earlier.pairs().places() + 16];
    nextLink = new int[2 * amounts.length];
    partner = new int[nextLink.length];
    earlier.pairs().forEach((row, column, amount) -> add(newLink(columns + row, column), amount));
  }

  boolean isRow(int line) {
    return line >= columns;
  }

  private Side sideOf(int line) {
    return isRow(line) ? quotas.rows : quotas.columns;
  }

  private int indexOf(int line) {
    return isRow(line) ? line - columns : line;
  }

  long least(int line) {
    return sideOf(line).least[indexOf(line)];
  }

  long most(int line) {
    return sideOf(line).most[indexOf(line)];
  }

  /** A line's potential as an optimum gives it. */
  double price(int line) {
    return isRow(line) ? 0 - potential[line] : potential[line];
  }

  void setPrice(int line, double price) {
    potential[line] = isRow(line) ? -price : price;
  }

  /** The price at which a line would as soon take one more as one fewer. */
  double idlePrice(int line) {
    return sideOf(line).slackCost[indexOf(line)]
        + (isRow(line) ? -potential[source] : potential[sink]);
  }

  double gain(int line) {
    return price(line) - idlePrice(line);
  }

  /** The units that must still leave a line; negative if some must arrive. */
  long excess(int line) {
    return isRow(line) ? quota[line] - load[line] : load[line] - quota[line];
  }

  double cost(int line, int other) {
    return quotas.network.table().cost(Math.max(line, other) - columns, Math.min(line, other));
  }

  /** A chain may hold cells that are no longer used. */
  int firstLink(int line) {
    return firstLink[line];
  }

  int nextLink(int link) {
    return nextLink[link];
  }

  int partner(int link) {
    return partner[link];
  }

  long amount(int link) {
    return amounts[link >> 1];
  }

  void add(int link, long units) {
    amounts[link >> 1] += units;
    load[partner[link]] += units;
    load[partner[link ^ 1]] += units;
  }

  /** The link of a cell, which is made if there is none. */
  int link(int rowNode, int column) {
    for (int link = firstLink[rowNode]; link != NONE; link = nextLink[link]) {
      if (partner[link] == column) {
        return link;
      }
    }
    return newLink(rowNode, column);
  }

  private int newLink(int rowNode, int column) {
    if (links == partner.length) {
      amounts = Arrays.copyOf(amounts, links);
      nextLink = Arrays.copyOf(nextLink, 2 * links);
      partner = Arrays.copyOf(partner, 2 * links);
    }
    chain(rowNode, column);
    chain(column, rowNode);
    return links - 2;
  }

  private void chain(int line, int other) {
    partner[links] = other;
    nextLink[links] = firstLink[line];
    firstLink[line] = links++;
  }

  /** Marks with the line's number the partners whose cells can be used no more. */
  void markFull(int line, int[] marks) {
    if (!quotas.network.hasAmounts()) {
      for (int link = firstLink[line]; link != NONE; link = nextLink[link]) {
        marks[partner[link]] = amount(link) > 0 ? line : NONE;
      }
    }
  }

  long units() {
    return Arrays.stream(load, 0, columns).sum();
  }

  Flow toFlow() {
    Pairs.Builder pairs = new Pairs.Builder(source - columns, columns);
    for (int link = 0; link < links; link += 2) {
      pairs.add(partner[link + 1] - columns, partner[link], amount(link));
    }
    double[] ofRows = new double[source - columns];
    Arrays.setAll(ofRows, row -> price(columns + row));
    double[] ofColumns = Arrays.copyOf(potential, columns);
    return quotas.flow(pairs.build(), ofRows, ofColumns, potential[source], potential[sink]);
  }
}
