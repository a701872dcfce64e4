package io.kingpost.figures;

import java.util.List;
import java.util.stream.Stream;

/** Draws lumped masses, and a harmonic force on one of them. */
final class Masses {
  private static final double RADIUS = 7;
  private static final double SHAFT = 30;

  private Masses() {}

  static void draw(Sheet sheet, Skeleton skeleton, Riders riders) {
    for (String node : riders.masses().keySet()) {
      sheet.circle(Ink.STRUCTURE, Pen.SOLID, skeleton.at(node), RADIUS);
    }
    Riders.Shaker shaker = riders.shaker();
    if (shaker != null) {
      Vec way = shaker.level() ? Vec.RIGHT : Vec.DOWN;
      boolean pulls = skeleton.nearness(shaker.node(), way.reversed()) > 0.9;
      Vec out = pulls ? way : way.reversed();
      Vec near = skeleton.at(shaker.node()).plus(out, RADIUS + 1);
      Vec far = near.plus(out, SHAFT);
      sheet.arrow(Ink.LOAD, Pen.BOLD, pulls ? near : far, pulls ? far : near, 9);
      Label label = shaker.lettered();
      Vec beside = shaker.level() ? label.clearOf(far, Vec.UP, 9) : label.clearOf(far, out, 4);
      Placement.first(sheet, Ink.LOAD, label, List.of(beside), far);
    }
    riders.masses().forEach((node, mass) -> label(sheet, skeleton, node, Label.of(mass)));
  }

  private static void label(Sheet sheet, Skeleton skeleton, String node, Label label) {
    Vec point = skeleton.at(node);
    List<Vec> centres =
        Stream.of(90, 0, 45, 135, 180, 315, 225)
            .map(degrees -> label.beside(point, Vec.atDegrees(degrees), RADIUS + 4))
            .toList();
    Placement.first(sheet, Ink.STRUCTURE, label, centres, point);
  }
}
