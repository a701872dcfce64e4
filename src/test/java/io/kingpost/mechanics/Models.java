package io.kingpost.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.input.Documents;

/** Models from text, and checks of their results. */
final class Models {
  private Models() {}

  static Model model(String yaml) {
    return ModelJson.read(Documents.parse("model.yaml", yaml));
  }

  static Solution solve(String yaml) {
    return Solver.solve(model(yaml));
  }

  /** To nine digits. An expected zero is met within 1e-12. */
  static void expect(Solution solution, String query, double expected) {
    assertThat(solution.value(Query.parse(query)))
        .as(query)
        .isCloseTo(expected, within(expected == 0 ? 1e-12 : 1e-9 * Math.abs(expected)));
  }
}
