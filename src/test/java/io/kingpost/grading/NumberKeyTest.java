package io.kingpost.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberKeyTest {
  private static final Mark RIGHT = new Mark.Graded(1);
  private static final Mark WRONG = new Mark.Graded(0);
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private static Mark mark(NumberKey key, String typed) {
    return key.mark(JSON.textNode(typed));
  }

  @Test
  void theSignCountsHoweverItIsTyped() {
    var key = NumberKey.within(-17.5, "kN", 0.01, 0.02);
    for (String typed : List.of("-17.5", "-17,5", "−17.5", Character.toString(0x200E) + "-17.5")) {
      assertThat(mark(key, typed)).isEqualTo(RIGHT);
    }
    assertThat(mark(key, "17.5")).isEqualTo(WRONG);
  }

  @Test
  void theEdgeIsInsideAndJustBeyondItIsNot() {
    var random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      var exact = BigDecimal.valueOf((1 + random.nextInt(99999)) * (i % 2 * 2L - 1), i % 9);
      double solved = exact.doubleValue() * (1 + 1e-11 * random.nextGaussian());
      var key = NumberKey.within(solved, "kN", 0.01, 0);
      for (String share : List.of("1.01", "0.99", "1.0100001", "0.9899999")) {
        BigDecimal given = exact.multiply(new BigDecimal(share));
        Mark expected = share.length() == 4 ? RIGHT : WRONG;
        assertThat(key.mark(JSON.numberNode(given.doubleValue()))).isEqualTo(expected);
        assertThat(mark(key, given.movePointRight(3).toPlainString() + " N")).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void aZeroKeyHasAFloorThatScalesWithTheProblem(double scale) {
    var key = NumberKey.within(3e-14 * scale, "m", 0.01, scale / 1000);
    assertThat(key.value()).isZero();
    assertThat(key.accepts(-scale / 1000)).isTrue();
    assertThat(key.accepts(scale / 900)).isFalse();
    assertThat(List.of("0", "-0", "0.0 mm", "0 m")).allMatch(t -> mark(key, t).equals(RIGHT));
  }

  @Test
  void aSmallKeyNeverAcceptsZeroOrTheWrongSign() {
    var key = NumberKey.within(0.004, "m", 0.01, 0.01);
    assertThat(List.of("0", "0 km", "0 μm", "-0.004")).allMatch(t -> mark(key, t).equals(WRONG));
    assertThat(mark(key, "4.5 mm")).isEqualTo(RIGHT);
  }

  @Test
  void theToleranceIsInTheKeysUnit() {
    var key = NumberKey.within(0, "kN", 0.01, 0.02);
    assertThat(mark(key, "15 N")).isEqualTo(RIGHT);
    assertThat(mark(key, "0.01 MN")).isEqualTo(WRONG);
    assertThat(mark(key, "0 m")).isInstanceOf(Mark.Unreadable.class);
  }

  @Test
  void anExactKeyForgivesOnlyRounding() {
    var key = new NumberKey(0.3, "", 0);
    assertThat(mark(key, "0.1 + 0.2")).isEqualTo(RIGHT);
    assertThat(mark(key, "0.3000001")).isEqualTo(WRONG);
  }

  @Test
  void blankIsNotUnreadableAndNeitherIsWrong() {
    var key = new NumberKey(1, "kN", 0.01);
    for (JsonNode blank : List.of(JSON.missingNode(), JSON.nullNode(), JSON.textNode(" "))) {
      assertThat(key.mark(blank)).isEqualTo(new Mark.Blank());
    }
    for (JsonNode odd :
        List.<JsonNode>of(
            JSON.booleanNode(true),
            JSON.arrayNode().add(1),
            JSON.numberNode(Double.NaN),
            JSON.numberNode(new BigDecimal("1e999")))) {
      assertThat(key.mark(odd)).isInstanceOf(Mark.Unreadable.class);
    }
  }

  @Test
  void aKeyMustBeFinite() {
    assertThatThrownBy(() -> NumberKey.within(Double.NaN, "kN", 0.01, 1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theStoredFormIsFixed() throws IOException {
    String stored = "{\"kind\":\"number\",\"value\":17.5,\"unit\":\"kN\",\"tolerance\":0.25}";
    var mapper = new ObjectMapper();
    Key key = mapper.readValue(stored, Key.class);
    assertThat(key.mark(key.answer())).isEqualTo(RIGHT);
    assertThat(mapper.writeValueAsString(key)).isEqualTo(stored);
  }
}
