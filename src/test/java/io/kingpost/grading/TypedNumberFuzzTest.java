package io.kingpost.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypedNumberFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "0", "1", "25", "500", "10", ".", ",", " ", "-", "+", "−", "*", "/", "^", "(", ")", "e",
          "x", "√", "π", "½", "²", "⁻", "kN", "m", "N", "%", "°", "=", "R", "平方", "米", "每", "'",
          "·", "[", "]", "\n", "\0", "$", "\\", "😀", "㎡", "９", "sqrt", "根号", "负");

  private final Random random = new Random(3);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void anyTextGivesAFiniteValueOrAReason() {
    int values = 0;
    for (int i = 0; i < 30_000; i++) {
      String typed =
          Stream.generate(() -> any(PIECES))
              .limit(1 + random.nextInt(7))
              .collect(Collectors.joining());
      Reading reading = TypedNumber.read(typed, any(List.of("kN", "", "m²", "°", "qL", "10^3 N")));
      if (reading instanceof Reading.Value read) {
        assertThat(read.value()).as(typed).isFinite();
        assertThat(typed).containsPattern("[0-9９π½]");
        values++;
      } else if (reading instanceof Reading.Unreadable refusal) {
        assertThat(refusal.reason().zh()).isNotEqualTo(refusal.reason().en());
      }
    }
    assertThat(values).isGreaterThan(500);
  }

  /** The JDK writes each number in some country's way, which is the second method. */
  @Test
  void aNumberInAnyConventionIsReadRightOrCalledAmbiguous() {
    List<String> countries = List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "zh-CN");
    for (int i = 0; i < 5000; i++) {
      var value = BigDecimal.valueOf(random.nextInt() >> random.nextInt(30), random.nextInt(6));
      var symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(any(countries)));
      String digits =
          new DecimalFormat(any(List.of("#,##0.#####", "0.#####")), symbols).format(value);
      boolean newtons = random.nextBoolean();
      String typed =
          any(List.of("", "R = ", " ")) + digits + (newtons ? " N" : any(List.of("", "kN")));
      if (digits.matches("[-−]?[1-9]\\d{0,2},\\d{3}")) {
        TypedNumberTest.assertRefused(typed, "kN", "without the comma");
      } else if (digits.matches("[-−]?\\d{1,3}\\.\\d{3}")) {
        double withAPoint = Double.parseDouble(digits.replace('−', '-'));
        TypedNumberTest.assertMeans(typed, "kN", withAPoint / (newtons ? 1000 : 1));
      } else {
        TypedNumberTest.assertMeans(typed, "kN", value.doubleValue() / (newtons ? 1000 : 1));
      }
    }
  }

  @Test
  void arithmeticFollowsTheUsualPrecedence() {
    for (int i = 0; i < 1000; i++) {
      int a = 1 + random.nextInt(99);
      int b = 1 + random.nextInt(9);
      int c = 11 + random.nextInt(80);
      TypedNumberTest.assertMeans("%d×%d²/%d kN".formatted(a, b, c), "kN", 1.0 * a * b * b / c);
      TypedNumberTest.assertMeans("%d-%d/%d*2".formatted(a, b, c), "kN", a - 2.0 * b / c);
      TypedNumberTest.assertMeans(
          "-%d√%d/(%d+1)".formatted(a, b, c), "", -a * Math.sqrt(b) / (c + 1));
    }
  }
}
