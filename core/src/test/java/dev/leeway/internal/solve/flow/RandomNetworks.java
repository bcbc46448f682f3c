package dev.leeway.internal.solve.flow;

import dev.leeway.internal.cost.Table;
import dev.leeway.internal.cost.Tables;
import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.model.FlowNetwork.Side;
import dev.leeway.internal.model.FlowNetwork.Units;
import java.util.Arrays;
import java.util.Random;

/** Networks that mix every kind of cost, bound and variant. */
final class RandomNetworks {
  private RandomNetworks() {}

  static FlowNetwork any(Random random, int rows, int columns) {
    boolean amounts = random.nextBoolean();
    int unit = amounts && random.nextBoolean() ? 1000 : 1;
    int each = (1 + random.nextInt(3)) * unit;
    double share = (double) Math.max(1, rows) / Math.max(1, columns);
    int seats = (int) Math.ceil(each * share * (0.7 + 0.3 * random.nextInt(4)));
    int spread = new int[] {1, 4, 50, 100_000}[random.nextInt(4)];
    return new FlowNetwork(
        table(random, rows, columns, spread),
        side(random, rows, each, spread),
        side(random, columns, seats, spread),
        amounts,
        Units.values()[random.nextInt(4)]);
  }

  static Table table(Random random, int rows, int columns, int spread) {
    double allowed = new double[] {1, 1, 0.7, Math.min(1, 6.0 / (columns + 3))}[random.nextInt(4)];
    int shape = random.nextInt(4);
    int[] ofColumns = random.ints(columns, 0, spread).toArray();
    double[][] costs = new double[rows][columns];
    for (double[] row : costs) {
      int own = random.nextInt(spread);
      for (int column = 0; column < columns; column++) {
        double cost =
            switch (shape) {
              case 0 -> random.nextInt(spread) - spread / 2;
              case 1 -> Math.abs(own - ofColumns[column]);
              case 2 -> (double) (own % 1000) * (ofColumns[column] % 1000);
              default -> 3.0 * ofColumns[column] + random.nextInt(spread);
            };
        row[column] = random.nextDouble() < allowed ? cost : Table.FORBIDDEN;
      }
    }
    Table table = Table.adopt(columns, costs, null);
    return random.nextInt(3) == 0 ? Tables.toSparse(table) : table;
  }

  static Side side(Random random, int lines, int typical, int spread) {
    Side side = new Side(new long[lines], new long[lines], new double[lines]);
    boolean alike = random.nextBoolean();
    int leasts = random.nextInt(4);
    int slackCosts = random.nextInt(3);
    for (int line = 0; line < lines; line++) {
      long most = alike ? typical : random.nextInt(2 * typical + 1);
      side.most[line] = most;
      side.least[line] = leasts < 2 ? 0 : random.nextInt((int) most / (leasts - 1) + 1);
      side.slackCost[line] = slackCosts == 2 ? random.nextInt(2 * spread) - 1 : slackCosts * spread;
    }
    return side;
  }

  static Side upToOne(Random random, int lines) {
    Side side = side(random, lines, 1, 20);
    boolean needy = random.nextInt(3) == 0;
    for (int line = 0; line < lines; line++) {
      side.most[line] = Math.min(1, side.most[line]);
      side.least[line] = needy ? random.nextInt((int) side.most[line] + 1) : 0;
    }
    return side;
  }

  static Side alike(int lines, long least, long most) {
    Side side = new Side(new long[lines], new long[lines], new double[lines]);
    Arrays.fill(side.least, least);
    Arrays.fill(side.most, most);
    return side;
  }

  static FlowNetwork withTable(FlowNetwork network, Table table) {
    return new FlowNetwork(
        table, network.ofRows(), network.ofColumns(), network.hasAmounts(), network.units());
  }

  static FlowNetwork scaled(FlowNetwork network, double factor) {
    return new FlowNetwork(
        network.table().scaled(factor),
        scaled(network.ofRows(), factor),
        scaled(network.ofColumns(), factor),
        network.hasAmounts(),
        network.units());
  }

  private static Side scaled(Side side, double factor) {
    double[] slackCosts = Arrays.stream(side.slackCost).map(cost -> cost * factor).toArray();
    return new Side(side.least, side.most, slackCosts);
  }
}
