package dev.leeway.internal.margin;

import dev.leeway.internal.cost.ReducedCosts;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.Network;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IndexedHeap;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;

/**
 * For each line of one side, what the best plan adds in which it has one unit more or fewer: the
 * shortest cycle through its arc to or from its spare node.
 *
 * <p>One search from the spare node finds the cycles that end by such an arc. Those that start by
 * one are found in the same way with rows and columns swapped, which reverses every arc. A line
 * that has both arcs must not go out by one and straight back by the other, so each node keeps its
 * two shortest paths that start differently.
 */
public final class LineMargins {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The start of a path that may end at any line. */
  private static final int ANY = -1;

  private static final int NEAR_CELLS = 12;

  /** The lines whose cells lead on, which are the first nodes, and the others, which follow. */
  private final Side tails;

  private final Side heads;
  private final Table table;
  private final boolean amounts;
  private final int tailSpare;
  private final int headSpare;
  private final int source;
  private final double[] shortest;
  private final int[] startOfShortest;

  /** The same as the shortest where that may end anywhere. */
  private final double[] second;

  private final int[] startOfSecond;
  private final byte[] settled;
  private final IndexedHeap heap;

  /** Each head's potential plus the distance that a path to it must beat. */
  private final double[] toBeat;

  /** The lines of one side, with the weight of taking one more where each can and cannot. */
  private static final class Side {
    final boolean areColumns;
    final Pairs pairs;
    final double[] potentials;
    final double[] oneMore;
    final double[] oneFewer;

    Side(Optimum optimum, boolean areColumns) {
      Network network = optimum.network();
      this.areColumns = areColumns;
      pairs = areColumns ? optimum.pairs().transposed() : optimum.pairs();
      potentials = new double[pairs.rows()];
      oneMore = new double[pairs.rows()];
      oneFewer = new double[pairs.rows()];
      for (int line = 0; line < pairs.rows(); line++) {
        long units = pairs.unitsOf(line);
        long most = areColumns ? network.columnMost(line) : network.rowMost(line);
        long least = areColumns ? network.columnLeast(line) : network.rowLeast(line);
        double gain = areColumns ? optimum.columnGain(line) : optimum.rowGain(line);
        potentials[line] =
            areColumns ? optimum.columnPotentials()[line] : optimum.rowPotential(line);
        oneMore[line] = units < most ? Math.max(0, gain) : INFINITY;
        oneFewer[line] = units > least ? Math.max(0, -gain) : INFINITY;
      }
    }

    int size() {
      return potentials.length;
    }
  }

  private LineMargins(Optimum optimum, Side tails, Side heads, boolean fromTails) {
    Network network = optimum.network();
    this.tails = tails;
    this.heads = heads;
    table = tails.areColumns ? Tables.transpose(network.table()) : network.table();
    amounts = network.hasAmounts();
    tailSpare = tails.size() + heads.size();
    headSpare = network.hasFreeUnits() ? tailSpare : tailSpare + 1;
    source = fromTails ? tailSpare : headSpare;
    shortest = new double[headSpare + 1];
    second = new double[headSpare + 1];
    startOfShortest = new int[headSpare + 1];
    startOfSecond = new int[headSpare + 1];
    settled = new byte[headSpare + 1];
    heap = new IndexedHeap(headSpare + 1);
    toBeat = ArrayTools.filled(heads.size(), INFINITY);
  }

  /** The margins of the network's rows or of its columns, in working numbers. */
  public static double[] of(Optimum optimum, boolean ofColumns) {
    Side lines = new Side(optimum, ofColumns);
    Side others = new Side(optimum, !ofColumns);
    double[] margins = ArrayTools.filled(lines.size(), INFINITY);
    boolean free = optimum.network().hasFreeUnits();
    if (anyFinite(lines.oneFewer) && (free || anyFinite(lines.oneMore))) {
      new LineMargins(optimum, lines, others, true).close(0, lines.oneFewer, margins, optimum);
    }
    if (anyFinite(lines.oneMore) && (free || anyFinite(lines.oneFewer))) {
      new LineMargins(optimum, others, lines, false)
          .close(others.size(), lines.oneMore, margins, optimum);
    }
    return margins;
  }

  private static boolean anyFinite(double[] weights) {
    return Arrays.stream(weights).anyMatch(weight -> weight < INFINITY);
  }

