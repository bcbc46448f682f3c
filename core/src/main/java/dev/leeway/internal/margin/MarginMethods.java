package dev.leeway.internal.margin;

import dev.leeway.internal.cost.Shortlists;
import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.graph.StrongComponents;
import dev.leeway.internal.kernel.KernelChoice;
import dev.leeway.internal.kernel.Kernels;
import dev.leeway.internal.margin.dense.AllPairs;
import dev.leeway.internal.margin.dense.ArcRows;
import dev.leeway.internal.margin.dense.ArcWeights;
import dev.leeway.internal.margin.dense.BoundedDetours;
import dev.leeway.internal.margin.dense.DistanceTable;
import dev.leeway.internal.margin.dense.FloydWarshall;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.LightCells;
import dev.leeway.internal.margin.exchange.LowerEnds;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.margin.exchange.StoredEnds;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.margin.paper.PerCellMethod;
import dev.leeway.internal.margin.sparse.AssignedMargins;
import dev.leeway.internal.margin.sparse.SparseMargins;
import dev.leeway.internal.plan.Optimum;
import dev.leeway.internal.plan.Tolerance;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how margins are found, by sizes and by counts of the work done so far.
 *
 * <ul>
 *   <li>All cells of a dense table need all distances, in a {@link DistanceTable}.
 *   <li>A sparse table needs one distance a cell, which {@link SparseMargins} searches for, unless
 *       a small table of distances replaces many searches.
 *   <li>Near rivals are the margins of a sparse table: that of the {@link LightCells}.
 *   <li>The used cells alone have short cycles, which {@link AssignedMargins} finds among the light
 *       cells. With amounts they always go there, since their ways round are no plain distances.
 *       Otherwise it gives up where a table would be quicker.
 *   <li>{@link PerCellMethod} is the reference for all of these, and runs only when asked for.
 * </ul>
 */
public final class MarginMethods {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Up to here, nothing finds all distances sooner than Floyd and Warshall do. */
  private static final int MOST_NODES_FOR_CUBIC = 192;

  /** With fewer nodes, all margins cost no more than those of the assigned cells. */
  private static final int LEAST_NODES_FOR_SEARCHES = 256;

  /** Costs that take little memory get a table of distances only while that is small. */
  private static final int MOST_NODES_BESIDE_SPARSE = 3000;

  private static final int MOST_NODES_BESIDE_COMPUTED = 1024;

  /** So many distances of a table take as long as one search, or one more cell to search among. */
  private static final int DISTANCES_PER_SEARCH = 128;

  private static final int DISTANCES_PER_LIGHT_CELL = 32;

  /** The most light cells where no table of distances would do. */
  private static final int LIGHT_CELLS_PER_LINE = 32;

  private static final int BYTES_PER_LIGHT_CELL = 128;

  private final Optimum optimum;
  private final Workers workers;
  private final ExchangeGraph whole;

  private MarginMethods(Optimum optimum, Workers workers) {
    this.optimum = optimum;
    this.workers = workers;
    whole = new ExchangeGraph(optimum);
  }

  /** Refuses, as {@link Memory} says, if a table of distances would not fit. */
  public static Margins ofAllCells(Optimum optimum, Workers workers) {
    MarginMethods methods = new MarginMethods(optimum, workers);
    return methods.ofCells(methods.whole, INFINITY);
  }

  /** Has the ends of all other cells too, if a table of distances was the quickest way. */
  public static Margins ofAssignedCells(Optimum optimum, Workers workers) {
    MarginMethods methods = new MarginMethods(optimum, workers);
    return methods.ofUsedCells(methods.whole, INFINITY, place -> true);
  }

  /** The margins of some cells, which include all whose margin is at most a limit. */
  public record Near(Margins margins, Table cells) {}

  /** Margins beyond the limit may be given as greater than they are. */
  public static Near upTo(Optimum optimum, double limit, Workers workers) {
    return new MarginMethods(optimum, workers).near(limit);
  }

