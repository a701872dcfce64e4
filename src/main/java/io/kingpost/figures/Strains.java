package io.kingpost.figures;

import io.kingpost.figures.Given.Component;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import java.util.ArrayList;
import java.util.List;

/** Draws what strains a structure without pushing on it: settlements and temperatures. */
final class Strains {
  private Strains() {}

  /** Thin arrows beside the support, with a bar at the tail so that none passes for a force. */
  static void settlement(
      Sheet sheet, Skeleton skeleton, int index, Load.Settlement load, Givens givens) {
    Vec node = skeleton.at(load.node());
    if (load.dy() != 0) {
      Label label = delta("Δ", givens.label(index, Component.DY, load.dy()));
      shift(sheet, node, load.dy() > 0 ? Vec.UP : Vec.DOWN, label);
    }
    if (load.dx() != 0) {
      Label label = delta("Δ", givens.label(index, Component.DX, load.dx()));
      shift(sheet, node, load.dx() > 0 ? Vec.RIGHT : Vec.LEFT, label);
    }
    if (load.rotation() != 0) {
      Label label = delta("θ", givens.label(index, Component.ROTATION, load.rotation()));
      Vec away = skeleton.opening(load.node());
      Couples.arrow(sheet, Ink.LOAD, Pen.THIN, node, 25, away, Math.copySign(90, load.rotation()));
      Placement.around(sheet, Ink.LOAD, label, node.plus(away, 25), away, List.of());
    }
  }

  static void temperature(
      Sheet sheet, Skeleton skeleton, int index, Load.Temperature load, Givens givens) {
    Member member = skeleton.model.member(load.member());
    Vec a = skeleton.at(member.from());
    Vec b = skeleton.at(member.to());
    Label top = givens.label(new Given.OfLoad(index, Component.TOP, load.top()));
    if (load.top() == load.bottom()) {
      Placement.along(sheet, Ink.LOAD, top, a, b, skeleton.outside(member, Vec.LEFT), 4);
      return;
    }
    Label bottom = givens.label(new Given.OfLoad(index, Component.BOTTOM, load.bottom()));
    Vec side = skeleton.axis(member).normal();
    onSide(sheet, top, a, b, side);
    onSide(sheet, bottom, a, b, side.reversed());
  }

  private static void onSide(Sheet sheet, Label label, Vec a, Vec b, Vec side) {
    for (double t : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
      if (sheet.tryWrite(Ink.LOAD, label, label.clearOf(a.towards(b, t), side, 4))) {
        return;
      }
    }
    Placement.led(sheet, Ink.LOAD, label, a.towards(b, 0.45).plus(side, 3), side);
  }

  private static Label delta(String symbol, Label label) {
    return Character.isDigit(label.words().charAt(0)) && label.attributes().isEmpty()
        ? Label.of(symbol + " = " + label.words())
        : label;
  }

  private static void shift(Sheet sheet, Vec node, Vec direction, Label label) {
    Vec best = node;
    int least = Integer.MAX_VALUE;
    // Straight under the support first, where it cannot be taken for a neighbour's.
    for (int degrees : new int[] {270, 0, 180, 315, 225, 90, 45, 135}) {
      for (double distance = 24; distance <= 40 && least > 0; distance += 4) {
        Vec middle = node.plus(Vec.atDegrees(degrees), distance);
        int crowding =
            sheet.obstacles.crowding(middle.plus(direction, -9), middle.plus(direction, 9), 5);
        if (crowding < least) {
          least = crowding;
          best = middle;
        }
      }
    }
    Vec tail = best.plus(direction, -9);
    Vec bar = direction.normal().times(4);
    sheet.line(Ink.LOAD, Pen.THIN, tail.plus(bar), tail.minus(bar));
    sheet.arrow(Ink.LOAD, Pen.THIN, tail, best.plus(direction, 9), 6);
    Vec away = best.minus(node).unit();
    Vec side = direction.normal().facing(away);
    List<Vec> centres = new ArrayList<>();
    if (Math.abs(away.dot(direction)) > 0.9) {
      centres.add(label.clearOf(best, away, 12));
    }
    centres.add(label.clearOf(best, side, 7));
    centres.add(label.clearOf(best, side.reversed(), 7));
    Placement.first(sheet, Ink.LOAD, label, centres, best);
  }
}
