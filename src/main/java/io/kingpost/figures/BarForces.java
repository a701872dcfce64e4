package io.kingpost.figures;

import io.kingpost.mechanics.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws the axial forces of bars as signed numbers along them. A tie is thin, a strut is thick, and
 * a bar with no force is dashed.
 */
final class BarForces {
  private final Sheet sheet;
  private final Skeleton skeleton;
  private final Map<Member, Double> forces = new LinkedHashMap<>();

  BarForces(Sheet sheet, Skeleton skeleton) {
    this.sheet = sheet;
    this.skeleton = skeleton;
  }

  void add(Member bar, double force) {
    List<Vec> ends = List.of(skeleton.at(bar.from()), skeleton.at(bar.to()));
    sheet.member(Lobes.ink(force), pen(force), bar.name(), ends);
    forces.put(bar, force);
  }

  /** Short bars have the least choice, so they choose first. */
  void label() {
    List<Member> bars = new ArrayList<>(forces.keySet());
    bars.sort(Comparator.comparingDouble(skeleton.model::length));
    bars.forEach(bar -> label(bar, forces.getOrDefault(bar, 0.0)));
  }

  private void label(Member bar, double force) {
    String size = Numerals.of(force, Math.abs(force) < 1000 ? 3 : 5);
    Label label = Label.plain((force > 0 ? "+" : "") + size);
    Ink ink = Lobes.ink(force);
    Vec a = skeleton.at(bar.from());
    Vec b = skeleton.at(bar.to());
    Vec axis = skeleton.axis(bar);
    Vec side = axis.normal().facing(a.towards(b, 0.5).minus(skeleton.centre()));
    if (force != 0 && !axis.isLevel()) {
      Vec reading = axis.facing(axis.isPlumb() ? Vec.UP : Vec.RIGHT);
      for (double t : new double[] {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74}) {
        for (double offset : new double[] {offset(force, axis), -offset(force, axis)}) {
          if (sheet.tryWriteTurned(ink, label, a.towards(b, t).plus(side, offset), reading)) {
            return;
          }
        }
      }
    }
    Placement.along(sheet, ink, label, a, b, side, 2.4 + 0.75 * pen(force).width);
  }

  /** From a bar to the middle of turned text, whose room is kept as a row of upright squares. */
  private static double offset(double force, Vec axis) {
    double half = Sheet.CELL / 2 + pen(force).width / 2 + 1.1;
    return Math.max(8.4, half * (Math.abs(axis.x()) + Math.abs(axis.y())));
  }

  private static Pen pen(double force) {
    return force > 0 ? Pen.MEDIUM : force < 0 ? Pen.HEAVY : Pen.DASHED;
  }
}
