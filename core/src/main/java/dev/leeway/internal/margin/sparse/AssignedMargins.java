package dev.leeway.internal.margin.sparse;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.graph.PathSearch;
import dev.leeway.internal.graph.ResidualGraph;
import dev.leeway.internal.margin.exchange.ExchangeGraph;
import dev.leeway.internal.margin.exchange.LightCells;
import dev.leeway.internal.margin.exchange.Searches;
import dev.leeway.internal.margin.exchange.SparseArcs;
import dev.leeway.internal.margin.exchange.UsedMargins;
import dev.leeway.internal.model.Pairs;
import dev.leeway.internal.support.Workers;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The margins of the used cells alone, with no table of distances. A cycle among some of the cells
 * is the shortest of all once those include every lighter arc. So a dense table is searched over
 * its shortlists, then over all arcs lighter than the cycles found. If those are too many, the
 * cells with the longest cycles each get a search of the whole table.
 */
public final class AssignedMargins {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int SAMPLE_STEP = 17;

  private final ExchangeGraph graph;
  private final IntPredicate wanted;
  private final double noise;
  private final Workers workers;
  private final UsedMargins used;

  /** False for a cell that has all that one of its lines can carry, which no search need prove. */
  private final boolean[] mayGrow;

  /** Margins up to this are final. */
  private double proved = -INFINITY;

  public AssignedMargins(ExchangeGraph graph, IntPredicate wanted, double noise, Workers workers) {
    this.graph = graph;
    this.wanted = wanted;
    this.noise = noise;
    this.workers = workers;
    used = new UsedMargins(graph.optimum);
    mayGrow = new boolean[used.less.length];
    Pairs pairs = graph.pairs;
    for (int row = 0; row < pairs.rows() && graph.hasAmounts(); row++) {
      for (int place = pairs.start(row); place < pairs.end(row); place++) {
        int node = graph.nodeOfColumn[pairs.column(place)];
        int exits = graph.holders.degree(node) + graph.spareArcs.degree(node);
        mayGrow[place] = graph.entrances.degree(row) > 1 && exits > 1;
      }
    }
  }

  public UsedMargins margins() {
    return used;
  }

  /** Finds the cycles up to a limit among the cells of a sparse table. */
  public void searchAmong(Table cells, double limit) {
    prepare(cells, limit).accept(this::isOpen);
  }

  /** The search for the margins at any places. */
  private Consumer<IntPredicate> prepare(Table cells, double limit) {
    SparseArcs arcs = new SparseArcs(graph.over(cells));
    if (graph.hasAmounts()) {
      TreeCuts cuts = new TreeCuts(arcs, limit);
      return places -> cuts.lower(used, places, workers);
    }
    SparseMargins cycles = new SparseMargins(arcs, limit, noise, workers);
    return places -> cycles.lower(used, places);
  }

  /** Finds every margin if that many light cells are enough. A sample may show early that not. */
  public boolean searchWithin(long budget) {
    LightCells.Cheapest cheapest = LightCells.cheapest(graph, workers);
    Consumer<IntPredicate> search = prepare(cheapest.cells(), INFINITY);
    IntPredicate sampled = place -> place % SAMPLE_STEP == 0;
    search.accept(sampled.and(this::isOpen));
    double typical = openPlaces().filter(sampled).mapToDouble(this::farther).max().orElse(0);
    if (LightCells.seemTooMany(graph, typical, budget / 2)) {
      return false;
    }
    search.accept(sampled.negate().and(this::isOpen));
    proved = cheapest.bound();
    double longest = openPlaces().mapToDouble(this::farther).max().orElse(-1);
    return longest < 0 || proveUpTo(longest, budget);
  }

  /** Finds every margin, holding no more light cells than that. */
  public void searchAll(long budget) {
    LightCells.Cheapest cheapest = LightCells.cheapest(graph, workers);
    searchAmong(cheapest.cells(), INFINITY);
    proved = cheapest.bound();
    double[] open = openPlaces().mapToDouble(this::farther).sorted().toArray();
    int left = 0;
    while (left < open.length && !proveUpTo(open[open.length - 1 - left], budget)) {
      left = 4 * left + 1;
    }
    if (left > 0) {
      searchOneByOne();
    }
  }

  private void searchOneByOne() {
    Pairs pairs = graph.pairs;
    ResidualGraph whole = ResidualGraph.of(graph.optimum);
    Searches.forEachRow(
        pairs.rows(),
        () -> new PathSearch(whole),
        (search, row) -> {
          for (int place = pairs.start(row); place < pairs.end(row); place++) {
            if (wanted.test(place)) {
              searchWhole(search, row, place, false);
              searchWhole(search, row, place, true);
            }
          }
        },
        workers);
  }

  private void searchWhole(PathSearch search, int row, int place, boolean more) {
    double[] margins = more ? used.more : used.less;
    if ((!more || mayGrow[place]) && margins[place] > proved) {
      double cycle = search.cycleThroughCell(row, graph.pairs.column(place), more, margins[place]);
      margins[place] = Math.min(margins[place], cycle);
    }
  }

  private boolean proveUpTo(double length, long budget) {
    Table cells = LightCells.onCyclesUpTo(graph, length, budget, workers);
    if (cells != null) {
      searchAmong(cells, length);
      proved = length;
    }
    return cells != null;
  }

  private IntStream openPlaces() {
    return IntStream.range(0, used.less.length)
        .filter(place -> graph.pairs.column(place) >= 0 && isOpen(place));
  }

  private double farther(int place) {
    return mayGrow[place] ? Math.max(used.less[place], used.more[place]) : used.less[place];
  }

  private boolean isOpen(int place) {
    return wanted.test(place) && farther(place) > proved;
  }
}
