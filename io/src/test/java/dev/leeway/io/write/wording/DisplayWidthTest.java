package dev.leeway.io.write.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayWidthTest {
  @ParameterizedTest
  @CsvSource({
    "Valve, 5",
    "Север, 5",
    "東京, 4",
    "ｶﾅ, 2",
    "Ａ, 2",
    "서울, 4",
    "\u1112\u1161\u11ab, 2",
    "Jose\u0301, 4",
    "か\u3099, 2",
    "𠮷, 2",
    "🚚, 2",
    "👍🏽, 2",
    "👩\u200d🔧, 2",
    "\u2764\ufe0f, 2",
    "a\u200bb, 2"
  })
  void countsScreenColumns(String text, int width) {
    assertThat(DisplayWidth.of(text)).isEqualTo(width);
  }

  @Test
  void shortensInTheMiddleWithoutSplittingACharacter() {
    assertThat(DisplayWidth.shorten("Warehouse North (2)", 19)).isEqualTo("Warehouse North (2)");
    assertThat(DisplayWidth.shorten("Warehouse North (2)", 13)).isEqualTo("Wareh...h (2)");
    assertThat(DisplayWidth.shorten("𠮷".repeat(9), 13)).isEqualTo("𠮷𠮷...𠮷𠮷");
  }
}
