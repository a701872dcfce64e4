package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.kingpost.grading.Mark;
import io.kingpost.testing.Json;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Later answers, worked on paper from a wrong earlier one. */
class CarryForwardTest {
  /** The reactions are 14 and 6. */
  private static final String SPAN =
      """
      nodes: {A: [0, 0], B: [10, 0]}, members: [AB], supports: {A: pin, B: roller},
        loads: [{type: force, member: AB, at: 3, fy: -20}]""";

  private static Marker marker(String structure, String ask) {
    return new Marker(
        Templates.problem("title: T\nstructure: {%s}\nask: [%s]".formatted(structure, ask)));
  }

  /** The credits of answers that are given in the order of the parts. */
  private static List<Double> credits(Marker marker, Object... given) {
    List<Object> fields = new ArrayList<>();
    for (String part : marker.keys().keySet()) {
      fields.addAll(List.of(part, given[fields.size() / 2]));
    }
    return marker.mark(Json.object(fields.toArray())).values().stream()
        .map(mark -> mark instanceof Mark.Graded graded ? graded.credit() : 0.0)
        .toList();
  }

  @Test
  void aWrongReactionCarriesIntoTheOtherAndIntoAMomentFromEitherSide() {
    Marker marker = marker(SPAN, "Ry(A), Ry(B), 'M(AB,5)'");
    assertEquals(List.of(0.0, 0.5, 0.5), credits(marker, 12, 20 - 12, 12 * 5 - 20 * 2));
    assertEquals(List.of(0.0, 0.5, 0.5), credits(marker, "12000 N", "8 kN", 8 * 5));
    assertEquals(List.of(0.0, 1.0, 1.0), credits(marker, 12, 6, 30));
    assertEquals(List.of(0.0, 0.0, 0.0), credits(marker, 12, 9, 23));
  }

  @Test
  void nothingFollowsFromARightOrBlankOrLaterAnswer() {
    Marker marker = marker(SPAN, "Ry(A), Ry(B)");
    assertEquals(List.of(1.0, 0.0), credits(marker, 14, 8));
    assertEquals(List.of(0.0, 0.0), credits(marker, "", 20));
  }

  @Test
  void zerosAndHugeNumbersEarnNothing() {
    assertEquals(List.of(0.0, 0.0), credits(marker(SPAN, "Ry(A), 'M(AB,2)'"), 0, 0));
    assertEquals(List.of(0.0, 0.0), credits(marker(SPAN, "Ry(A), Ry(B)"), 1e6, -1e6));
  }

  @Test
  void anErrorPassesThroughAReactionThatWasNotAsked() {
    assertEquals(List.of(0.0, 0.5), credits(marker(SPAN, "Ry(B), 'M(AB,2)'"), 9, (20 - 9) * 2));
  }

  @Test
  void aShearCarriesAcrossItsJump() {
    assertEquals(List.of(0.0, 0.5), credits(marker(SPAN, "'V(AB,3-)', 'V(AB,3+)'"), 11, 11 - 20));
  }

  @Test
  void theLargestMomentFollowsFromTheReactionOrFromItsPlace() {
    String uniform = SPAN.replaceFirst("force.*-20", "distributed, member: AB, q: -6");
    Marker marker = marker(uniform, "Ry(A), xmax(AB), Mmax(AB)");
    assertEquals(List.of(0.0, 0.5, 0.5), credits(marker, 24, 24 / 6, 24 * 24 / 12));
    assertEquals(List.of(1.0, 0.0, 0.5), credits(marker, 30, 3, 30 * 3 - 6 * 9 / 2));

    Marker triangle = marker(uniform.replace("-6", "[0, -6]"), "Ry(A), xmax(AB), Mmax(AB)");
    double x = Math.sqrt(15 / 0.3);
    assertEquals(List.of(0.0, 0.5, 0.5), credits(triangle, 15, x, 15 * x - 0.1 * x * x * x));
  }

  @Test
  void aBarForceCarriesRoundItsJoint() {
    Marker marker =
        marker(
            """
            nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}, members: {AB: bar, AC: bar, BC: bar},
              supports: {A: pin, B: roller}, loads: [{type: force, node: C, fy: -24}]""",
            "N(AC), N(AB)");
    assertEquals(List.of(0.0, 0.5), credits(marker, -15, 15 * 0.8));
  }

  @Test
  void aReactionCarriesThroughAHingeIntoTheThrustAndTheKnee() {
    Marker marker =
        marker(
            """
            nodes: {A: [0, 0], D: [0, 4], C: [3, 4], E: [6, 4], B: [6, 0]},
              members: {AD: beam, DC: {hinges: [end]}, CE: beam, EB: beam},
              supports: {A: pin, B: pin}, loads: [{type: force, node: C, fy: -24}]""",
            "Ry(A), Rx(A), 'M(DC,0)'");
    assertEquals(List.of(0.0, 0.5, 0.5), credits(marker, 20, 20 * 3 / 4, -15 * 4));
  }

  @Test
  void itSaysWhichAnswerWasFollowed() {
    Marker marker = marker(SPAN, "{query: Ry(A), label: Left}, Ry(B)");
    Mark.Graded mark = (Mark.Graded) marker.mark(Json.object("RA", 12, "RB", 8)).get("RB");
    assertEquals(
        "This follows correctly from your own answer to “Left”, so it earns half credit.",
        marker.explain("RB", mark.remarks().get(0)).en());
  }
}
