package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.kingpost.grading.Mark;
import io.kingpost.problems.mistakes.Rule;
import io.kingpost.testing.Json;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule against the sum that a student who made that mistake would write. */
class MistakeRulesTest {
  private static final String SPAN =
      "nodes: {A: [0, 0], B: [10, 0]}, members: [AB], supports: {A: pin, B: roller}";
  private static final String CANTILEVER =
      "nodes: {A: [0, 0], B: [4, 0]}, members: [AB], supports: {A: fixed}";
  private static final String SLOPE =
      "nodes: {A: [0, 0], B: [4, 3]}, members: [AB], supports: {A: pin, B: roller}";
  private static final String FORCE = "{type: force, member: AB, at: 3, fy: -20}";
  private static final String COUPLE = "{type: moment, member: AB, at: 6, m: 25}";
  private static final String UNIFORM = "{type: distributed, member: AB, q: -6}";
  private static final String TRIANGLE = "{type: distributed, member: AB, q: [0, -6]}";

  private static void check(
      String frame, String loads, String query, String mistake, double... expected) {
    String source = "title: T\nstructure: {%s, loads: [%s]}\nask: [\"%s\"]";
    Part part = Templates.problem(source.formatted(frame, loads, query)).parts().get(0);
    double[] found =
        part.mistakes().stream()
            .filter(one -> one.id().equals(mistake))
            .mapToDouble(one -> one.key().answer().asDouble())
            .toArray();
    assertArrayEquals(expected, found, 1e-6, mistake + " of " + query);
  }

  @Test
  void signAndPowersOfTen() {
    check(SPAN, FORCE, "Ry(B)", "sign-reversed", -20 * 0.3);
    check(SPAN, FORCE, "Ry(B)", "power-of-ten", 60, 0.6, 6000, 0.006, 600, 0.06);
  }

  @Test
  void couples() {
    check(SPAN, FORCE + "," + COUPLE, "Ry(B)", "couple-left-out", 20 * 3 / 10.0);
    check(SPAN, FORCE + "," + COUPLE, "Ry(B)", "couple-reversed", (20 * 3 + 25) / 10.0);
  }

  @Test
  void resultants() {
    check(CANTILEVER, UNIFORM, "M(AB,0)", "resultant-misplaced", -6 * 4 * 4);
    check(CANTILEVER, TRIANGLE, "M(AB,0)", "resultant-misplaced", -12 * 4 / 3.0, -12 * 2);
    check(CANTILEVER, TRIANGLE, "M(AB,0)", "triangle-as-uniform", -6 * 4 * 2);
    check(CANTILEVER, UNIFORM, "Ry(A)", "length-left-out", 6);
    check(SPAN, UNIFORM, "M(AB,4)", "resultant-before-cut", 30 * 4);
  }

  @Test
  void aLoadLeftOut() {
    check(SPAN, FORCE + "," + UNIFORM, "Ry(B)", "load-left-out", 30, 6);
  }

  @Test
  void aHingeTakenAsRigidMakesAProppedCantilever() {
    check(
        "nodes: {A: [0, 0], B: [3, 0], C: [8, 0]}, members: {AB: {hinges: [end]}, BC: beam},"
            + " supports: {A: fixed, C: roller}",
        UNIFORM + ", {type: distributed, member: BC, q: -6}",
        "Ry(C)",
        "hinge-as-rigid",
        3 * 6 * 8 / 8.0);
  }

  @Test
  void anOverhangOfSeveralMembers() {
    check(
        "nodes: {A: [0, 0], B: [10, 0], C: [11, 0], D: [13, 0]}, members: [AB, BC, CD],"
            + " supports: {A: pin, B: roller}",
        FORCE + ", {type: force, node: D, fy: -9}, {type: distributed, member: BC, q: -4}",
        "Ry(B)",
        "overhang-ignored",
        20 * 0.3);
    check(CANTILEVER, FORCE, "Ry(A)", "overhang-ignored");
  }

