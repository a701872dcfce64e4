package io.kingpost.figures;

import java.util.ArrayList;
import java.util.List;

/** Draws the angle between an inclined line and the horizontal. */
final class Angles {
  private Angles() {}

  static void fromLevel(Sheet sheet, Ink ink, Vec corner, Vec along, double radius, Label label) {
    Vec level = Vec.RIGHT.facing(along);
    double sweep = Math.IEEEremainder(along.degrees() - level.degrees(), 360);
    sheet.line(ink, Pen.HAIR, corner, corner.plus(level, radius + 5));
    sheet.arc(ink, Pen.HAIR, corner, radius, level.degrees(), sweep);
    Vec middle = level.plus(along).unit();
    Vec onArc = corner.plus(middle, radius);
    List<Vec> centres = new ArrayList<>();
    for (double gap = 3; gap < 16; gap += 3) {
      centres.add(label.clearOf(onArc, middle, gap));
      centres.add(label.beside(onArc, level, gap));
    }
    Placement.first(sheet, ink, label, centres, onArc);
  }
}
