package dev.leeway.io.read.numeric;

import static dev.leeway.io.InputException.quote;

import dev.leeway.Problem;
import dev.leeway.io.InputException;
import dev.leeway.io.LabelledProblem;
import dev.leeway.io.Labels;
import dev.leeway.io.read.option.ReadOptions;
import dev.leeway.io.read.problem.Problems;
import dev.leeway.io.read.source.Limits;
import dev.leeway.io.read.source.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reads the DIMACS assignment format. Nodes with an "n" line are the rows and all others the
 * columns, both in the order of their numbers, which are their labels.
 */
final class DimacsReader {
  private static final String PROBLEM_LINE = "p asn NODES ARCS";
  private static final int BYTES_PER_LABEL = 60;

  private final Tokens fields;
  private final CostTokens costs;
  private final ReadOptions options;
  private final BitSet isRow = new BitSet();
  private int nodes;
  private long arcs;

  DimacsReader(Source source, ReadOptions options) {
    this.options = options;
    fields = new Tokens(source);
    fields.skipComments('c');
    costs = new CostTokens(fields, options.objective());
  }

  /** Whether the text starts with a DIMACS problem line, or holds comments and nothing else. */
  static boolean recognises(Tokens head, boolean isWholeFile) {
    boolean commented = false;
    while (head.nextLine()) {
      if (!head.text().startsWith("c")) {
        return head.is('p')
            && head.nextInLine()
            && List.of("asn", "min", "max", "sp", "edge", "cnf").contains(head.text());
      }
      commented |= head.is('c');
      head.skipRestOfLine();
    }
    return commented && !isWholeFile;
  }

  LabelledProblem read() {
    readProblemLine();
    boolean more = fields.nextLine();
    for (; more && fields.is('n'); more = fields.nextLine()) {
      fields.require("the node");
      int node = fields.index("node", nodes);
      if (isRow.get(node)) {
        throw fields.error("node " + (node + 1) + " has a second \"n\" line");
      }
      isRow.set(node);
      fields.requireLineEnd("n NODE");
    }
    int[] indexOfNode = indicesWithinSides();
    Entries entries = new Entries(fields.source());
    for (; more; more = fields.nextLine()) {
      readArc(entries, indexOfNode);
    }
    if (entries.pairs().size() < arcs) {
      throw fields.truncated(entries.pairs().size(), arcs, "arcs");
    }
    Labels rows = labels(true);
    Labels columns = labels(false);
    Problem problem = entries.toProblem(options.objective(), rows, columns, Symmetry.GENERAL);
    return new LabelledProblem(costs.asDecimals(problem), rows, columns, costs.notes());
  }

  private void readProblemLine() {
    if (!fields.nextLine() || !fields.is('p')) {
      throw InputException.at(
          fields.source(), fields.line(), "a DIMACS file begins with the line " + PROBLEM_LINE);
    }
    fields.require("the kind of problem");
    if (!fields.text().equals("asn")) {
      throw fields.error("this DIMACS problem is " + quote(fields.text()) + "; only asn is read");
    }
    fields.require("the number of nodes");
    long promisedNodes = fields.count("the number of nodes");
    fields.require("the number of arcs");
    arcs = fields.count("the number of arcs");
    fields.requireLineEnd(PROBLEM_LINE);
    String what = Problems.count(promisedNodes, "node") + " and " + Problems.count(arcs, "arc");
    if (promisedNodes > Limits.MAX_SIDE || arcs > Limits.MAX_CELLS) {
      String limit =
          Problems.count(Limits.MAX_SIDE, "node")
              + " and "
              + Problems.count(Limits.MAX_CELLS, "arc");
      throw InputException.at(
          fields.source(), fields.line(), what + " are beyond the limit of " + limit);
    }
    long bytes = Limits.pairBytes(promisedNodes, 0, arcs) + promisedNodes * BYTES_PER_LABEL;
    if (!Limits.fitsHeap(bytes)) {
      throw Limits.tooLarge(fields.source(), "a graph of " + what, bytes);
    }
    nodes = (int) promisedNodes;
  }

  private int[] indicesWithinSides() {
    int[] indexOfNode = new int[nodes];
    int rows = 0;
    for (int node = 0; node < nodes; node++) {
      indexOfNode[node] = isRow.get(node) ? rows++ : node - rows;
    }
    return indexOfNode;
  }

  private void readArc(Entries entries, int[] indexOfNode) {
    if (!fields.is('a')) {
      throw fields.error(
          fields.is('n')
              ? "every \"n\" line must come before the first arc"
              : "a line here must begin with a, n or c, not " + quote(fields.text()));
    }
    if (entries.pairs().size() == arcs) {
      throw fields.excess(arcs, "arcs");
    }
    fields.require("the arc's source");
    int from = fields.index("node", nodes);
    if (!isRow.get(from)) {
      throw fields.error("node " + (from + 1) + " has no \"n\" line, so no arc can leave it");
    }
    fields.require("the arc's destination");
    int to = fields.index("node", nodes);
    if (isRow.get(to)) {
      throw fields.error("node " + (to + 1) + " has an \"n\" line, so no arc can enter it");
    }
    fields.require("the cost");
    double cost = costs.read();
    fields.requireLineEnd("a SOURCE DESTINATION COST");
    entries.add(fields.line(), indexOfNode[from], indexOfNode[to], cost);
  }

  private Labels labels(boolean ofRows) {
    List<String> names = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      if (isRow.get(node) == ofRows) {
        names.add(Integer.toString(node + 1));
      }
    }
    return Labels.ofDistinct(names);
  }
}
