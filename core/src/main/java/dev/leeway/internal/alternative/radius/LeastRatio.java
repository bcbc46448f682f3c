package dev.leeway.internal.alternative.radius;

import dev.leeway.internal.graph.OpenCells;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.IntList;
import dev.leeway.internal.support.Workers;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The cycle of a residual graph with the least weight for each cell that it changes.
 *
 * <p>Without amounts that is one policy iteration. With them, a walk that crosses a used cell and
 * comes back counts it twice though it changes nothing. Some best cycle enters each tree of the
 * {@link Forest} once at most, so it is either one arc within a tree, and those are all tried, or a
 * tour of several. Tours are found by branch and bound: policy iteration gives the bound, and an
 * edge that its walk crosses both ways gives the branches. A plan that is not degenerate has one
 * tree.
 */
public final class LeastRatio {
  /** Branching may take exponential time, so it ends after visiting so many arcs and cells. */
  private static final long MOST_WORK = 400_000_000;

  private final ResidualGraph graph;
  private final OpenCells open;
  private Ratio ratio = Ratio.INFINITE;
  private int @Nullable [] best;
  private @Nullable Ratio lowerBound;
  private long work;

  /** The tours that keep to some modes of the forest's nodes, and a bound below their ratios. */
  private static final class Branch implements Comparable<Branch> {
    final byte[] modes;
    final Ratio bound;

    Branch(byte[] modes, Ratio bound) {
      this.modes = modes;
      this.bound = bound;
    }

    @Override
    public int compareTo(Branch other) {
      return Boolean.compare(other.bound.isBelow(bound), bound.isBelow(other.bound));
    }
  }

  public LeastRatio(ResidualGraph graph, Workers workers) {
    this(graph, workers, MOST_WORK);
  }

  public LeastRatio(ResidualGraph graph, Workers workers, long mostWork) {
    this.graph = graph;
    open = new OpenCells(graph, workers);
    if (graph.hasAmounts()) {
      Forest forest = new Forest(graph);
      best = forest.tie();
      if (best == null) {
        tryArcsWithinTrees(forest);
        tryTours(forest, mostWork);
      }
    } else {
      PolicyIteration search = new PolicyIteration(graph.nodes(), ratio);
      new Pricing(graph, open, null, search).run();
      best = search.cycle();
      work = search.work();
    }
  }

  /** The best cycle that was found, or null if there is no other plan. */
  public int @Nullable [] cycle() {
    return best;
  }

  /** Null unless the search was given up; then no cycle has a ratio below this. */
  public @Nullable Ratio lowerBound() {
    return lowerBound;
  }

  /** The number of arcs, nodes and cells visited after the lightest arcs were chosen. */
  public long work() {
    return work + open.cellsRead();
  }

  private void tryArcsWithinTrees(Forest forest) {
    ResidualGraph.ArcVisitor closing =
        (tail, head, weight) -> {
          if (forest.joins(tail, head) && weight <= ratio.weightOf(forest.mostCells(tail, head))) {
            Ratio found = new Ratio(weight, forest.cells(tail, head));
            if (found.isBelow(ratio)) {
              ratio = found;
              best = forest.cycleOf(tail, head);
            }
          }
        };
    graph.forEachArcBesideOpenCells(
        (tail, head, weight) -> {
          if (!forest.isTwoWay(tail, head)) {
            closing.visit(tail, head, weight);
          }
        });
    open.forEachKept(closing);
    for (int row = 0; row < graph.rows() && ratio.weight() > 0; row++) {
      Workers.stopIfInterrupted();
      double heaviest = ratio.weightOf(forest.mostCells(graph.nodeOfRow(row)));
      if (open.unlisted(row) < heaviest) {
        open.forEachUpTo(row, heaviest, closing);
      } else if (open.beyondKept(row) < heaviest) {
        open.forEachListedUpTo(row, heaviest, closing);
      }
    }
  }

  private void tryTours(Forest forest, long mostWork) {
    PriorityQueue<Branch> branches = new PriorityQueue<>();
    branches.add(new Branch(forest.unrestricted(), new Ratio(0, 1)));
    long before = work();
    while (!branches.isEmpty() && branches.element().bound.isBelow(ratio)) {
      Branch branch = branches.remove();
      if (work() - before > mostWork && best != null) {
        lowerBound = branch.bound;
        return;
      }
      PolicyIteration search = new PolicyIteration(forest.wayNodes(), ratio);
      forest.addWays(branch.modes, search);
      new Pricing(graph, open, forest, search).run();
      work += search.work();
      int[] walk = search.cycle();
      IntList turns = walk == null ? new IntList() : tryCyclesOf(walk, forest);
      if (!turns.isEmpty()) {
        int middle = turns.size() / 4 * 2;
        for (byte[] modes : forest.split(branch.modes, turns.get(middle), turns.get(middle + 1))) {
          branches.add(new Branch(modes, search.ratio()));
        }
      }
    }
  }

  /** Takes a walk apart into simple cycles, and returns the ends of each cell that is one alone. */
  private IntList tryCyclesOf(int[] walk, Forest forest) {
    IntList turns = new IntList();
    IntList path = new IntList();
    int[] placeOf = ArrayTools.filled(graph.nodes(), -1);
    for (int step = 0; step <= walk.length; step++) {
      int node = forest.standsAt(walk[step % walk.length]);
      if (placeOf[node] >= 0) {
        int[] cycle = new int[path.size() - placeOf[node]];
        for (int at = cycle.length - 1; at >= 0; at--) {
          cycle[at] = path.removeLast();
          placeOf[cycle[at]] = -1;
        }
        if (cycle.length > 2) {
          tryCycle(cycle, forest);
        } else if (cycle.length == 2 && graph.cellsOn(cycle[0], cycle[1]) > 0) {
          turns.add(cycle[0]);
          turns.add(cycle[1]);
        }
      }
      placeOf[node] = path.size();
      path.add(node);
    }
    return turns;
  }

  private void tryCycle(int[] cycle, Forest forest) {
    double weight = 0;
    int cells = 0;
    int tail = cycle[cycle.length - 1];
    for (int head : cycle) {
      weight += forest.joins(tail, head) ? 0 : graph.weight(tail, head);
      cells += graph.cellsOn(tail, head);
      tail = head;
    }
    Ratio found = new Ratio(weight, cells);
    if (found.isBelow(ratio)) {
      ratio = found;
      best = cycle;
    }
  }
}
