package io.kingpost.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.input.Documents;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramFigureTest {
  private static final String FORWARD = "from: A, to: B";
  private static final String BACKWARD = "from: B, to: A";

  @Test
  void aUniformLoadGivesTheParabola() {
    Picture picture = Picture.of(draw(simpleBeam(FORWARD), Quantity.M, Notation.DEFAULT));
    assertThat(picture.words()).containsExactlyInAnyOrder("A", "B", "27", "3 m", "M (kN·m)");
    double span = picture.member("span").get(1).x();
    List<Vec> edge = picture.shaded("kp-positive");
    double peak = edge.stream().mapToDouble(Vec::y).max().orElseThrow();
    assertThat(peak).isGreaterThan(30);
    for (Vec point : edge) {
      double t = point.x() / span;
      assertThat(point.y()).isCloseTo(peak * 4 * t * (1 - t), within(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FORWARD, BACKWARD})
  void positiveShearStandsAboveABeam(String ends) {
    Picture picture = Picture.of(draw(simpleBeam(ends), Quantity.V, Notation.DEFAULT));
    assertThat(picture.place("18").x()).isLessThan(picture.place("−18").x());
    assertThat(picture.shaded("kp-positive")).isNotEmpty().allMatch(point -> point.y() < 0.01);
    assertThat(picture.shaded("kp-negative")).isNotEmpty().allMatch(point -> point.y() > -0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {FORWARD, BACKWARD})
  void aPostPushedToTheRightHasItsMomentOnTheLeft(String ends) {
    Solution post =
        solve(
            """
            nodes: {A: [0, 0], B: [0, 3]}
            members: {post: {%s}}
            supports: {A: {type: fixed}}
            loads: [{type: force, node: B, fx: 5}]
            """
                .formatted(ends));
    String shade = ends.equals(FORWARD) ? "kp-negative" : "kp-positive";
    Picture tension = Picture.of(draw(post, Quantity.M, Notation.DEFAULT));
    assertThat(tension.words()).contains(ends.equals(FORWARD) ? "−15" : "15");
    assertThat(tension.shaded(shade)).anyMatch(at -> at.x() < -19).allMatch(at -> at.x() < 0.01);

    var other = new Notation(Notation.MomentSide.COMPRESSION, Notation.Symbols.VN);
    assertThat(Picture.of(draw(post, Quantity.M, other)).shaded(shade))
        .anyMatch(at -> at.x() > 19)
        .allMatch(at -> at.x() > -0.01);
  }

  @Test
  void twoValuesAtOnePointKeepToTheirOwnMembers() {
    Solution overhang =
        solve(
            """
            nodes: {A: [0, 0], B: [4, 0], C: [6, 0]}
            members: {BA: {from: B, to: A}, BC: {from: B, to: C}}
            supports: {A: {type: pin}, B: {type: roller}}
            loads: [{type: force, node: C, fy: -3}]
            """);
    Picture picture = Picture.of(draw(overhang, Quantity.M, Notation.DEFAULT));
    assertThat(picture.member("BC").get(0).x())
        .isStrictlyBetween(picture.place("6").x(), picture.place("−6").x());
  }

  @Test
  void barsCarryTheirForcesAsSignedNumbers() {
    Solution truss = triangle();
    var chinese = new Notation(Notation.MomentSide.TENSION, Notation.Symbols.FQ);
    assertThat(Picture.of(draw(truss, Quantity.N, chinese)).words())
        .containsExactlyInAnyOrder("A", "B", "C", "+8", "−10", "−10", "FN (kN)");
    assertThat(Picture.of(draw(truss, Quantity.M, chinese)).words()).contains("M = 0");
  }

  @Test
  void theDeflectedShapeIsTheElasticCurve() {
    List<Vec> curve =
        Picture.of(DiagramFigure.deflection(simpleBeam(FORWARD), Size.STAGE)).member("span");
    double span = curve.get(curve.size() - 1).x();
    double sag = curve.get(curve.size() / 2).y();
    assertThat(sag).isGreaterThan(20);
    for (Vec point : curve) {
      double t = point.x() / span;
      assertThat(point.y()).isCloseTo(sag * 3.2 * t * (1 - 2 * t * t + t * t * t), within(0.2));
    }
  }

  @Test
  void aRigidTrussDeflectsAsIfItsBarsSharedOneEa() {
    Drawing drawing = DiagramFigure.deflection(triangle(), Size.STAGE);
    Picture picture = Picture.of(drawing);
    Vec roller = picture.member("AB").get(1);
    Vec apex = picture.member("AC").get(1);
    // By virtual work, in units of 1/EA, B moves 64 to the right, and C 32 right and 126 down.
    double shift = 64 * (3 * roller.x() / 8 - (roller.y() - apex.y())) / (126 + 24);
    assertThat(shift).isGreaterThan(5);
    assertThat(apex.x()).isCloseTo(roller.x() / 2, within(0.2));
    assertThat(roller.x() - shift).isCloseTo(picture.dashed().get(1).x(), within(0.3));
    assertThat(drawing.figure().description().en()).contains("one EA", "at C, mainly downward");
  }

  @Test
  void aScreenReaderHearsTheOrdinates() {
    var words = draw(simpleBeam(FORWARD), Quantity.M, Notation.DEFAULT).figure().description();
    assertThat(words.en()).contains("tension side", "0 at A", "turns at 27 (3 from A)", "0 at B");
    assertThat(words.zh()).contains("受拉侧", "距 A 端 3 处极值 27");
  }

  /** With q = 6 and L = 6, the end shears qL/2 are 18, and the moment qL²/8 is 27. */
  private static Solution simpleBeam(String ends) {
    return solve(
        """
        nodes: {A: [0, 0], B: [6, 0]}
        members: {span: {%s}}
        supports: {A: {type: pin}, B: {type: roller}}
        loads: [{type: distributed, member: span, q: -6}]
        """
            .formatted(ends));
  }

  /** Rigid bars, whose forces are 8 in the tie and −10 in the rafters. */
  private static Solution triangle() {
    return solve(
        """
            nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}
            members:
              AB: {from: A, to: B, kind: bar}
              AC: {from: A, to: C, kind: bar}
              BC: {from: B, to: C, kind: bar}
            supports: {A: {type: pin}, B: {type: roller}}
            loads: [{type: force, node: C, fy: -12}]
            """);
  }

  private static Solution solve(String yaml) {
    return Solver.solve(ModelJson.read(Documents.parse("model.yaml", yaml)));
  }

  private static Drawing draw(Solution solution, Quantity quantity, Notation notation) {
    return DiagramFigure.draw(solution, quantity, notation, Size.STAGE, DiagramFigure.Units.KN_M);
  }
}
