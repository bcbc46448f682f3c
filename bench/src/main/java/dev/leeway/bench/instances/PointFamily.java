package dev.leeway.bench.instances;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Two sets of points in the plane, with no table of their distances. */
public enum PointFamily implements Family {
  POINTS("random"),
  CLUSTERED_POINTS("in 12 clusters"),
  SHIFTED_POINTS("two sets side by side"),
  POINTS_TO_DEPOTS("to depots with capacities");

  private final String description;

  PointFamily(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int columns(int n) {
    return this == POINTS_TO_DEPOTS ? Math.min(200, n) : n;
  }

  @Override
  public Input input(int n, int index) {
    SplittableRandom random = Draws.seeded(this, index);
    if (this == CLUSTERED_POINTS) {
      double[][] centres = Draws.points(12, 2, random);
      return Input.of(
          new Costs.Points(
              Distances.about(centres, n, random), Distances.about(centres, n, random)));
    }
    var points = new Costs.Points(Draws.points(n, 2, random), Draws.points(columns(n), 2, random));
    if (this == SHIFTED_POINTS) {
      Arrays.stream(points.to()).forEach(point -> point[0] += 1);
    }
    return this == POINTS_TO_DEPOTS
        ? Input.of(points).withQuotas(1, 0, CapacityFamily.seats(n, columns(n), 105))
        : Input.of(points);
  }
}
