package dev.leeway.io.read.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellParserTest {
  @Test
  void readsBytesAsItReadsText() {
    String alphabet = "0123456789001234567890012345..,,-+e% x";
    Random random = new Random(2);
    Fields fields = new Fields();
    int numbers = 0;
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = 1 + random.nextInt(i % 2 == 0 ? 8 : 22); length > 0; length--) {
        text.append(alphabet.charAt(random.nextInt(alphabet.length())));
      }
      fields.start(1, false);
      fields.add(text.toString(), Fields.Type.WRITTEN);
      CellParser bytes = new CellParser();
      CellParser general = new CellParser();
      int kind = bytes.parse(fields, 0);
      assertThat(kind).as("%s", text).isEqualTo(general.parse(fields.text(0)));
      if (Kind.isNumber(kind)) {
        numbers++;
        assertThat((Double) bytes.value()).as("%s", text).isEqualTo((Double) general.value());
      }
    }
    assertThat(numbers).isGreaterThan(20_000);
  }

  @Test
  void readsAPercentageAsTheDoubleNearestToItsDecimal() {
    CellParser parser = new CellParser();
    for (int hundredths = 0; hundredths < 20_000; hundredths++) {
      parser.parse(BigDecimal.valueOf(hundredths, 2) + "%");
      assertThat(parser.value()).isEqualTo(BigDecimal.valueOf(hundredths, 4).doubleValue());
    }
  }
}