  /** The paper's method, for the used cells and for any others that are given. */
  public static Margins byReoptimizing(Optimum optimum, @Nullable Table others, Workers workers) {
    if (others != null && others.isDense()) {
      Memory.require((double) Double.BYTES * others.rows() * others.columns());
    }
    return new Margins(
        PerCellMethod.usedMargins(optimum, workers),
        others == null ? null : PerCellMethod.ends(optimum, others, workers));
  }

  /** The ends of a few unused cells, by a search for each. */
  public static LowerEnds ofFewCells(Optimum optimum, Table cells) {
    ResidualGraph graph = ResidualGraph.of(optimum);
    PathSearch search = new PathSearch(graph);
    StoredEnds ends = new StoredEnds(cells, optimum::rowPotential, optimum.columnPotentials(), 0);
    for (int row = 0; row < cells.rows(); row++) {
      int node = graph.nodeOfRow(row);
      IntStream columns = Arrays.stream(cells.indices(row));
      ends.set(row, columns.mapToDouble(column -> search.path(column, node, INFINITY)).toArray());
    }
    return ends;
  }

  private Near near(double limit) {
    Table table = whole.table;
    boolean tableIsAtHand = table.isDense() && table.isStored();
    long budget =
        tableIsAtHand
            ? Math.max(lines(), squared(whole) / DISTANCES_PER_SEARCH)
            : Memory.heap() / BYTES_PER_LIGHT_CELL;
    Table light = LightCells.onCyclesUpTo(whole, limit, budget, workers);
    if (light == null) {
      return new Near(ofCells(whole, INFINITY), table);
    }
    Margins near = ofCells(whole.over(light), limit);
    IntPredicate isNear = place -> Math.min(near.ofAssigned(place), near.ofMore(place)) <= limit;
    if (whole.hasAmounts() && IntStream.range(0, whole.pairs.places()).anyMatch(isNear)) {
      // The other end of such a cell's interval may be anywhere.
      UsedMargins used = ofUsedCells(whole, INFINITY, isNear).used();
      return new Near(new Margins(used, near.ends()), light);
    }
    return new Near(near, light);
  }

  private Margins ofCells(ExchangeGraph graph, double limit) {
    if (graph.table.isDense() || tablePays(graph, graph.table.allowed())) {
      return graph.hasAmounts() ? withAmounts(graph, limit, distances(graph)) : byTable(graph);
    }
    SparseMargins searches = new SparseMargins(new SparseArcs(graph), limit, noise(), workers);
    StoredEnds ends = searches.ends();
    return graph.hasAmounts()
        ? withAmounts(graph, limit, ends)
        : new Margins(searches.used(ends), ends);
  }

  private Margins byTable(ExchangeGraph graph) {
    DistanceTable table = distances(graph);
    return new Margins(table.usedMargins(workers), table);
  }

  private Margins withAmounts(ExchangeGraph graph, double limit, LowerEnds ends) {
    return new Margins(ofUsedCells(graph, limit, place -> true).used(), ends);
  }

  private Margins ofUsedCells(ExchangeGraph graph, double limit, IntPredicate wanted) {
    Table table = graph.table;
    boolean tableServes = !graph.hasAmounts() && tableFits(graph);
    boolean small = table.isDense() && graph.nodes < LEAST_NODES_FOR_SEARCHES;
    if (tableServes && (small || tablePays(graph, graph.pairs.count()))) {
      return byTable(graph);
    }
    AssignedMargins searches = new AssignedMargins(graph, wanted, noise(), workers);
    if (!table.isDense()) {
      searches.searchAmong(table, limit);
    } else if (!tableServes) {
      long budget = LIGHT_CELLS_PER_LINE * lines();
      searches.searchAll(table.isStored() ? Math.max(budget, table.allowed() / 4) : budget);
    } else if (!searches.searchWithin(squared(graph) / DISTANCES_PER_LIGHT_CELL)) {
      return byTable(graph);
    }
    return new Margins(searches.margins(), null);
  }

