package io.kingpost.figures;

import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Draws the springs of supports, on whichever side has room. */
final class Springs {
  private static final double LENGTH = 28;

  /** A spring that is drawn, and where its label belongs. */
  record Drawn(Given.Spring given, Vec end, Vec away) {}

  private Springs() {}

  static List<Given.Spring> of(Support support) {
    return Stream.of(
            new Given.Spring(support.node(), "ky", support.ky()),
            new Given.Spring(support.node(), "kx", support.kx()),
            new Given.Spring(support.node(), "kr", support.kr()))
        .filter(spring -> spring.value() != 0)
        .toList();
  }

  static List<Drawn> draw(Sheet sheet, Skeleton skeleton, Ink ink) {
    List<Drawn> drawn = new ArrayList<>();
    for (Support support : skeleton.model.supports().values()) {
      Vec node = skeleton.at(support.node());
      for (Given.Spring spring : of(support)) {
        List<Vec> sides =
            switch (spring.field()) {
              case "ky" -> List.of(Vec.DOWN, Vec.UP);
              case "kx" -> List.of(Vec.LEFT, Vec.RIGHT);
              default -> List.of(Vec.LEFT, Vec.RIGHT, Vec.UP, Vec.DOWN);
            };
        Vec away =
            Collections.min(
                sides,
                Comparator.comparingInt(
                    side ->
                        sheet.obstacles.crowding(node.plus(side, 9), node.plus(side, LENGTH), 3)));
        // The ground stays put as a node moves, until the spring is pressed flat.
        double length = Math.max(LENGTH / 2, LENGTH - skeleton.movement(support.node()).dot(away));
        double reach =
            spring.field().equals("kr")
                ? spiral(sheet, ink, node, away)
                : zigzag(sheet, ink, node, away, length);
        Supports.ground(sheet, ink, node.plus(away, reach), away, 8);
        drawn.add(new Drawn(spring, node.plus(away, reach + 3), away));
      }
    }
    return drawn;
  }

  private static double zigzag(Sheet sheet, Ink ink, Vec node, Vec away, double length) {
    Vec step = away.times(length / LENGTH);
    List<Vec> points = new ArrayList<>(List.of(node, node.plus(step, 6)));
    for (int i = 0; i < 6; i++) {
      points.add(node.plus(step, 7.5 + 3 * i).plus(away.normal(), i % 2 == 0 ? 4.5 : -4.5));
    }
    points.add(node.plus(step, 24));
    points.add(node.plus(away, length));
    sheet.line(ink, Pen.THIN, points);
    return length;
  }

  private static double spiral(Sheet sheet, Ink ink, Vec node, Vec away) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i <= 32; i++) {
      points.add(node.plus(Vec.atDegrees(away.degrees() + 20 * (i - 32)), 3 + i * 0.26));
    }
    points.add(node.plus(away, 18));
    sheet.line(ink, Pen.THIN, points);
    return 18;
  }
}
