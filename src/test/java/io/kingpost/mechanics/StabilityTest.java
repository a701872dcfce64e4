package io.kingpost.mechanics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.input.Documents;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StabilityTest {
  @TestFactory
  Stream<DynamicTest> classesFollowTheRulesOfGeometricComposition() throws Exception {
    String text;
    try (var in = Objects.requireNonNull(getClass().getResourceAsStream("stability.yaml"))) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    return Documents.parse("stability.yaml", text).fields().entrySet().stream()
        .map(
            one ->
                DynamicTest.dynamicTest(
                    one.getKey(),
                    () -> check(ModelJson.read(one.getValue()), one.getValue().get("is").text())));
  }

  private static void check(Model model, String expected) {
    Random random = new Random(1);
    for (double degrees : new double[] {0, 37, 200.5}) {
      for (double length : new double[] {1, 1e3, 1e-3}) {
        Model same =
            Changes.inUnits(Changes.turned(Changes.shuffled(model, random), degrees), length, 1);
        Stability found = Stability.of(same);
        assertThat(found.kind().label() + " " + found.mechanisms() + " " + found.redundants())
            .as("turned by %s, lengths × %s", degrees, length)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aMechanismIsNotSolvedEvenUnderLoadsThatItCouldCarry() {
    Model rollers =
        Models.model(
                "{nodes: {A: [0, 0], B: [4, 0]}, members: [AB], supports: {A: roller, B: roller}}")
            .withLoads(List.of(new Load.Force(new Place.OnMember("AB", 2), 0, -1)));
    assertThat(Solver.solveIfStable(rollers)).isEmpty();
    assertThatThrownBy(() -> Solver.solve(rollers)).hasMessageContaining("unstable");
  }

  @Test
  void aModeShowsHowTheNodesMove() {
    List<Map<String, Point>> modes =
        Stability.modes(
            Models.model(
                "{nodes: {A: [0, 0], B: [1, 0], C: [4, 0]}, members: [AB, BC], supports: {A: pin}}"));
    assertThat(modes).hasSize(1);
    assertThat(modes.get(0).get("C").length()).isCloseTo(1, within(1e-12));
    assertThat(modes.get(0).get("B").y() / modes.get(0).get("C").y())
        .isCloseTo(0.25, within(1e-12));
  }
}
