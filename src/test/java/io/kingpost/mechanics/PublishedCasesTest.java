package io.kingpost.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.kingpost.Reference;
import io.kingpost.input.Documents;
import io.kingpost.input.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PublishedCasesTest {
  /** Factors on length and force: as published, m and kN to mm and N, to km and MN, and mixed. */
  private static final double[][] UNITS = {
    {1, 1}, {1e3, 1e3}, {1e-3, 1e-3}, {1e3, 1e-3}, {1e-3, 1e3}
  };

  @TestFactory
  List<DynamicTest> everyCaseHoldsInAnyUnits() throws IOException {
    try (Stream<Path> files = Files.list(Reference.path("cases"))) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      assertThat(cases).isNotEmpty();
      return cases.stream()
          .map(
              file -> dynamicTest(file.getFileName().toString(), () -> check(Documents.read(file))))
          .toList();
    }
  }

  private static void check(Node published) {
    for (double[] units : UNITS) {
      Model model = Changes.inUnits(ModelJson.read(published.get("model")), units[0], units[1]);
      if (published.has("stability")) {
        assertThat(ModelJson.write(Stability.of(model)))
            .isEqualTo(published.get("stability").toJson());
      } else {
        checkValues(published, Solver.solve(model), units[0], units[1]);
      }
    }
  }

  private static void checkValues(Node published, Solution solution, double length, double force) {
    double tolerance = published.get("tolerance").number();
    for (var entry : published.get("expect").fields().entrySet()) {
      Query query = Query.parse(entry.getKey());
      double unit =
          switch (query.kind()) {
            case RX, RY, N, V -> force;
            case RM, M -> force * length;
            case UX, UY -> length;
            case RZ -> 1;
          };
      double expected = entry.getValue().number();
      Query scaled = new Query(query.kind(), Changes.scaled(query.place(), length), query.side());
      assertThat(solution.value(scaled) / unit)
          .as("%s, lengths × %s, forces × %s", query, length, force)
          .isCloseTo(expected, within(expected == 0 ? 1e-7 : tolerance * Math.abs(expected)));
    }
  }
}
