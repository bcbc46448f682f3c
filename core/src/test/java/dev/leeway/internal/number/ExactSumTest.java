package dev.leeway.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void theValueIsTheDoubleNearestToTheTrueSum() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      ExactSum sum = new ExactSum();
      BigDecimal expected = BigDecimal.ZERO;
      for (int term = 0; term < 6; term++) {
        // Small multiples of powers 53 apart land half way between doubles, where rounding is hard.
        double value =
            trial % 2 == 0
                ? Math.scalb((double) random.nextInt(-3, 4), 53 * random.nextInt(-2, 2))
                : Math.scalb(random.nextDouble(-1, 1), random.nextInt(80));
        sum.add(value);
        expected = expected.add(new BigDecimal(value));
      }
      assertThat(sum.exact()).isEqualByComparingTo(expected);
      assertThat(sum.value()).isEqualTo(Double.parseDouble(expected.toString()));
    }
  }
}