  private static boolean tableFits(ExchangeGraph graph) {
    Table costs = graph.optimum.network().table();
    if (!costs.isStored()) {
      return graph.nodes <= MOST_NODES_BESIDE_COMPUTED;
    }
    return costs.isDense() || graph.nodes <= MOST_NODES_BESIDE_SPARSE;
  }

  /**
   * Among few nodes a search is as quick as its share of a table, unless many rows repeat it. A
   * table that takes no more memory than the searches would is never too large.
   */
  private static boolean tablePays(ExchangeGraph graph, long searches) {
    if (graph.nodes < LEAST_NODES_FOR_SEARCHES) {
      return 4 * squared(graph) < searches;
    }
    int share = tableFits(graph) ? DISTANCES_PER_SEARCH : BYTES_PER_LIGHT_CELL / Double.BYTES;
    return squared(graph) < share * searches;
  }

  /**
   * Most graphs have few arcs on shortest paths, and {@link AllPairs} searches those. It gives up
   * where most arcs are shortest paths themselves, which suits {@link BoundedDetours}. That gives
   * up in turn once {@link FloydWarshall} would be quicker.
   */
  private DistanceTable distances(ExchangeGraph given) {
    ExchangeGraph graph = given.nodes > MOST_NODES_FOR_CUBIC ? withoutTies(given) : given;
    Kernels kernels = KernelChoice.forCells(squared(graph));
    if (graph.nodes <= MOST_NODES_FOR_CUBIC) {
      double[][] weights = ArcWeights.of(graph, workers);
      double[] cycles = FloydWarshall.close(weights, kernels, Workers.ALONE);
      return new DistanceTable(graph, weights, cycles, squared(graph), workers);
    }
    boolean paired = graph.isPaired();
    Memory.require((paired ? 1.0 : 2.0) * Double.BYTES * (double) squared(graph));
    double[][] weights = paired ? null : ArcWeights.of(graph, workers);
    ArcRows rows =
        weights == null ? new ArcRows(graph, workers) : new ArcRows(graph, weights, workers);
    AllPairs searched = AllPairs.of(rows, noise(), workers);
    if (searched != null) {
      return new DistanceTable(graph, searched.distances(), null, searched.steps(), workers);
    }
    weights = weights == null ? ArcWeights.of(graph, workers) : weights;
    BoundedDetours detours = new BoundedDetours(weights, kernels);
    if (detours.close(workers)) {
      return new DistanceTable(graph, weights, null, detours.steps(), workers);
    }
    FloydWarshall.close(weights, kernels, workers);
    return new DistanceTable(graph, weights, null, detours.steps() + squared(graph), workers);
  }

  /**
   * Ties, dummies, repeated lines and amounts make cycles that weigh nothing, whose nodes can be
   * one. The shortlists show most of them. It is worth a pass of the costs if an eighth go.
   */
  private ExchangeGraph withoutTies(ExchangeGraph graph) {
    double noise = noise();
    Table cells = graph.table;
    if (cells.isDense()) {
      Shortlists lists = graph.isPaired() ? graph.lists(workers) : graph.listsAtHand();
      cells = lists == null ? LightCells.none(graph) : LightCells.tight(graph, lists, noise);
    }
    int[] groups = StrongComponents.of(new SparseArcs(graph.over(cells)).arcs, noise);
    StrongComponents.renumber(groups);
    int count = Arrays.stream(groups, 0, graph.nodes).max().orElseThrow() + 1;
    return 8L * count <= 7L * graph.nodes ? graph.contracted(groups, count) : graph;
  }

  private double noise() {
    return Tolerance.of(optimum);
  }

  private long lines() {
    return (long) whole.table.rows() + whole.table.columns();
  }

  private static long squared(ExchangeGraph graph) {
    return (long) graph.nodes * graph.nodes;
  }
}
