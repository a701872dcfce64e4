package io.kingpost.mechanics;

import static io.kingpost.mechanics.Models.expect;
import static io.kingpost.mechanics.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas of beam tables. */
class ClosedFormTest {
  private static final double L = 6;
  private static final double EI = 2000;

  private static Solution beam(String supports, String loads) {
    return solve(
        "{nodes: {A: [0, 0], B: [6, 0]}, members: {AB: {EI: 2000}}, supports: {%s}, loads: [%s]}"
            .formatted(supports, loads));
  }

  @Test
  void simpleBeamUnderAUniformLoad() {
    Solution beam = beam("A: pin, B: roller", "{type: distributed, member: AB, q: -5}");
    expect(beam, "Ry(A)", 5 * L / 2);
    expect(beam, "V(AB,0)", 5 * L / 2);
    expect(beam, "M(AB,3)", 5 * L * L / 8);
    expect(beam, "uy(AB,3)", -5 * 5 * Math.pow(L, 4) / 384 / EI);
    expect(beam, "rz(A)", -5 * Math.pow(L, 3) / 24 / EI);
    expect(beam, "Rx(B)", 0);
    expect(beam, "Rm(A)", 0);
  }

  @Test
  void theExtremesOfATriangularLoadAreExact() {
    Solution beam = beam("A: pin, B: roller", "{type: distributed, member: AB, q: [0, -9]}");
    Diagram.Ordinate peak = beam.diagram("AB", Quantity.M).max();
    assertThat(peak.at()).isCloseTo(L / Math.sqrt(3), within(1e-12));
    assertThat(peak.value()).isCloseTo(9 * L * L / 9 / Math.sqrt(3), within(1e-12));
    assertThat(beam.diagram("AB", Quantity.V).peak().value()).isCloseTo(-9 * L / 3, within(1e-12));
    assertThat(beam.deflection("AB").uy().min().at())
        .isCloseTo(L * Math.sqrt(1 - Math.sqrt(8.0 / 15)), within(1e-12));
  }

  @Test
  void fixedBeamUnderAPointLoad() {
    Solution beam = beam("A: fixed, B: fixed", "{type: force, member: AB, at: 2, fy: -9}");
    expect(beam, "M(AB,0)", -9 * 2 * 4 * 4 / (L * L));
    expect(beam, "Rm(A)", 9 * 2 * 4 * 4 / (L * L));
    expect(beam, "Rm(B)", -9 * 2 * 2 * 4 / (L * L));
    expect(beam, "uy(AB,2)", -9 * 8 * 64 / (3 * EI * L * L * L));
  }

  @Test
  void aPartialLoadActsBetweenItsStartAndEnd() {
    Solution beam =
        beam("A: fixed", "{type: distributed, member: AB, q: [-6, 0], start: 1, end: 4}");
    expect(beam, "Ry(A)", 9);
    expect(beam, "Rm(A)", 9 * 2);
    expect(beam, "M(AB,4)", 0);
  }

  @Test
  void theSideOfAJumpIsChosenWithASign() {
    Solution beam =
        beam(
            "A: pin, B: roller",
            "{type: force, member: AB, at: 2, fx: 5, fy: -9}, {type: moment, member: AB, at: 2, m: 12}");
    expect(beam, "V(AB,2-)", 8);
    expect(beam, "V(AB,2+)", -1);
    expect(beam, "M(AB,2-)", 16);
    expect(beam, "M(AB,2+)", 4);
    expect(beam, "N(AB,2-)", 5);
    expect(beam, "N(AB,2+)", 0);
    expect(beam, "N(AB)", 5);
    expect(beam, "V(AB,2)", -1);
  }

  @Test
  void aDistanceWithinAMillionthOfTheLengthIsTheEnd() {
    Solution beam = beam("A: fixed", "{type: force, member: AB, at: 6.000005, fy: -1}");
    expect(beam, "Rm(A)", L);
    expect(beam, "M(AB,5.999995)", 0);
    expect(beam, "V(AB,6.000005)", 1);
    expect(beam, "uy(AB,5.999995)", -L * L * L / 3 / EI);
  }

  @Test
  void aGuidedEndCarriesNoShear() {
    Solution beam = beam("A: fixed, B: guided", "{type: distributed, member: AB, q: -5}");
    expect(beam, "M(AB,0)", -5 * L * L / 3);
    expect(beam, "M(AB,6)", 5 * L * L / 6);
    expect(beam, "Ry(B)", 0);
    expect(beam, "rz(B)", 0);
  }

  @ParameterizedTest
  @CsvSource({"30", "120", "210", "-45", "90"})
  void anInclinedSupportPushesAlongItsAngle(double angle) {
    String load = "{type: force, member: AB, at: 3, fy: -10}";
    double cotangent = angle == 90 ? 0 : 1 / Math.tan(Math.toRadians(angle));
    Solution roller = beam("A: pin, B: {type: roller, angle: " + angle + "}", load);
    expect(roller, "Ry(B)", 5);
    expect(roller, "Rx(B)", 5 * cotangent);
    Solution guide = beam("A: pin, B: {type: guided, angle: " + angle + "}", load);
    expect(guide, "Ry(B)", 10.0 * 11 / 16);
    expect(guide, "Rx(B)", 10.0 * 11 / 16 * cotangent);
    expect(guide, "Rm(B)", -3 * 10 * L / 16);
  }

