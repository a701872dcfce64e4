package io.kingpost.figures;

import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
  static Stream<Named<Model>> structures() {
    return LongStream.rangeClosed(1, 25)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    Named.of("beam " + seed, Structures.beam(seed)),
                    Named.of("truss " + seed, Structures.truss(seed)),
                    Named.of("frame " + seed, Structures.frame(seed))));
  }

  @ParameterizedTest
  @MethodSource("structures")
  void aStructureIsLegibleAtBothSizes(Model model) {
    for (Size size : Size.values()) {
      Drawing drawing = StructureFigure.draw(model, Lettering.VALUES, Marks.NONE, size);
      assertThat(drawing.faults()).isEmpty();
      Picture picture = tidy(drawing, model);
      double pixels = Double.parseDouble(picture.root().getAttribute("width"));
      assertThat(pixels).isLessThanOrEqualTo(size == Size.PHONE ? 330 : 1100);
      assertThat(13 * pixels / picture.frame().width())
          .isGreaterThan(size == Size.PHONE ? 11.9 : 23.9);
    }
  }

  @ParameterizedTest
  @MethodSource("structures")
  void itsDiagramsAreLegibleOnTheStageAndNeverOverprinted(Model model) {
    Solution solution = Solver.solve(model);
    for (Size size : Size.values()) {
      tidy(DiagramFigure.deflection(solution, size), model);
      for (Quantity quantity : Quantity.values()) {
        Drawing drawing =
            DiagramFigure.draw(
                solution, quantity, Notation.DEFAULT, size, DiagramFigure.Units.KN_M);
        tidy(drawing, model);
        assertThat(drawing.faults())
            .allMatch(fault -> size == Size.PHONE && fault.contains("too crowded"));
      }
    }
  }

  private static Picture tidy(Drawing drawing, Model model) {
    Picture picture = Picture.of(drawing);
    assertThat(picture.words()).containsAll(model.nodes().keySet());
    List<Box> labels = picture.labels();
    Box frame = picture.frame();
    List<List<Vec>> members = model.members().keySet().stream().map(picture::member).toList();
    for (int i = 0; i < labels.size(); i++) {
      Box label = labels.get(i);
      assertThat(frame.with(label)).isEqualTo(frame);
      assertThat(labels.subList(0, i)).noneMatch(label::overlaps);
      assertThat(members).noneMatch(line -> crosses(line, label));
    }
    return picture;
  }

  private static boolean crosses(List<Vec> line, Box label) {
    for (int i = 1; i < line.size(); i++) {
      if (label.meets(line.get(i - 1), line.get(i), 0)) {
        return true;
      }
    }
    return false;
  }
}
