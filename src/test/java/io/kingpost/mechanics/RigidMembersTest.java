package io.kingpost.mechanics;

import static io.kingpost.mechanics.Models.expect;
import static io.kingpost.mechanics.Models.solve;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kingpost.input.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members without EA give the limit as one EA, shared by all of them, grows. */
class RigidMembersTest {
  private static final String HEAT =
      "{type: temperature, member: AB, alpha: 1e-5, top: 30, bottom: 30}";

  private static Solution line(String members, String loads) {
    return solve(
        "{nodes: {A: [0, 0], B: [2, 0], C: [8, 0]}, members: %s, supports: {A: pin, C: pin}, loads: [%s]}"
            .formatted(members, loads));
  }

  @Test
  void rigidMembersInLineShareALoadByLength() {
    Solution line = line("[AB, BC]", "{type: force, node: B, fx: 12}");
    expect(line, "N(AB)", 9);
    expect(line, "N(BC)", -3);
    expect(line, "ux(B)", 0);
  }

  @Test
  void aRigidMemberTakesAllFromAnElasticOneHoweverStiff() {
    Solution line = line("{AB: {EA: 1e30}, BC: beam}", "{type: force, node: B, fx: 12}");
    expect(line, "N(AB)", 0);
    expect(line, "N(BC)", -12);
  }

  @Test
  void aRigidRedundantTrussActsAsOneOfEqualBars() {
    Solution truss =
        solve(
            """
            nodes: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}
            members: {AD: bar, BD: bar, CD: bar}
            supports: {A: pin, B: pin, C: pin}
            loads: {type: force, node: D, fy: -10}
            """);
    double middle = 10 / (1 + 2 * Math.pow(0.8, 3));
    expect(truss, "N(BD)", middle);
    expect(truss, "N(AD)", middle * 0.8 * 0.8);
  }

  @Test
  void aHeatedRigidMemberBetweenPinsIsAnErrorThatNamesIt() {
    assertThatThrownBy(() -> line("[BC, AB]", HEAT))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("members AB, BC", "temperature", "infinite", "EA");
  }

  @Test
  void aSettlementThatStretchesARigidMemberIsAnError() {
    assertThatThrownBy(() -> line("[AB, BC]", "{type: settlement, node: C, dx: 1e-9}"))
        .hasMessageContainingAll("AB", "settlement", "infinite");
  }

  @Test
  void anElasticNeighbourMakesRoomForAHeatedRigidMember() {
    Solution line = line("{AB: beam, BC: {EA: 6000}}", HEAT);
    expect(line, "N(AB)", -1e-5 * 30 * 2 * 6000 / 6);
  }

  @Test
  void changesOfLengthThatCancelAreNoError() {
    String cold = "{type: temperature, member: BC, alpha: 1e-5, top: -10, bottom: -10}";
    Solution line = line("[AB, BC]", HEAT + ", " + cold);
    expect(line, "N(AB)", 0);
    expect(line, "ux(B)", 1e-5 * 30 * 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void aFixedPortalSwaysAsTheTextbookSays(double beamEi) {
    Solution portal =
        solve(
            """
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            members: {AB: beam, BC: {EI: %s}, CD: beam}
            supports: {A: fixed, D: fixed}
            loads: {type: force, node: B, fx: 10}
            """
                .formatted(beamEi));
    double k = beamEi * 4 / 6;
    expect(portal, "Rx(D)", -5);
    expect(portal, "Rm(A)", 10 * 4.0 / 2 * (3 * k + 1) / (6 * k + 1));
    expect(portal, "ux(C)", 10 * 64.0 / 12 * (3 * k + 2) / (6 * k + 1));
    expect(portal, "uy(C)", 0);
  }
}
