package io.kingpost.figures;

import io.kingpost.mechanics.Member;
import java.util.List;

/**
 * A turning point of a diagram, at a distance from its member's start.
 *
 * @param side the side of the member on which the diagram stands there
 */
record Extreme(Member member, double at, Vec side) {
  private static final double[] OFFSETS = {13, 24, 35, 46, 58, 70};
  private static final double STEP = 3;

  /** Dimensions it from an end of the member, in the nearest free lane, if there is one. */
  void dimension(Sheet sheet, Skeleton skeleton, String unit) {
    Vec foot = skeleton.at(member, at);
    for (Vec out : List.of(side.reversed(), side)) {
      for (String node : List.of(member.from(), member.to())) {
        double distance = node.equals(member.from()) ? at : skeleton.model.length(member) - at;
        Label label = Label.plain(Ordinates.print(distance) + unit);
        for (double offset : OFFSETS) {
          if (tryDraw(sheet, skeleton.at(node), foot, out, offset, label)) {
            return;
          }
        }
      }
    }
  }

  private static boolean tryDraw(
      Sheet sheet, Vec end, Vec foot, Vec out, double offset, Label label) {
    Vec from = end.plus(out, offset);
    Vec to = foot.plus(out, offset);
    Vec along = to.minus(from).unit();
    double length = from.distance(to);
    if (length < 2 * STEP
        || clearRun(sheet, from, along, length) < length
        || !sheet.tryWrite(Ink.DIMENSION, label, label.clearOf(from.towards(to, 0.5), out, 5.5))) {
      return false;
    }
    for (Vec tick : List.of(from, to)) {
      double run = Math.max(STEP, clearRun(sheet, tick, out.reversed(), offset));
      sheet.line(Ink.DIMENSION, Pen.HAIR, tick.plus(out, STEP), tick.plus(out, -run));
      Dimensions.tick(sheet, tick, along);
    }
    sheet.line(Ink.DIMENSION, Pen.HAIR, from, to);
    sheet.line(Ink.DIMENSION, Pen.HAIR, foot, foot.plus(out, 4));
    return true;
  }

  private static double clearRun(Sheet sheet, Vec from, Vec direction, double most) {
    for (double run = 0; run < most + STEP; run += STEP) {
      if (sheet.obstacles.isNear(from.plus(direction, Math.min(run, most)), 2.5)) {
        return run - STEP;
      }
    }
    return most;
  }
}