  /** Lowers the margins to those of the cycles that these last arcs close. */
  private void close(int firstNode, double[] lastArcs, double[] margins, Optimum optimum) {
    if (table.isGeometric()) {
      boundByNearCells(optimum.magnitude());
    }
    ReducedCosts reduced = table.reducedBy(toBeat);
    search(
        (line, distance, cells) -> reduced.atMost(line, tails.potentials[line] - distance, cells));
    for (int line = 0; line < margins.length; line++) {
      int node = firstNode + line;
      double distance = startOfShortest[node] == node ? second[node] : shortest[node];
      margins[line] = Math.min(margins[line], distance + lastArcs[line]);
    }
  }

  /** A k-d tree passes over only the cells that cannot beat some path that is already known. */
  private void boundByNearCells(double magnitude) {
    ReducedCosts reduced = table.reducedBy(heads.potentials);
    search((line, distance, cells) -> reduced.cheapest(line, NEAR_CELLS, cells));
    double longest = (magnitude + table.largest()) * shortest.length;
    for (int head = 0; head < toBeat.length; head++) {
      double known = Math.min(longest, second[tails.size() + head]);
      toBeat[head] = heads.potentials[head] + known + 0x1p-40 * (magnitude + known);
    }
  }

  private interface Cells {
    void list(int line, double distance, WeightedList into);
  }

  private void search(Cells open) {
    Arrays.fill(shortest, INFINITY);
    Arrays.fill(second, INFINITY);
    Arrays.fill(startOfShortest, ANY);
    Arrays.fill(settled, (byte) 0);
    WeightedList cells = new WeightedList();
    leaveSpare(source, 0, ANY);
    while (!heap.isEmpty()) {
      Workers.stopIfInterrupted();
      double distance = heap.leastKey();
      int node = heap.pop();
      int start = settled[node]++ == 0 ? startOfShortest[node] : startOfSecond[node];
      if (settled[node] == 1 && start != ANY && second[node] < INFINITY) {
        heap.offer(node, second[node]);
      }
      if (node < tails.size()) {
        open.list(node, distance, cells);
        leaveTail(node, distance, start, cells);
      } else if (node < tailSpare) {
        leaveHead(node - tails.size(), distance, start);
      } else {
        leaveSpare(node, distance, start);
      }
    }
  }

  private void leaveSpare(int spare, double distance, int start) {
    for (int line = 0; spare == tailSpare && line < tails.size(); line++) {
      boolean twoWay = spare == source && tails.oneFewer[line] < INFINITY;
      offer(line, distance + tails.oneMore[line], twoWay ? line : start);
    }
    for (int line = 0; spare == headSpare && line < heads.size(); line++) {
      boolean twoWay = spare == source && heads.oneMore[line] < INFINITY;
      int node = tails.size() + line;
      offer(node, distance + heads.oneFewer[line], twoWay ? node : start);
    }
  }

  private void leaveTail(int line, double distance, int start, WeightedList cells) {
    for (int at = 0; at < cells.size(); at++) {
      int head = cells.node(at);
      if (amounts || tails.pairs.placeOf(line, head) < 0) {
        double weight = cells.weight(at) - heads.potentials[head] - tails.potentials[line];
        offer(tails.size() + head, distance + Math.max(0, weight), start);
      }
    }
    offer(tailSpare, distance + tails.oneFewer[line], start);
  }

  private void leaveHead(int line, double distance, int start) {
    for (int place = heads.pairs.start(line); place < heads.pairs.end(line); place++) {
      int tail = heads.pairs.column(place);
      double weight = tails.potentials[tail] - (table.cost(tail, line) - heads.potentials[line]);
      offer(tail, distance + Math.max(0, weight), start);
    }
    offer(headSpare, distance + heads.oneMore[line], start);
  }

  private void offer(int node, double distance, int start) {
    if (node == source || !(distance < second[node])) {
      return;
    }
    if (distance < shortest[node]) {
      if (start == ANY || start != startOfShortest[node]) {
        second[node] = start == ANY ? distance : shortest[node];
        startOfSecond[node] = startOfShortest[node];
      }
      shortest[node] = distance;
      startOfShortest[node] = start;
    } else if (start != startOfShortest[node]) {
      second[node] = distance;
      startOfSecond[node] = start;
    } else {
      return;
    }
    heap.offer(node, distance);
    int head = node - tails.size();
    if (head >= 0 && node < tailSpare) {
      toBeat[head] = Math.min(toBeat[head], heads.potentials[head] + second[node]);
    }
  }
}
