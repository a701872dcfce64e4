package io.kingpost.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.input.Documents;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Point;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StructureFigureTest {
  private static final Model FRAME =
      ModelJson.read(
          Documents.parse(
              "frame.yaml",
              """
              nodes: {A: [0, 0], B: [0, 3], C: [6, 3]}
              members: {AB: {from: A, to: B}, BC: {from: B, to: C}}
              supports: {A: {type: pin}, C: {type: roller}}
              loads:
                - {type: force, member: BC, at: 2, fy: -12}
                - {type: distributed, member: AB, q: 5, direction: x}
                - {type: moment, node: C, m: -7}
              """));

  @Test
  void everyLoadAndLengthIsWrittenOnceAndDrawnToScale() {
    Picture picture = Picture.of(draw(FRAME, Lettering.VALUES, Marks.NONE));
    assertThat(picture.words())
        .containsExactlyInAnyOrder("A", "B", "C", "12 kN", "5 kN/m", "7 kN·m", "2 m", "4 m", "3 m");
    List<Vec> post = picture.member("AB");
    List<Vec> beam = picture.member("BC");
    double span = beam.get(1).x() - beam.get(0).x();
    assertThat(post.get(0).y() - post.get(1).y()).isCloseTo(span / 2, within(0.2));
    assertThat(picture.place("12 kN").x()).isCloseTo(span / 3, within(0.2));
  }

  @Test
  void aSectionIsNamedAndLocated() {
    Marks marks = Marks.NONE.withSections(List.of(new Marks.Section("BC", 4.5, "K")));
    assertThat(Picture.of(draw(FRAME, Lettering.VALUES, marks)).words())
        .contains("K", "2 m", "2.5 m", "1.5 m");
  }

  @Test
  void symbolsGiveNoValueAway() {
    Drawing drawing = draw(FRAME, given -> given instanceof Given.Length ? "a" : "P_1", Marks.NONE);
    assertThat(Picture.of(drawing).words()).containsOnly("A", "B", "C", "a", "P1");
    assertThat(drawing.figure().description().en()).doesNotContain("12", "kN");
  }

  @Test
  void aLengthThatIsNotGivenIsAFault() {
    Lettering noHeights =
        given -> given instanceof Given.Length length && length.axis() == Given.Axis.Y ? "" : "a";
    assertThat(draw(FRAME, noHeights, Marks.NONE).faults())
        .containsExactly("the length from A to B is not given");
  }

  @Test
  void aScreenReaderHearsAllThatIsDrawn() {
    Drawing drawing = draw(FRAME, Lettering.VALUES, Marks.NONE);
    Text words = drawing.figure().description();
    assertThat(words.en())
        .contains("A pin", "C roller", "then 2 m to load 1", "then 3 m to B, C")
        .contains("12 kN downward on BC", "5 kN/m to the right over AB", "7 kN·m clockwise at C");
    assertThat(words.zh()).contains("固定铰支座", "12 kN，向下", "5 kN/m（向右）", "7 kN·m，顺时针");
    Picture picture = Picture.of(drawing);
    assertThat(picture.root().getAttribute("role")).isEqualTo("img");
    assertThat(picture.all("title").get(0).getTextContent()).isEqualTo(words.en());
  }

  @Test
  void namesAndLabelsStayText() {
    String node = "<b>&amp;{0}";
    String member = "\"><b a=\"";
    Model model =
        Model.of(
            Map.of(node, new Point(0, 0), "梁\u0000", new Point(4, 0)),
            List.of(Member.beam(member, node, "梁\u0000")),
            List.of(),
            List.of());
    Picture picture = Picture.of(draw(model, given -> "</text><b/>", Marks.NONE));
    assertThat(picture.all("b")).isEmpty();
    assertThat(picture.words()).containsExactlyInAnyOrder(node, "梁\uFFFD", "</text><b/>");
    assertThat(picture.member(member)).hasSize(2);
  }

  private static Drawing draw(Model model, Lettering lettering, Marks marks) {
    return StructureFigure.draw(model, lettering, marks, Size.STAGE);
  }
}