  @ParameterizedTest
  @CsvSource({"1e-9", "30", "1e15"})
  void springsShareTheLoadByStiffness(double k) {
    String load = "{type: distributed, member: AB, q: -5}";
    double prop = 3 * 5 * L / 8 / (1 + 3 * EI / (k * L * L * L));
    for (String type : new String[] {"spring", "roller, angle: 0"}) {
      Solution propped = beam("A: fixed, B: {type: " + type + ", ky: " + k + "}", load);
      expect(propped, "Ry(B)", prop);
      expect(propped, "uy(B)", -prop / k);
    }
    Solution restrained = beam("A: {type: pin, kr: " + k + ", ky: 7}, B: roller", load);
    expect(restrained, "Rm(A)", 5 * L * L / 8 / (1 + 3 * EI / (k * L)));
    expect(restrained, "uy(A)", 0);
  }

  @Test
  void settlementsBendAFixedBeam() {
    Solution sunk = beam("A: fixed, B: fixed", "{type: settlement, node: B, dy: -0.01}");
    expect(sunk, "M(AB,0)", -6 * EI * 0.01 / (L * L));
    expect(sunk, "uy(B)", -0.01);
    Solution turned = beam("A: fixed, B: fixed", "{type: settlement, node: A, rotation: 0.01}");
    expect(turned, "Rm(A)", 4 * EI * 0.01 / L);
    expect(turned, "Rm(B)", 2 * EI * 0.01 / L);
  }

  @Test
  void aSettlementOnlyMovesADeterminateBeam() {
    Solution beam = beam("A: pin, B: roller", "{type: settlement, node: B, dx: 0.5, dy: -0.03}");
    expect(beam, "Ry(B)", 0);
    expect(beam, "ux(B)", 0);
    expect(beam, "rz(A)", -0.03 / L);
  }

  @Test
  void aSettlementMovesTheFootOfASpring() {
    Solution beam =
        beam("A: fixed, B: {type: spring, ky: 50}", "{type: settlement, node: B, dy: -0.1}");
    expect(beam, "Ry(B)", -0.1 / (1.0 / 50 + L * L * L / 3 / EI));
  }

  @Test
  void aWarmTopCurvesABeamDownwards() {
    String heat = "{type: temperature, member: AB, alpha: 1e-5, top: 30, bottom: 10, depth: 0.5}";
    double curvature = 1e-5 * 20 / 0.5;
    expect(beam("A: fixed", heat), "uy(B)", -curvature * L * L / 2);
    expect(beam("A: fixed", heat), "ux(B)", 1e-5 * 20 * L);
    expect(beam("A: fixed, B: roller", heat), "M(AB,0)", 1.5 * EI * curvature);
  }

  @ParameterizedTest
  @CsvSource({
    "y, 0, 5",
    "x, 5, 0",
    "y-projected, 0, 4",
    "x-projected, 3, 0",
    "normal, 3, -4",
    "axial, -4, -3"
  })
  void eachDirectionHasItsResultant(String direction, double fx, double fy) {
    Solution slope =
        solve(
            """
            nodes: {A: [4, 3], B: [0, 0]}
            members: [AB]
            supports: {A: fixed}
            loads: {type: distributed, member: AB, q: 1, direction: %s}
            """
                .formatted(direction));
    expect(slope, "Rx(A)", -fx);
    expect(slope, "Ry(A)", -fy);
    expect(slope, "Rm(A)", 2 * fy - 1.5 * fx);
  }

  @Test
  void eachSideOfAHingeHasItsOwnRotation() {
    Solution beam =
        solve(
            """
            nodes: {A: [0, 0], B: [4, 0], C: [6, 0]}
            members: {AB: {hinges: [end]}, BC: beam}
            supports: {A: fixed, C: roller}
            loads: {type: force, node: B, fy: -3}
            """);
    expect(beam, "rz(AB,4)", -3 * 4.0 * 4 / 2);
    expect(beam, "rz(BC,0)", 3 * 4.0 * 4 * 4 / 3 / 2);
    expect(beam, "rz(B)", 3 * 4.0 * 4 * 4 / 3 / 2);
  }

  @Test
  void aMemberIsNotJoinedToANodeThatItPassesOver() {
    Solution beams =
        solve(
            """
            nodes: {A: [0, 0], B: [4, 0], C: [2, 0], D: [2, 3]}
            members: [AB, CD]
            supports: {A: pin, B: roller, D: fixed}
            loads: {type: force, node: C, fy: -3}
            """);
    expect(beams, "Ry(D)", 3);
    expect(beams, "M(AB,2)", 0);
  }
}