  @Test
  void sineAndCosine() {
    String inclined = "{type: force, member: AB, at: 3, fx: 15, fy: -20}";
    check(SPAN, inclined, "Ry(B)", "sine-cosine-swapped", 15 * 0.3);
    check(
        "nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}, members: {AB: bar, AC: bar, BC: bar},"
            + " supports: {A: pin, B: roller}",
        "{type: force, node: C, fy: -24}",
        "N(AC)",
        "sine-cosine-swapped",
        -12 / 0.8,
        -12 / 0.6 / 0.75);
  }

  @ParameterizedTest
  @CsvSource({"y-projected, slope-length-for-plan, 5", "y, plan-length-for-slope, 4"})
  void slopeAndPlan(String direction, String mistake, double length) {
    String load = "{type: distributed, member: AB, q: -6, direction: " + direction + "}";
    check(SLOPE, load, "Ry(B)", mistake, 6 * length / 2);
  }

  @Test
  void supports() {
    check(SPAN, FORCE, "Ry(B)", "supports-swapped", 20 * 0.7);
    check(SPAN, FORCE, "M(AB,2)", "supports-swapped", 20 * 0.3 * 2);
    check(SPAN, FORCE, "Ry(B)", "shared-equally", 20 / 2.0);
  }

  @Test
  void jumps() {
    check(SPAN, FORCE, "V(AB,3-)", "wrong-side-of-jump", 14 - 20);
    check(SPAN, COUPLE, "M(AB,6+)", "wrong-side-of-jump", 2.5 * 6);
    check(SPAN, FORCE, "M(AB,3)", "wrong-side-of-jump");
  }

  @Test
  void aFixedEndTakenAsAPin() {
    check(CANTILEVER, UNIFORM, "Rm(A)", "fixed-as-pinned", 0);
    check(CANTILEVER, UNIFORM, "M(AB,1)", "fixed-as-pinned", 24 * 1 - 6 * 0.5);
    check(SPAN.replace("pin", "fixed"), UNIFORM, "M(AB,5)", "fixed-as-pinned", 6 * 100 / 8.0);
  }

  @Test
  void aDeflectionIsInMillimetres() {
    check(
        CANTILEVER.replace("[AB]", "{AB: {EI: 1000}}"),
        TRIANGLE,
        "uy(B)",
        "resultant-misplaced",
        -6 * 256 / 30.0,
        -3 * 256 / 8.0);
  }

  @Test
  void anAnswerNearTheKeyIsNotUsed() {
    check(SPAN, UNIFORM + "," + COUPLE.replace("25", "10"), "Ry(B)", "couple-left-out");
    check(SPAN, UNIFORM, "Ry(B)", "supports-swapped");
  }

  @Test
  void aDiagramDrawnWithoutTheCouple() {
    String source = "title: T\nstructure: {%s, loads: [%s, %s]}\nask: [{diagram: M}]";
    Marker marker = new Marker(Templates.problem(source.formatted(SPAN, FORCE, COUPLE)));
    String drawn =
        """
        {"diagramM": {"AB": [{"from": 0, "to": 3, "start": 0, "end": 42},
          {"from": 3, "to": 6, "start": 42, "end": 24}, {"from": 6, "to": 10, "start": 24, "end": 0}]}}""";
    Mark.Graded mark = (Mark.Graded) marker.mark(Json.parse(drawn)).get("diagramM");
    assertEquals(Optional.of("couple-left-out"), Marker.mistakeIn(mark.remarks().get(0)));
  }

  @Test
  void tiesTappedForStruts() {
    Problem truss =
        Templates.problem(
            """
            title: T
            structure: {nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}, members: {AB: bar, AC: bar, BC: bar},
              supports: {A: pin, B: roller}, loads: [{type: force, node: C, fy: -24}]}
            ask: [{tap: compression}]""");
    assertEquals(Json.parse("[\"AB\"]"), truss.parts().get(0).mistakes().get(0).key().answer());
  }

  @Test
  void everyRuleSpeaksBothLanguages() {
    for (Rule rule : Rule.values()) {
      assertEquals(rule, Rule.withId(rule.id()));
      assertTrue(rule.wording().sentence().zh().matches(".*\\p{IsHan}.*"));
      assertTrue(rule.wording().sentence().en().matches("\\p{ASCII}+"));
    }
  }
}
