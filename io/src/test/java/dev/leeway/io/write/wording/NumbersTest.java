package dev.leeway.io.write.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "199, 199",
    "0.3, 0.3",
    "-0.0, 0",
    "-12.50, -12.5",
    "0.000001, 0.000001",
    "1.5e-7, 1.5e-7",
    "0.30000000000000004, 0.30000000000000004",
    "9007199254740992, 9007199254740992",
    "1e15, 1000000000000000",
    "1e18, 1e18",
    "2e23, 2e23",
    "-1.7976931348623157e308, -1.7976931348623157e308"
  })
  void printsShortest(double value, String text) {
    assertThat(Numbers.shortest(value)).isEqualTo(text);
  }

  @Test
  void everyValueReadsBackAndNoShorterDecimalDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double value =
          trial % 2 == 0
              ? Math.scalb(1 + random.nextDouble(), random.nextInt(2000) - 1000)
              : (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(12));
      String text = Numbers.shortest(value);
      assertThat(text).matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?(e-?[1-9]\\d*)?");
      assertThat(Double.parseDouble(text)).isEqualTo(value);
      int digits = new BigDecimal(text).stripTrailingZeros().precision();
      for (RoundingMode side : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        if (digits > 1) {
          BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, side));
          assertThat(shorter.doubleValue()).as(text).isNotEqualTo(value);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 10, 0.3",
    "123456.7, 4, 123457",
    "-0.000123456, 2, -0.00012",
    "9.9999, 4, 10",
    "0, 4, 0",
    "1.7976931348623157e308, 4, 1.798e308"
  })
  void roundsOnlyTheFraction(double value, int digits, String text) {
    assertThat(Numbers.rounded(value, digits)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "809.6615, 809.6615",
    "123456789.25, 123456789.25",
    "3.14159265358979, 3.14159",
    "0.30000000000000004, 0.3",
    "1234567.891234, 1234567.89",
    "0.000012345678, 0.0000123457",
    "1.7976931348623157e308, 1.79769e308"
  })
  void roundsOnlyLongDecimalsForReading(double value, String text) {
    assertThat(Numbers.readable(value, 6)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1, 1st", "2, 2nd", "3, 3rd", "4, 4th", "12, 12th", "21, 21st", "113, 113th"})
  void spellsOrdinals(int number, String text) {
    assertThat(Numbers.ordinal(number)).isEqualTo(text);
  }

  @Test
  void subtractsAsDecimals() {
    assertThat(Numbers.difference(0.3, 0.1)).isEqualTo(0.2);
    assertThat(Numbers.difference(Double.MAX_VALUE, -Double.MAX_VALUE)).isEqualTo(Double.MAX_VALUE);
  }

  @Test
  void countsInThousands() {
    assertThat(Numbers.count(1, "row")).isEqualTo("1 row");
    assertThat(Numbers.count(999, "row")).isEqualTo("999 rows");
    assertThat(Numbers.count(1_000_000)).isEqualTo("1,000,000");
  }
}
