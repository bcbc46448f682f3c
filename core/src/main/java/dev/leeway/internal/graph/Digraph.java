package dev.leeway.internal.graph;

import dev.leeway.internal.support.ArrayTools;
import dev.leeway.internal.support.WeightedList;
import dev.leeway.internal.support.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weighted arcs, stored by their tails. The arcs of a node lie from its start to the next node's.
 */
public final class Digraph {
  public final int[] start;
  public final int[] head;
  public final double[] weight;

  private Digraph(int[] start, int[] head, double[] weight) {
    this.start = start;
    this.head = head;
    this.weight = weight;
  }

  public int nodes() {
    return start.length - 1;
  }

  public int arcs() {
    return start[nodes()];
  }

  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** This graph with more arcs, listed by their tails, which may include new nodes. */
  public Digraph with(@Nullable WeightedList[] extra) {
    long most = arcs();
    for (WeightedList list : extra) {
      most += list == null ? 0 : list.size();
    }
    Builder builder = new Builder(extra.length, most);
    for (int node = 0; node < extra.length; node++) {
      int end = node < nodes() ? start[node + 1] : 0;
      for (int arc = start[node]; arc < end; arc++) {
        builder.add(head[arc], weight[arc]);
      }
      WeightedList list = extra[node];
      for (int at = 0; list != null && at < list.size(); at++) {
        builder.add(list.node(at), list.weight(at));
      }
      builder.endNode();
    }
    return builder.build();
  }

  /** Decides which arcs stay. */
  public interface ArcFilter {
    boolean keeps(int tail, int head, double weight);
  }

  public Digraph filter(ArcFilter filter) {
    Builder builder = new Builder(nodes(), arcs());
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        if (filter.keeps(node, head[arc], weight[arc])) {
          builder.add(head[arc], weight[arc]);
        }
      }
      builder.endNode();
    }
    return builder.build();
  }

  /**
   * The graph among groups of nodes, with the lightest of parallel arcs and none within a group.
   * The filter speaks of the nodes as they are here, and must drop the arcs into those of no group.
   */
  public Digraph contracted(int[] groupOf, int groups, ArcFilter filter) {
    int[] first = ArrayTools.filled(groups, -1);
    int[] next = new int[nodes()];
    for (int node = nodes() - 1; node >= 0; node--) {
      if (groupOf[node] >= 0) {
        next[node] = first[groupOf[node]];
        first[groupOf[node]] = node;
      }
    }
    Builder builder = new Builder(groups, arcs());
    int[] lastArcInto = new int[groups];
    for (int group = 0; group < groups; group++) {
      for (int node = first[group]; node >= 0; node = next[node]) {
        for (int arc = start[node]; arc < start[node + 1]; arc++) {
          if (filter.keeps(node, head[arc], weight[arc]) && groupOf[head[arc]] != group) {
            builder.addOrLower(groupOf[head[arc]], weight[arc], lastArcInto);
          }
        }
      }
      builder.endNode();
    }
    return builder.build();
  }

  public Digraph reversed() {
    return reversed(nodes());
  }

  /** The reverse of arcs whose heads are of another kind than their tails, and this many. */
  public Digraph reversed(int heads) {
    int[] starts = new int[heads + 1];
    for (int arc = 0; arc < arcs(); arc++) {
      starts[head[arc] + 1]++;
    }
    for (int node = 0; node < heads; node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = Arrays.copyOf(starts, heads);
    Digraph reversed = new Digraph(starts, new int[arcs()], new double[arcs()]);
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        int at = next[head[arc]]++;
        reversed.head[at] = node;
        reversed.weight[at] = weight[arc];
      }
    }
    return reversed;
  }

  /** Adds the shift of each arc's tail to its weight, and takes away that of its head. */
  public void shift(double[] shifts) {
    for (int node = 0; node < nodes(); node++) {
      for (int arc = start[node]; arc < start[node + 1]; arc++) {
        weight[arc] = Math.max(0, weight[arc] + (shifts[node] - shifts[head[arc]]));
      }
    }
  }

  /** Puts each node's arcs in order, lightest first, and returns this graph. */
  public Digraph sorted(Workers workers) {
    workers.forRows(
        nodes(),
        64,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            ArrayTools.sortByKey(weight, head, start[node], start[node + 1]);
          }
        });
    return this;
  }

  /** Collects arcs node by node, and drops those of infinite weight. */
  public static final class Builder {
    private final Digraph graph;
    private int node;
    private int arcs;

    public Builder(int nodes, long mostArcs) {
      int capacity = Math.toIntExact(mostArcs);
      graph = new Digraph(new int[nodes + 1], new int[capacity], new double[capacity]);
    }

    public void add(int head, double weight) {
      if (weight < Double.POSITIVE_INFINITY) {
        graph.head[arcs] = head;
        graph.weight[arcs++] = weight;
      }
    }

    /** Adds an arc unless this node has one as light. The array starts as zeros, one a head. */
    public void addOrLower(int head, double weight, int[] lastArcInto) {
      int twin = lastArcInto[head] - 1;
      if (twin >= graph.start[node]) {
        graph.weight[twin] = Math.min(graph.weight[twin], weight);
      } else if (weight < Double.POSITIVE_INFINITY) {
        add(head, weight);
        lastArcInto[head] = arcs;
      }
    }

    public void endNode() {
      graph.start[++node] = arcs;
    }

    public Digraph build() {
      Arrays.fill(graph.start, node + (node < graph.nodes() ? 1 : 0), graph.start.length, arcs);
      return graph;
    }
  }
}
