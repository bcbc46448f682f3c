package dev.leeway.internal.solve.flow;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.leeway.internal.model.FlowNetwork;
import dev.leeway.internal.plan.Flow;
import dev.leeway.internal.support.Workers;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlowSolverTest {
  @Test
  void tinyNetworksGetAnOptimumOrAConflict() {
    int solved = 0;
    for (int seed = 0; seed < 6000; seed++) {
      Random random = new Random(seed);
      solved += check(RandomNetworks.any(random, random.nextInt(9), random.nextInt(7))) ? 1 : 0;
    }
    assertTrue(solved > 1500 && solved < 5000, "both outcomes occur: " + solved);
  }

  @Test
  void rowsLongerThanTheirListsMatchThePlainSolver() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      check(RandomNetworks.any(random, 20 + random.nextInt(60), 20 + random.nextInt(60)));
    }
  }

  @Test
  void tallNetworksThatAreSampledMatchThePlainSolver() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      check(RandomNetworks.any(random, 400 + random.nextInt(200), 2 + random.nextInt(10)));
    }
  }

  /** Returns whether there is a plan. */
  private static boolean check(FlowNetwork network) {
    Flow plain = PlainFlow.solve(network);
    Flow flow = FlowSolver.solve(network, Workers.ALONE);
    if (plain == null) {
      assertNull(flow);
      Conditions.assertConflict(network, FlowSolver.conflict(network, Workers.ALONE));
      return false;
    }
    assertNotNull(flow);
    Conditions.assertSameOptimum(plain, flow);
    Conditions.assertOptimal(FlowSolver.withPathPotentials(flow), 0);
    return true;
  }
}
