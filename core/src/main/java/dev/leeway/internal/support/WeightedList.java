package dev.leeway.internal.support;

import java.util.Arrays;

/** A growing list of nodes, each with a weight. */
public final class WeightedList {
  private int[] nodes = new int[4];
  private double[] weights = new double[4];
  private int size;

  public void add(int node, double weight) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, size + size / 2);
      weights = Arrays.copyOf(weights, nodes.length);
    }
    nodes[size] = node;
    weights[size++] = weight;
  }

  public int node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }

  public int[] nodes() {
    return Arrays.copyOf(nodes, size);
  }

  public double[] weights() {
    return Arrays.copyOf(weights, size);
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
