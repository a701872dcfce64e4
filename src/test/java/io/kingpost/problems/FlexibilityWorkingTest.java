package io.kingpost.problems;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.TextNode;
import io.kingpost.grading.Mark;
import io.kingpost.input.BadInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlexibilityWorkingTest {
  private static final String PROPPED =
      """
      title: A propped beam
      structure:
        nodes: {A: [0, 0], B: [6, 0]}
        members: {AB: {EI: 9000}}
        supports: {A: fixed, B: roller}
        loads: [{type: distributed, member: AB, q: -8}]
      """;
  private static final String COEFFICIENTS =
      "force-method: {redundants: Ry(B)}\nask: [{coefficient: [1, 1]}, {coefficient: [1, P]}, Ry(B)]";

  private static String working(String source) {
    return Templates.problem(source).solution().stream()
        .map(step -> step.text().en())
        .collect(joining("\n"));
  }

  private static void assertHas(String text, String... pieces) {
    for (String piece : pieces) {
      assertTrue(text.contains(piece), piece + " is not in\n" + text);
    }
  }

  @Test
  void anInstructorsRedundantForceIsWorkedWithNothingAdded() {
    assertHas(
        working(PROPPED + "ask: [Ry(B), Rm(A)]"),
        "$72 X_{1} - 1296 = 0$",
        "$X_{1} = 18$ kN",
        "144 - 6 \\times 18 = 36");
  }

  @Test
  void aDisplacementHasBothDiagramsAndItsAreas() {
    String cantilever = PROPPED.replace(", B: roller", "") + "ask: uy(B)";
    assertHas(
        working(cantilever),
        "\\frac{1}{3} \\times 6 \\times (-144) = -288$ | $4.5$ | $-1296$",
        "= -144$ mm");
    assertEquals(
        2,
        Templates.problem(cantilever).solution().stream()
            .filter(step -> step.figure() != null)
            .count());
  }

  @Test
  void aBeamFixedAtBothEndsHasAnAxialRedundantOfZero() {
    String fixed = PROPPED.replace("roller", "fixed") + "ask: [Rm(A), \"uy(AB,3)\"]";
    assertHas(working(fixed), "so it is zero", "= 24$ kN·m", "= -3$ mm");
  }

  @Test
  void aContinuousBeamGetsTheThreeMomentEquation() {
    String beam =
        PROPPED
            .replace("B: [6, 0]", "B: [6, 0], C: [12, 0]")
            .replace("{AB: {EI: 9000}}", "[AB, BC]")
            .replace("fixed", "pin, C: roller");
    assertHas(working(beam + "ask: Ry(C)"), "At B: $24 M_{B} = -432$", "$M_{B} = -18$", "= -3$ kN");
  }

  @Test
  void coefficientsHaveUnitsAndCarryForward() {
    List<Part> parts = Templates.problem(PROPPED + COEFFICIENTS).parts();
    assertEquals(new Mark.Graded(1), parts.get(0).key().mark(TextNode.valueOf("72 m^3")));
    assertEquals(new Mark.Graded(1), parts.get(1).key().mark(TextNode.valueOf("-1296 kN·m³")));
    assertEquals(
        10, parts.get(2).carries().get(0).value(id -> id.equals("delta11") ? 100 : -1000), 1e-9);
    assertTrue(
        parts.get(1).mistakes().stream().anyMatch(slip -> slip.id().equals("curve-as-straight")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ry(B)} | Rx(A)} | does not leave a stable, determinate structure",
        "Ry(B)} | [Ry(B), Ry(B)]} | the degree of indeterminacy is 1",
        "Ry(B)} | uy(B)} | a redundant is a reaction",
        "Ry(B)} | Ry(Z)} | there is no node Z",
        "Ry(B)} | Ry(B), half: symmetric} | do not have this symmetry",
        "[1, 1] | [1, 2] | there is no redundant 2",
        "[1, 1] | [1] | expected two subscripts",
        "force-method: {redundants: Ry(B)} | difficulty: 1 | a coefficient needs its redundants",
        "coefficient: [1, 1] | relative: [ux(B), rz(B)] | two displacements of one kind"
      })
  void aBadPlanIsRefusedWithItsCause(String from, String to, String cause) {
    String source = Templates.edited(PROPPED + COEFFICIENTS, from, to);
    assertHas(assertThrows(BadInput.class, () -> Templates.problem(source)).getMessage(), cause);
  }
}
