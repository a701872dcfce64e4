package io.kingpost.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.figures.Notation;
import io.kingpost.grading.Mark;
import io.kingpost.input.BadInput;
import io.kingpost.input.Documents;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.arches.SimpleSpan;
import io.kingpost.mechanics.arches.Weight;
import io.kingpost.testing.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeterminateFamiliesTest {
  /** The reactions are 7 and 5, and the thrust is 6. At K, y is 3 and the beam's moment is 20. */
  private static final String ARCH =
      """
      title: Arch
      family:
        name: arch
        axis: parabola
        span: 16
        rise: 4
        loads: [{type: distributed, end: 8, q: -1}, {type: force, at: 12, fy: -4}]
        section: 4
        find: [RA, H, M, N]
      """;

  private static List<Double> credits(double reaction, double thrust, double moment, double axial) {
    return new Marker(Templates.problem(ARCH))
        .mark(Json.object("RA", reaction, "H", thrust, "MK", moment, "NK", axial)).values().stream()
            .map(mark -> ((Mark.Graded) mark).credit())
            .toList();
  }

  @Test
  void aWrongReactionOrThrustCarriesIntoTheSection() {
    double root = Math.sqrt(5);
    assertThat(credits(7, 6, 2, -15 / root)).containsExactly(1.0, 1.0, 1.0, 1.0);
    assertThat(credits(8, 8, 8 * 4 - 8 - 8 * 3 + 1, -20 / root))
        .containsExactly(0.0, 0.5, 0.0, 0.5);
    assertThat(credits(7, 5, 20 - 5 * 3, -13 / root)).containsExactly(1.0, 0.0, 0.5, 0.5);
  }

  @Test
  void theBeamsMomentIsNamedAsAMistake() {
    assertThat(Templates.problem(ARCH).parts().get(2).mistakes())
        .filteredOn(mistake -> mistake.id().equals("thrust-left-out"))
        .extracting(mistake -> mistake.key().answer().doubleValue())
        .containsExactly(20.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "section: 4 | section: 12 | find N- or N+",
        "section: 4 | section: 8 | clear of hinges",
        "section: 4 | section: 17 | within the span",
        "section: 4 | tie: 0 | needs a 'section'",
        "span: 16 | span: 10 | a load must lie within the span",
        "rise: 4 | rise: 0 | more than 0",
        "fy: -4 | fy: 4 | downward",
        "end: 8 | end: 0 | right of its start"
      })
  void aBadArchNamesItsCause(String from, String to, String cause) {
    assertThatThrownBy(() -> Templates.problem(Templates.edited(ARCH, from, to)))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("test/one:")
        .hasMessageContaining(cause);
  }

  /** The chords take the simple beam's moment over the depth, and the diagonal takes its shear. */
  @Test
  void aGeneratedTrussActsAsABeam() {
    Template template = Bank.builtIn().template("trusses/parallel-chords").orElseThrow();
    Set<List<Object>> layouts = new HashSet<>();
    for (long seed = 0; seed < 40; seed++) {
      Problem problem = template.problem(seed, Notation.DEFAULT);
      Model model = ModelJson.read(Documents.parse("model", problem.model().toString()));
      List<Weight> loads = new ArrayList<>();
      for (Load load : model.loads()) {
        double x = model.pointAt(((Load.Force) load).place()).x();
        loads.add(new Weight(x, x, -((Load.Force) load).fy()));
      }
      SimpleSpan beam = new SimpleSpan(model.node("B").x(), loads);
      Member diagonal = model.member(problem.parts().get(1).id().substring(1));
      Point from = model.node(diagonal.from());
      Point to = model.node(diagonal.to());
      double depth = Math.abs(to.y() - from.y());
      double shear = beam.shear(from.x(), io.kingpost.mechanics.Side.AFTER);
      assertThat(
              problem.parts().stream()
                  .mapToDouble(part -> part.key().answer().doubleValue())
                  .toArray())
          .containsExactly(
              new double[] {
                -beam.moment((from.y() == 0 ? from : to).x()) / depth,
                -shear / model.direction(diagonal).y(),
                beam.moment((from.y() == 0 ? to : from).x()) / depth
              },
              within(1e-7));
      layouts.add(List.of(model.members().keySet(), diagonal.name()));
    }
    assertThat(layouts).hasSizeGreaterThan(12);
  }
}
