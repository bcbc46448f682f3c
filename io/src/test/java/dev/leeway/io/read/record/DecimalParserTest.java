package dev.leeway.io.read.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalParserTest {
  @Test
  void agreesWithTheJdkAndBoundsWhatIsLost() {
    Random random = new Random(1);
    for (int i = 0; i < 30_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int digits = 1 + random.nextInt(22); digits > 0; digits--) {
        text.append(random.nextInt(10));
      }
      if (random.nextBoolean()) {
        text.insert(random.nextInt(text.length() + 1), '.');
      }
      String written =
          (random.nextBoolean() ? "-" : "") + text + (i % 3 == 0 ? "e-" + random.nextInt(40) : "");
      DecimalParser parser = new DecimalParser();
      double value = parser.parse(written);
      assertThat(value).as(written).isEqualTo(Double.parseDouble(written) + 0.0);
      BigDecimal lost = shortest(value).subtract(new BigDecimal(written)).abs();
      assertThat(lost).as(written).isLessThanOrEqualTo(new BigDecimal(parser.error()));
    }
  }

  @Test
  void roundsRightBesideTheMidpointOfTwoDoubles() {
    Random random = new Random(6);
    DecimalParser parser = new DecimalParser();
    for (int i = 0; i < Integer.getInteger("rounds", 30_000); i++) {
      double low = Math.scalb(1 + random.nextDouble(), random.nextInt(78) - 14);
      BigDecimal middle = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.UP, RoundingMode.DOWN}) {
        String written = middle.round(new MathContext(16 + i % 4, mode)).toString();
        assertThat(parser.parse(written)).as(written).isEqualTo(Double.parseDouble(written));
      }
    }
  }

  private static BigDecimal shortest(double value) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1",
        "1e18",
        "1.500000000000000000e+00",
        "9007199254740992",
        "1.7976931348623157e308",
        "1.000000000000000020e+30",
        "0e-999"
      })
  void losesNothingOfShortNumbersAndFillers(String written) {
    DecimalParser parser = new DecimalParser();
    assertThat(parser.parse(written)).isEqualTo(Double.parseDouble(written));
    assertThat(parser.error()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"9007199254740993", "0.10000000000000000001", "1e-400", "99999999999999999999"})
  void reportsLostDigits(String written) {
    DecimalParser parser = new DecimalParser();
    parser.parse(written);
    assertThat(parser.error()).isPositive().isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "e5",
        "1e",
        "1e+",
        "1.2.3",
        "1d",
        "0x1p3",
        "NaN",
        "Infinity",
        "1 2",
        "--1"
      })
  void refusesAllElse(String written) {
    assertThat(new DecimalParser().parse(written)).isNaN();
  }
}
