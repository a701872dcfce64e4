package io.kingpost.grading;

import static io.kingpost.grading.Diagrams.drawing;
import static io.kingpost.grading.Diagrams.key;
import static io.kingpost.grading.Diagrams.piece;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.diagram.Overlay;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramKeyTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, DiagramKey> KEYS =
      Map.of(
          "uniform", key("M", false, piece(0, 6, 0, 12, -2)),
          "point", key("M", false, piece(0, 2, 0, 6), piece(2, 6, 12, -3)),
          "shear", key("V", false, piece(0, 2, 6), piece(2, 6, -3)),
          "cubic", key("influence", false, piece(0, 6, 0, 18, -9, 1)),
          "idle", key("N", false, piece(0, 6)),
          "shape", key("M", true, piece(0, 2, 0, 6), piece(2, 6, -6, 5.5, -1.5)));

  private static Mark.Graded mark(String key, String segments) {
    return (Mark.Graded) KEYS.get(key).mark(drawing(segments));
  }

  @Test
  void aKeyBreaksAtExtremesAndInflectionsButOffersNoSectionThere() {
    JsonNode segments = KEYS.get("cubic").answer().get("AB");
    assertThat(segments.findValues("to").stream().map(to -> Math.round(1e6 * to.asDouble())))
        .containsExactly(1_267_949L, 3_000_000L, 4_732_051L, 6_000_000L);
    assertThat(segments.findValuesAsText("curve"))
        .containsExactly("above", "above", "below", "below");
    ObjectNode part = JSON.createObjectNode();
    KEYS.get("cubic").describe(part);
    assertThat(part.at("/members/0/sections")).hasToString("[0.0,6.0]");
  }

  @Test
  void whatAStudentSeesIsTheSameWhateverTheAnswer() {
    ObjectNode one = JSON.createObjectNode();
    ObjectNode other = JSON.createObjectNode();
    KEYS.get("uniform").describe(one);
    key("M", false, piece(0, 6, 500, -7)).describe(other);
    assertThat(one).isEqualTo(other);
  }

  @Test
  void aStoredKeyAcceptsItsOwnAnswer() throws IOException {
    for (DiagramKey key : KEYS.values()) {
      Key stored = JSON.readValue(JSON.writeValueAsBytes(key), Key.class);
      assertThat(stored).isEqualTo(key);
      assertThat(stored.mark(key.answer())).isEqualTo(new Mark.Graded(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform | 0 6 0 0 above
          uniform | 0 1 0 10 above, 1 6 10 0 above
          uniform | 3 6 18 0 above, 0 3 0 18.3 above
          point   | 0 1 0 6, 1 2 6 12, 2 5 12 3, 5 6 3 0
          point   | 0 2.01 0 12.24, 2.01 5.99 12.24 0
          point   | 0 1.99 0 11.94, 1.99 2 11.94 12, 2 6 12 0
          shear   | 0 2 6 6, 2 4 -3 -3, 4 6 -3 -3
          cubic   | 0 3 0 0 above, 3 6 0 0 below
          idle    | 0 1 0 0, 1 6 0 0
          shape   | 0 2 0 300, 2 6 -200 -250 above
          shape   | 0 1 0 1, 1 2 1 2, 2 4 -1 -0.2 above, 4 6 -0.2 -1 above
          """)
  void anEquivalentDrawingEarnsFullCredit(String key, String segments) {
    assertThat(mark(key, segments)).isEqualTo(new Mark.Graded(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform | 0 3 0 14 above, 3 6 14 0 above | between:AB:0
          uniform | 0 6 5 0 above                  | hinge:AB:0
          point   | 0 2 0 12.3, 2 6 12.3 0         | value:AB:1
          point   | 0 2 0 12, 2 6 12 0 below       | curve:AB:1
          point   | 0 2 0 12, 2 6 8 0              | nojump:AB:1
          point   | 0 2 0 12                       | missing:AB:1
          shear   | 0 2 6 6, 2 6 6 6               | jump:AB:1
          shear   | 0 2 6 6, 2 6 -3 3              | sign:AB:2
          idle    | 0 6 0 4                        | zero:AB:1
          shape   | 0 2 0 3, 2 6 -2 -2             | curve:AB:1
          """)
  void aFaultCostsPartOfTheCreditAndIsNamed(String key, String segments, String remark) {
    Mark.Graded mark = mark(key, segments);
    assertThat(mark.credit()).isStrictlyBetween(0.0, 1.0);
    assertThat(mark.remarks()).first().isEqualTo(remark);
    assertThat(KEYS.get(key).explain(remark).en()).contains("AB");
  }

  @Test
  void aBareAxisOrAMirrorImageEarnsNothing() {
    for (String key : List.of("uniform", "point", "shear", "cubic", "shape")) {
      assertThat(mark(key, "0 6 0 0").credit()).as(key).isZero();
    }
    assertThat(mark("point", "0 6 0 0 above").credit()).isZero();
    assertThat(mark("point", "0 2 0 -12, 2 6 -12 0"))
        .isEqualTo(new Mark.Graded(0, List.of("reversed")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "[]",
        "{'XY': []}",
        "{'AB': 3}",
        "{'AB': [null]}",
        "{'AB': [{'from': 0, 'to': 6, 'start': 0}]}",
        "{'AB': [{'from': 0, 'to': 6, 'start': 0, 'end': 1e999}]}",
        "{'AB': [{'from': 0, 'to': 7, 'start': 0, 'end': 0}]}",
        "{'AB': [{'from': 6, 'to': 0, 'start': 0, 'end': 0}]}",
        "{'AB': [{'from': 0, 'to': 6, 'start': 0, 'end': 0, 'curve': 'wavy'}]}"
      })
  void whatIsNoDrawingIsUnreadable(String json) throws IOException {
    assertThat(KEYS.get("point").mark(JSON.readTree(json.replace('\'', '"'))))
        .isInstanceOf(Mark.Unreadable.class);
  }

  @Test
  void overlapsAreUnreadableAndNothingIsBlank() {
    DiagramKey key = KEYS.get("point");
    assertThat(key.mark(drawing("0 4 0 1, 3 6 1 0"))).isInstanceOf(Mark.Unreadable.class);
    assertThat(key.mark(JSON.createObjectNode())).isEqualTo(new Mark.Blank());
    assertThat(key.mark(JSON.missingNode())).isEqualTo(new Mark.Blank());
  }

  @Test
  void rightDrawingsOfOtherNumbersLandOnTheExample() {
    Overlay overlay = new Overlay(KEYS.get("point"));
    DiagramKey other = key("M", false, piece(0, 4, 0, 10), piece(4, 6, 40, -20));
    overlay.add(other.answer(), other);
    overlay.add(drawing("0 2 0 12.1, 2 6 12.1 0"), KEYS.get("point"));
    overlay.add(drawing("0 4 0 20, 4 6 20 0"), other);
    ObjectNode count = JsonNodeFactory.instance.objectNode();
    overlay.describe(count);
    assertThat(count.findValuesAsText("end")).containsExactly("12.0", "6.0", "0.0", "0.0");
    assertThat(count.findValuesAsText("count")).containsExactly("2", "1", "2", "1");
  }

  @Test
  void anyDrawingIsMarkedAndAnyClassMakesASmallOverlay() {
    Random random = new Random(4);
    DiagramKey key = KEYS.get("point");
    Overlay overlay = new Overlay(key);
    for (int student = 0; student < 10_000; student++) {
      double at = 6 * random.nextDouble();
      JsonNode given =
          drawing(
              "0 %s %s %s above, %s 6 %s 0"
                  .formatted(
                      at,
                      20 * random.nextGaussian(),
                      20 * random.nextGaussian(),
                      at,
                      random.nextInt(30)));
      assertThat(((Mark.Graded) key.mark(given)).credit()).isBetween(0.0, 0.99);
      overlay.add(given, key);
    }
    ObjectNode count = JsonNodeFactory.instance.objectNode();
    overlay.describe(count);
    assertThat(count.get("drawings").asInt()).isEqualTo(10_000);
    assertThat(count.toString().length()).isLessThan(12_000);
  }
}
