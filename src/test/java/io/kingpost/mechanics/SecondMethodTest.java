package io.kingpost.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kingpost.input.BadInput;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class SecondMethodTest {
  @Property(seed = "1")
  void agreesOnRandomFrames(@ForAll long seed) {
    compare(new RandomFrames(seed, 2), 1e-9);
  }

  @Property(seed = "2")
  void agreesWhenStiffnessesSpanTwelvePowersOfTen(@ForAll long seed) {
    compare(new RandomFrames(seed, 12), 1e-6);
  }

  @Property(seed = "3")
  void countsAsManyMechanismsAsThereAreZeroPivots(@ForAll long seed) {
    Model model = new RandomFrames(seed, 2).assembly(0.6);
    int zeroPivots = new StiffnessMethod(model).mechanisms();
    assertThat(Stability.of(model).mechanisms()).isEqualTo(zeroPivots);
    assertThat(Solver.solveIfStable(model).isPresent()).isEqualTo(zeroPivots == 0);
  }

  private static void compare(RandomFrames frames, double tolerance) {
    Model structure = frames.stable();
    Model model = structure.withLoads(frames.everything(structure));
    Map<Query, Double> expected = new StiffnessMethod(model).results();
    if (expected.values().stream().anyMatch(value -> Math.abs(value) > 1e22)) {
      assertThatThrownBy(() -> Solver.solve(model))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("infinite");
    } else {
      Results.assertAgree(expected, Solver.solve(model)::value, tolerance);
    }
  }
}
