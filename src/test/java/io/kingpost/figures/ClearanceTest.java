package io.kingpost.figures;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.input.Documents;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solver;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Lines that must not be taken for, or hide, something else. */
class ClearanceTest {
  private static Model model(String yaml) {
    return ModelJson.read(Documents.parse("test", yaml));
  }

  private static Picture picture(Model model) {
    return Picture.of(StructureFigure.draw(model, Lettering.VALUES, Marks.NONE, Size.PHONE));
  }

  @Test
  void noDimensionLineRunsThroughAFrame() {
    Picture frame =
        picture(
            model(
                """
                nodes: {A: [0, 0], C: [0, 4], D: [3, 4], E: [6, 4], B: [6, 0]}
                members: {AC: {from: A, to: C}, CD: {from: C, to: D, hinges: [end]},
                          DE: {from: D, to: E}, EB: {from: E, to: B}}
                supports: {A: {type: pin}, B: {type: pin}}
                """));
    Vec inside = frame.member("AC").get(0).towards(frame.member("EB").get(0), 0.5);
    Box middle = Box.around(inside, 40, 40);
    assertThat(frame.strokes("kp-dim")).isNotEmpty().noneMatch(line -> crosses(line, middle));
  }

  @Test
  void aCoupleAtTheEdgeOfALoadKeepsOffIt() {
    String beam =
        """
        nodes: {A: [0, 0], B: [6, 0]}
        members: {AB: {from: A, to: B}}
        supports: {A: {type: pin}, B: {type: roller}}
        loads: [{type: distributed, member: AB, q: -4, start: 3}, {type: moment, member: AB, at: 3, m: 9}]
        """;
    Picture picture = picture(model(beam));
    Vec edge = picture.member("AB").get(0).towards(picture.member("AB").get(1), 0.5);
    Matcher arc =
        Pattern.compile("M(-?[\\d.]+) ?(-?[\\d.]+)A14 14 0 \\d \\d (-?[\\d.]+) ?(-?[\\d.]+)")
            .matcher(
                picture.all("path").stream().map(one -> one.getAttribute("d")).collect(joining()));
    assertThat(arc.find()).isTrue();
    for (int end : new int[] {1, 3}) {
      Vec at = new Vec(Double.parseDouble(arc.group(end)), Double.parseDouble(arc.group(end + 1)));
      assertThat(at).matches(point -> point.x() < edge.x() - 3 || point.y() > edge.y());
    }
  }

  /** Under a triangular load, the largest moment lies L/√3 from the unloaded end. */
  @Test
  void anExtremeIsDimensioned() {
    Model beam =
        model(
            """
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: {from: A, to: B}}
            supports: {A: {type: pin}, B: {type: roller}}
            loads: [{type: distributed, member: AB, q: [0, -9]}]
            """);
    Drawing diagram =
        DiagramFigure.draw(
            Solver.solve(beam), Quantity.M, Notation.DEFAULT, Size.PHONE, DiagramFigure.Units.KN_M);
    assertThat(Picture.of(diagram).words()).contains("3.46 m");
  }

  private static boolean crosses(List<Vec> line, Box box) {
    return line.size() > 1 && box.meets(line.get(0), line.get(1), 0);
  }
}
